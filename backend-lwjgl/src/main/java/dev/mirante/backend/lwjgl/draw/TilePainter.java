package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Target.Layer;
import dev.mirante.core.lines.StrokeStyle;
import dev.mirante.core.lines.StrokeTracer;
import dev.mirante.core.lines.Strokes;
import dev.mirante.core.mesh.Tethered;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.scene.Color;
import dev.mirante.core.shading.Property;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.Srgb;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.Buffers.Kind;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.Cancellation;
import dev.mirante.projection.Viewport;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Draws a planar view into targets of its own, in as many tiles as its size needs, or into a host's. */
public final class TilePainter {
    /** A screen of 4K is one tile, and a poster of any size takes no more of a graphics card's memory. */
    public static final int LARGEST_TILE = 4096;

    private static final float[] ZEROS = new float[4];

    private final int tileSize;
    private final SurfacePass surfacePass;
    private final Peeler peeler = new Peeler();
    private final StrokePass strokePass = new StrokePass();
    private final Tethered<StrokeTracer> tracers = new Tethered<>(StrokeTracer::new);
    private final Map<List<Object>, Target> targets = new HashMap<>();

    /** Creates a painter that stands alone, by which drawing can be measured without reading anything back. */
    public TilePainter(int largestTile) {
        this(largestTile, new Images());
    }

