package dev.mirante.raster.reference;

import dev.mirante.core.graph.Image;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Stages;
import dev.mirante.core.scene.Material;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.FaceOrder;
import dev.mirante.core.spi.Srgb;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.LinearRasterizer;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.surface.SurfaceShaders;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.stream.Stream;

/** Draws one {@link Layer} for each sample, and averages them. */
final class ReferenceRasterizer implements LinearRasterizer {
    private static final int CENTER = Projector.PIXEL / 2;

    /** The rotated grid that Direct3D and Vulkan prescribe for four samples. */
    private static final int[][] FOUR = {{96, 32}, {224, 96}, {32, 160}, {160, 224}};

    private final Stages stages;
    private final ReferenceSampler sampler = new ReferenceSampler();
    private final SurfaceShaders shaders = new SurfaceShaders();

    ReferenceRasterizer(Stages stages) {
        this.stages = stages;
    }

    /** A job's layers, each drawn when it is needed. */
    private final class Layers {
        final SurfaceJob job;
        final DrawList items = new DrawList();
        final FaceOrder order = new FaceOrder();
        final ReferenceShader shader;
        final Layer center;

        Layers(SurfaceJob job) {
            this.job = job;
            job.collect(items);
            order.sort(items);
            sampler.share = job.shadesEachSample() ? 0.5 : 1;
            shader = new ReferenceShader(job, sampler, shaders);
            center = at(CENTER, CENTER);
        }

        Layer at(int x, int y) {
            return new Layer(job, x, y, shader).draw(items, order, stages);
        }

        Stream<Layer> samples() {
            return job.options().samples() == 1
                    ? Stream.of(center)
                    : Stream.of(FOUR).map(place -> at(place[0], place[1]));
        }

        /** Returns where the n-th pixel of the viewport is in a picture of some width. */
        int indexOf(int n, int width) {
            Viewport area = job.view().viewport();
            return (area.y() + n / area.width()) * width + area.x() + n % area.width();
        }
    }

    @Override
    public void rasterize(SurfaceJob job, Frame target) {
        Layers layers = new Layers(job);
        int background = job.options().background().toArgb();
        int[][] samples = layers.samples()
                .map(layer -> layer.pixels.stream()
                        .mapToInt(shown -> encoded(shown, background))
                        .toArray())
                .toArray(int[][]::new);
        for (int n = 0; n < samples[0].length; n++) {
            int at = layers.indexOf(n, target.width());
            Fragment front = layers.center.fronts[n];
            target.pixels()[at] = samples.length == 1
                    ? samples[0][n]
                    : Srgb.average(samples[0][n], samples[1][n], samples[2][n], samples[3][n]);
            if (target.has(Frame.Output.DEPTH)) {
                target.depths()[at] = front == null ? Float.POSITIVE_INFINITY : (float) front.depth();
            }
            if (target.has(Frame.Output.IDS)) {
                target.ids()[at] = front == null ? Frame.NO_NODE : front.item().nodeId();
            }
        }
    }

    private static int encoded(List<Layer.Sighting> shown, int background) {
        int pixel = background;
        for (Layer.Sighting sighting : shown) {
            Vec3 light = sighting.shade().light();
            int rgb = Srgb.encode((float) light.x()) << 16
                    | Srgb.encode((float) light.y()) << 8
                    | Srgb.encode((float) light.z());
            pixel = Srgb.over(rgb, (float) opacityOf(sighting), pixel);
        }
        return pixel;
    }

    private static double opacityOf(Layer.Sighting sighting) {
        boolean blended = sighting.fragment().item().alphaMode() == Material.AlphaMode.BLEND;
        return blended ? Math.min(1, sighting.shade().alpha()) : 1;
    }

    @Override
    public void rasterize(SurfaceJob job, Buffers target) {
        Layers layers = new Layers(job);
        List<Layer> samples = target.has(Buffers.Kind.COLOR) ? layers.samples().toList() : List.of();
        for (Buffers.Kind kind : target.kinds()) {
            Image image = target.get(kind);
            for (int n = 0; kind != Buffers.Kind.INK && n < layers.center.fronts.length; n++) {
                Vec4 value = valueOf(kind, layers, samples, n);
                double[] channels = {value.x(), value.y(), value.z(), value.w()};
                for (int channel = 0; channel < kind.channels(); channel++) {
                    image.values()[kind.channels() * layers.indexOf(n, image.width()) + channel] =
                            (float) channels[channel];
                }
            }
            image.changed();
        }
    }

    private static Vec4 valueOf(Buffers.Kind kind, Layers layers, List<Layer> samples, int n) {
        Fragment front = layers.center.fronts[n];
        if (kind == Buffers.Kind.COLOR || kind == Buffers.Kind.INDIRECT) {
            return samples.stream()
                    .map(layer -> blended(layer.pixels.get(n), kind).times(1.0 / samples.size()))
                    .reduce(Vec4::plus)
                    .orElseThrow();
        } else if (front == null) {
            return new Vec4(kind.empty(), kind.empty(), kind.empty(), 0);
        } else if (kind == Buffers.Kind.NORMALS) {
            Vec3 normal = layers.shader.smoothNormal(front);
            return layers.job.view().pose().directionToWorld(normal).asDirection();
        }
        return new Vec4(
                kind == Buffers.Kind.DEPTH ? front.depth() : front.item().nodeId(), 0, 0, 0);
    }

    private static Vec4 blended(List<Layer.Sighting> shown, Buffers.Kind kind) {
        Vec3 brightest = new Vec3(1, 1, 1).times(Buffers.BRIGHTEST);
        Vec4 sum = new Vec4(0, 0, 0, 0);
        for (Layer.Sighting sighting : shown) {
            Vec3 light = kind == Buffers.Kind.COLOR
                    ? sighting.shade().light()
                    : sighting.shade().indirect();
            sum = sum.lerp(light.max(Vec3.ZERO).min(brightest).asPoint(), opacityOf(sighting));
        }
        return sum;
    }
}
