package dev.mirante.core.frame;

import dev.mirante.camera.View;
import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.shading.Property;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.LinearRasterizer;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.math.Mat4;
import dev.mirante.projection.Viewport;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.slf4j.LoggerFactory;

/**
 * Has a rasterizer or renderer that knows only 8-bit frames do what it can of a job, and warns once of each thing that it
 * cannot. Linear light is decoded from its pixels, and normals are taken from its depths.
 */
public final class EightBitRasterizer implements LinearRasterizer {
    /** The opacity that stands in for clear glass, which has to show its highlights. */
    private static final double GLASS = 0.25;

    private final Rasterizer plain;
    private final String kind;
    private final Passes passes;
    private final Set<String> told = new HashSet<>();
    private Frame scratch = Frame.of(1, 1);

    /** Creates the adapter for a plugin of some kind, with the passes that will work out normals. */
    public EightBitRasterizer(Rasterizer plain, String kind, Passes passes) {
        this.plain = plain;
        this.kind = kind;
        this.passes = passes;
    }

    @Override
    public void rasterize(SurfaceJob job, Frame target) {
        warnOfWhatIsLost(job);
        draw(job, job.view(), job.options().background(), target);
    }

    @Override
    public void rasterize(SurfaceJob job, Buffers target) {
        Viewport area = job.view().viewport();
        if (scratch.width() != area.width() || scratch.height() != area.height() || !scratch.has(Frame.Output.IDS)) {
            scratch = Frame.of(area.width(), area.height(), Frame.Output.DEPTH, Frame.Output.IDS);
        }
        if (target.has(Buffers.Kind.COLOR)) {
            warnOfWhatIsLost(job);
            warnIf(true, "light that is brighter than white is cut off");
            warnIf(target.has(Buffers.Kind.INDIRECT), "all of its light counts as indirect");
        }
        draw(job, Surfaces.atOrigin(job.view()), Color.TRANSPARENT, scratch);
        for (Buffers.Kind each : target.kinds()) {
            if (each == Buffers.Kind.NORMALS) {
                warnIf(true, "normals are estimated from its depths");
                passes.compute(normalsOf(job), target.get(each), area);
            } else if (each != Buffers.Kind.INK) {
                copy(each, target.get(each), area);
            }
        }
    }

    /** What the planner does itself is left out, in case the plugin wraps a renderer that would do it again. */
    private void draw(SurfaceJob job, View view, Color background, Frame target) {
        RenderOptions options = job.options()
                .withBackground(background)
                .withLineColor(job.options().lineColor())
                .withEffects(List.of())
                .withExposure(0)
                .withToneMap(ToneMap.NONE)
                .withGround(false);
        plain.rasterize(
                GlassPass.isNeeded(job.scene()) ? withBlendedGlass(job.scene()) : job.scene(), view, options, target);
    }

    private static Scene withBlendedGlass(Scene scene) {
        Scene copy = scene.copy();
        for (Node node : copy.nodes()) {
            node.setParts(node.parts().stream()
                    .map(part -> new Part(part.mesh(), blended(part.material())))
                    .toList());
        }
        return copy;
    }

    /** Glass that a map confines to parts stays opaque. */
    private static Material blended(Material material) {
        double clear = material.value(Property.TRANSMISSION) * (1 - material.metallic());
        Material solid =
                material.value(Property.TRANSMISSION) > 0 ? material.withValue(Property.TRANSMISSION, 0) : material;
        return clear == 0
                        || material.alphaMode() != Material.AlphaMode.OPAQUE
                        || material.map(Property.TRANSMISSION).isPresent()
                ? solid
                : solid.withAlphaMode(Material.AlphaMode.BLEND)
                        .withBaseColor(material.baseColor().withAlpha(1 - clear * (1 - GLASS)));
    }

    private void copy(Buffers.Kind what, Image image, Viewport area) {
        float[] values = image.values();
        for (int y = 0; y < area.height(); y++) {
            int from = y * area.width();
            int to = (area.y() + y) * image.width() + area.x();
            switch (what) {
                case DEPTH -> System.arraycopy(scratch.depths(), from, values, to, area.width());
                case IDS -> {
                    for (int x = 0; x < area.width(); x++) {
                        values[to + x] = scratch.ids()[from + x];
                    }
                }
                default -> Exports.decode(scratch.pixels(), from, values, to, area.width());
            }
        }
        image.changed();
    }

    private Formula normalsOf(SurfaceJob job) {
        Image depths = Image.wrap(scratch.width(), scratch.height(), 1, scratch.depths());
        Sight sight = Sight.of(job.planar());
        BiFunction<Scalar, Scalar, Triple> pointAt = (x, y) -> sight.origin(x, y)
                .plus(sight.step(x, y).times(depths.nearest(x, y).get(0).min(1e15)));
        Mat4 worldFromEye = job.view().pose().worldFromEye();
        return Scratch.formulaOf((x, y) -> {
            Triple here = pointAt.apply(x, y);
            Triple across = gentler(pointAt.apply(x.minus(1), y), here, pointAt.apply(x.plus(1), y));
            Triple down = gentler(pointAt.apply(x, y.minus(1)), here, pointAt.apply(x, y.plus(1)));
            Triple normal = down.cross(across).normalized();
            Scalar drawn = Scalar.of(1e14).isAbove(here.z().abs());
            Triple seen =
                    normal.times(normal.dot(sight.step(x, y)).sign().negated().times(drawn));
            return Triple.from(row -> seen.dot(Triple.of(worldFromEye.row(row).xyz())))
                    .toList();
        });
    }

    /** Returns the direction of the smaller of two steps, which is less likely to leave the surface. */
    private static Triple gentler(Triple before, Triple here, Triple after) {
        Triple in = here.minus(before);
        Triple out = after.minus(here);
        return in.normalized()
                .mix(out.normalized(), in.z().abs().isAbove(out.z().abs()));
    }

    private void warnOfWhatIsLost(SurfaceJob job) {
        RenderOptions options = job.options();
        warnIf(options.hasShadows(), "it draws no shadows");
        warnIf(options.environment().isPresent(), "it may not be lit by the environment");
        warnIf(options.shadingModel().isPresent(), "it may not use the shading model");
    }

    private void warnIf(boolean lost, String consequence) {
        if (lost && told.add(consequence)) {
            LoggerFactory.getLogger(EightBitRasterizer.class)
                    .warn("the {} knows only 8-bit frames, so {}", kind, consequence);
        }
    }

    @Override
    public void close() {
        plain.close();
    }
}