    /** Creates a painter whose tiles, margins included, have sides of at most some length. */
    TilePainter(int largestTile, Images images) {
        surfacePass = new SurfacePass(images);
        int[] viewport = new int[2];
        glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
        int driver = Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), Math.min(viewport[0], viewport[1]));
        tileSize = Math.min(largestTile, driver);
    }

    /** Draws colours into the targets, and leaves them there. */
    public void paint(SurfaceJob job) {
        paint(job, EnumSet.of(Kind.COLOR), false, tile -> {});
    }

    int tileSize() {
        return tileSize;
    }

    /**
     * Draws what some kinds of buffers need, and hands over each tile as it is done.
     *
     * @param linear whether colours are floats with no background, rather than sRGB over one
     */
    void paint(SurfaceJob job, Set<Kind> kinds, boolean linear, Consumer<Tile> sink) {
        RenderOptions options = job.options();
        Strokes strokes = tracers.to(job.scene())
                .trace(job.scene(), job.planar(), kinds.contains(Kind.INK) ? options : options.withStyle(Style.SHADED));
        StrokeStyle pen = StrokeStyle.of(options);
        boolean inked = strokes.size() > 0 || (linear && kinds.contains(Kind.INK));
        SurfaceJob ofSurfaces = job.withOptions(StrokeTracer.forSurfaces(options));
        SurfacePass.Prepared surfaces = surfacePass.prepare(ofSurfaces);
        Target colors = colorsFor(ofSurfaces.options().samples(), linear, kinds.contains(Kind.INDIRECT));
        Target centers = centersFor(kinds);
        Target ink = targetOf(1, Layer.INK);
        boolean wantsCenters = kinds.contains(Kind.DEPTH) || kinds.contains(Kind.IDS) || kinds.contains(Kind.NORMALS);
        Viewport whole =
                Viewport.of(job.view().viewport().width(), job.view().viewport().height());
        boolean fits = Math.max(whole.width(), whole.height()) <= tileSize;
        int margin = inked && !fits ? (int) pen.reach() + 2 : 0;
        int step = tileSize - 2 * margin;
        for (int y = 0; y < whole.height(); y += step) {
            for (int x = 0; x < whole.width(); x += step) {
                Cancellation.check();
                Viewport kept = within(whole, x, y, step);
                Viewport drawn = within(whole, x - margin, y - margin, tileSize);
                surfaces.aimAt(drawn, linear ? Buffers.BRIGHTEST : 1);
                if (kinds.contains(Kind.COLOR)) {
                    paintColors(surfaces, options, colors, drawn, linear ? Color.TRANSPARENT : options.background());
                }
                if (wantsCenters || (inked && pen.testsDepth())) {
                    centers.bind(drawn.width(), drawn.height());
                    paintCenters(surfaces);
                }
                if (inked) {
                    ink.bind(drawn.width(), drawn.height());
                    glClearBufferfv(GL_COLOR, 0, ZEROS);
                    centers.bindTexture(0);
                    strokePass.draw(strokes, pen, drawn);
                }
                sink.accept(new Tile(kept, drawn, colors, inked ? ink : null, pen.color(), centers));
            }
        }
    }

    /** Draws straight into a host's framebuffer: either the opaque surfaces, or the glass and then the blended ones. */
    void paint(SurfaceJob job, HostTarget host, boolean transparent) {
        SurfacePass.Prepared surfaces = surfacePass.prepare(job);
        surfaces.block().setUpright(job, host.holdsFloats() ? Buffers.BRIGHTEST : 1);
        host.bind();
        drawSolid(surfaces, item -> (item.material().value(Property.TRANSMISSION) > 0) == transparent);
        if (transparent) {
            peeler.blend(surfaces, host.area(), host::bind);
        }
        glDisable(GL_FRAMEBUFFER_SRGB);
        Baseline.setDepth();
    }

    private Target colorsFor(int samples, boolean linear, boolean indirect) {
        Layer layer = !linear ? Layer.SRGB : samples > 1 ? Layer.HALVES : Layer.FLOATS;
        return indirect ? targetOf(samples, layer, layer, Layer.Z) : targetOf(samples, layer, Layer.Z);
    }

    private Target centersFor(Set<Kind> kinds) {
        if (kinds.contains(Kind.NORMALS)) {
            return targetOf(1, Layer.FLOAT, Layer.ID, Layer.FLOATS, Layer.Z);
        }
        return kinds.contains(Kind.IDS)
                ? targetOf(1, Layer.FLOAT, Layer.ID, Layer.Z)
                : targetOf(1, Layer.FLOAT, Layer.Z);
    }

    private Target targetOf(int samples, Layer... layers) {
        return targets.computeIfAbsent(List.of(samples, List.of(layers)), key -> new Target(samples, layers));
    }

    /** Returns the part of a square that lies in a picture. */
    static Viewport within(Viewport whole, int x, int y, int side) {
        int left = Math.max(0, x);
        int top = Math.max(0, y);
        return new Viewport(
                left, top, Math.min(whole.width(), x + side) - left, Math.min(whole.height(), y + side) - top);
    }

    /** The background is cleared to its encoded value, since not every driver encodes what it clears to. */
    private void paintColors(
            SurfacePass.Prepared surfaces, RenderOptions options, Target colors, Viewport tile, Color background) {
        Runnable bind = () -> {
            colors.bind(tile.width(), tile.height());
            Baseline.setDepth();
        };
        bind.run();
        float[] encoded = premultiplied(background);
        for (int channel = 0; channel < 3; channel++) {
            encoded[channel] = Srgb.encode(encoded[channel]) / 255f;
        }
        glColorMaski(1, true, true, true, true);
        glClearBufferfv(GL_COLOR, 0, encoded);
        glClearBufferfv(GL_COLOR, 1, ZEROS);
        if (StrokeTracer.showsSurfaces(options.style())) {
            clearDepthBuffer();
            glEnable(GL_FRAMEBUFFER_SRGB);
            drawSolid(surfaces, item -> true);
            peeler.blend(surfaces, Viewport.of(tile.width(), tile.height()), bind);
            glDisable(GL_FRAMEBUFFER_SRGB);
        }
        glColorMaski(1, false, false, false, false);
    }

    /** Under the painter's algorithm nothing is solid. */
    private static void drawSolid(SurfacePass.Prepared surfaces, Predicate<DrawItem> taken) {
        glDepthMask(true);
        glEnable(GL_DEPTH_TEST);
        surfaces.drawBatches(false, item -> !item.isSorted() && taken.test(item));
        SurfacePass.end();
    }

    private static void paintCenters(SurfacePass.Prepared surfaces) {
        glColorMaski(1, true, true, true, true);
        glColorMaski(2, true, true, true, true);
        glClearBufferfv(GL_COLOR, 0, new float[] {Float.POSITIVE_INFINITY, 0, 0, 0});
        glClearBufferiv(GL_COLOR, 1, new int[] {Frame.NO_NODE, 0, 0, 0});
        glClearBufferfv(GL_COLOR, 2, ZEROS);
        clearDepthBuffer();
        surfaces.drawCenters();
        glColorMaski(1, false, false, false, false);
        glColorMaski(2, false, false, false, false);
    }

    private static void clearDepthBuffer() {
        glDepthMask(true);
        glClearBufferfv(GL_DEPTH, 0, ZEROS);
    }

    /** Goes by way of a pixel, so that no driver's rounding can make a background another colour. */
    static float[] premultiplied(Color color) {
        int argb = color.toArgb();
        float alpha = (argb >>> 24) / 255f;
        return new float[] {
            alpha * Srgb.decode(argb >> 16), alpha * Srgb.decode(argb >> 8), alpha * Srgb.decode(argb), alpha
        };
    }

    void delete() {
        tracers.release();
        surfacePass.delete();
        peeler.delete();
        strokePass.delete();
        targets.values().forEach(Target::delete);
    }
}
