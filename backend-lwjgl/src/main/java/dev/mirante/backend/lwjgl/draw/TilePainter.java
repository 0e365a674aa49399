package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Target.Layer;
import dev.mirante.camera.View;
import dev.mirante.core.lines.StrokeStyle;
import dev.mirante.core.lines.StrokeTracer;
import dev.mirante.core.lines.Strokes;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.core.spi.Srgb;
import dev.mirante.projection.Viewport;
import java.util.function.Consumer;

/** Draws a planar view into targets of its own, in as many tiles as its size needs. */
public final class TilePainter {
    /** A screen of 4K is one tile, and a poster of any size takes no more of a graphics card's memory. */
    public static final int LARGEST_TILE = 4096;

    private static final float[] ZEROS = new float[4];

    private final int tileSize;
    private final SurfacePass surfacePass = new SurfacePass();
    private final StrokePass strokePass = new StrokePass();
    private final StrokeTracer tracer = new StrokeTracer();
    private final Target oneSample = new Target(1, Layer.LINEAR, Layer.Z);
    private final Target fourSamples = new Target(4, Layer.LINEAR, Layer.Z);
    private final Target centers = new Target(1, Layer.EYE_DEPTH, Layer.ID, Layer.Z);
    private final Target ink = new Target(1, Layer.INK);

    /** Creates a painter whose tiles, margins included, have sides of at most some length. */
    public TilePainter(int largestTile) {
        int[] viewport = new int[2];
        glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
        int driver = Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), Math.min(viewport[0], viewport[1]));
        tileSize = Math.min(largestTile, driver);
    }

    int tileSize() {
        return tileSize;
    }

    /** Draws a view, with depths and ids if they are wanted, and hands over each tile as it is done. */
    public void paint(Scene scene, View view, RenderOptions options, boolean wantsCenters, Consumer<Tile> sink) {
        PlanarView planar = PlanarView.of(view);
        Strokes strokes = tracer.trace(scene, planar, options);
        StrokeStyle pen = StrokeStyle.of(options);
        boolean inked = strokes.size() > 0;
        RenderOptions ofSurfaces = StrokeTracer.forSurfaces(options);
        SurfacePass.Prepared surfaces = surfacePass.prepare(scene, planar, ofSurfaces);
        Target colors = ofSurfaces.samples() == 1 ? oneSample : fourSamples;

        Viewport whole = Viewport.of(view.viewport().width(), view.viewport().height());
        boolean fits = Math.max(whole.width(), whole.height()) <= tileSize;
        int margin = inked && !fits ? (int) pen.reach() + 2 : 0;
        int step = tileSize - 2 * margin;
        for (int y = 0; y < whole.height(); y += step) {
            for (int x = 0; x < whole.width(); x += step) {
                Viewport kept = within(whole, x, y, step);
                Viewport drawn = within(whole, x - margin, y - margin, tileSize);
                surfaces.aimAt(drawn);
                colors.bind(drawn.width(), drawn.height());
                paintColors(surfaces, options);
                if (wantsCenters || (inked && pen.testsDepth())) {
                    centers.bind(drawn.width(), drawn.height());
                    paintCenters(surfaces);
                }
                if (inked) {
                    paintInk(strokes, pen, drawn);
                }
                sink.accept(new Tile(kept, drawn, colors, inked ? ink : null, pen.color(), centers));
            }
        }
    }

    /** Returns the part of a square that lies in a picture. */
    private static Viewport within(Viewport whole, int x, int y, int side) {
        int left = Math.max(0, x);
        int top = Math.max(0, y);
        return new Viewport(
                left, top, Math.min(whole.width(), x + side) - left, Math.min(whole.height(), y + side) - top);
    }

    private static void paintColors(SurfacePass.Prepared surfaces, RenderOptions options) {
        glEnable(GL_FRAMEBUFFER_SRGB);
        glClearBufferfv(GL_COLOR, 0, premultiplied(options.background()));
        if (StrokeTracer.showsSurfaces(options.style())) {
            clearDepthBuffer();
            surfaces.drawColors();
        }
        glDisable(GL_FRAMEBUFFER_SRGB);
    }

    private static void paintCenters(SurfacePass.Prepared surfaces) {
        glColorMaski(1, true, true, true, true);
        glClearBufferfv(GL_COLOR, 0, new float[] {Float.POSITIVE_INFINITY, 0, 0, 0});
        glClearBufferiv(GL_COLOR, 1, new int[] {Frame.NO_NODE, 0, 0, 0});
        clearDepthBuffer();
        surfaces.drawDepthsAndIds();
        glColorMaski(1, false, false, false, false);
    }

    private void paintInk(Strokes strokes, StrokeStyle pen, Viewport tile) {
        ink.bind(tile.width(), tile.height());
        glClearBufferfv(GL_COLOR, 0, ZEROS);
        centers.bindTexture(0);
        strokePass.draw(strokes, pen, tile);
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

    public void delete() {
        surfacePass.delete();
        strokePass.delete();
        oneSample.delete();
        fourSamples.delete();
        centers.delete();
        ink.delete();
    }
}
