package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.SurfacePass.Prepared;
import dev.mirante.backend.lwjgl.draw.Target.Layer;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.projection.Viewport;

/**
 * Blends sorted faces in the right order for each pixel, by peeling depth from far to near.
 *
 * <p>A search finds the depth of the next layer at each pixel's centre. A colour pass then draws, in the order of the
 * faces, the fragments that are closer to that layer than to the one before or after. So the passes divide each pixel's
 * depths among them, and every fragment is drawn once, even one that covers some samples but not the centre.
 */
final class Peeler {
    /** The last layer takes all that is left. */
    private static final int MOST_LAYERS = 8;

    /** The depth of layer 0. Halfway from it to any other is still beyond every surface. */
    private static final float BEYOND_ALL = 1e38f;

    /** The depth of a layer that a pixel does not have. */
    private static final float NONE = -1e37f;

    /** Channel n modulo 4 has the depth of layer n. Shaders read a copy, since they may not read what they draw to. */
    private final Target found = new Target(1, Layer.FLOATS, Layer.Z);

    private final Target copy = new Target(1, Layer.FLOATS);
    private final int query = glGenQueries();

    /**
     * Draws the colours of the sorted faces, with the alpha multiplied in, over a target that has the solid ones.
     *
     * @param tile where in that target to draw
     * @param bindColors directs drawing there, and sets the range and the test of depths
     */
    void blend(Prepared surfaces, Viewport tile, Runnable bindColors) {
        boolean tested = surfaces.job().options().visibility() == Visibility.ZBUFFER;
        Baseline.setEnabled(GL_DEPTH_TEST, tested);
        if (!tested || surfaces.sortedFaces() < 2 || isInOrder(surfaces, tile)) {
            drawColors(surfaces, tile, FrameBlock.ALL_LAYERS, bindColors);
        } else {
            begin(surfaces, tile);
            search(surfaces, tile, 1);
            boolean more = true;
            for (int layer = 1; more; layer++) {
                more = search(surfaces, tile, layer + 1);
                drawColors(surfaces, tile, layer, bindColors);
            }
            surfaces.block().setLayer(FrameBlock.ALL_LAYERS, 0, 0);
        }
        SurfacePass.end();
    }

    /** Returns whether at no pixel's centre a face lies behind one that is drawn before it. */
    private boolean isInOrder(Prepared surfaces, Viewport tile) {
        bindFound(tile);
        clearDepths();
        glDepthFunc(GL_ALWAYS);
        int all = count(() -> surfaces.drawBatches(true, DrawItem::isSorted));
        clearDepths();
        glDepthFunc(GL_GEQUAL);
        return all == 0 || all == count(() -> surfaces.drawSorted(true));
    }

    /** What solid faces hide must not use up layers. */
    private void begin(Prepared surfaces, Viewport tile) {
        bindFound(tile);
        clearDepths();
        surfaces.drawBatches(true, item -> !item.isSorted());
        glDepthMask(false);
        glColorMaski(0, true, true, true, true);
        clearLayers(BEYOND_ALL);
        publish(tile);
    }

    /** Finds a layer, and returns whether any pixel has it. */
    private boolean search(Prepared surfaces, Viewport tile, int layer) {
        bindFound(tile);
        int channel = layer % 4;
        glColorMaski(0, channel == 0, channel == 1, channel == 2, channel == 3);
        clearLayers(NONE);
        glEnable(GL_BLEND);
        glBlendEquation(GL_MAX);
        surfaces.block().setLayer(layer - 1, 0, 0);
        boolean any = layer <= MOST_LAYERS && count(() -> surfaces.drawBatches(true, DrawItem::isSorted)) != 0;
        publish(tile);
        return any;
    }

    private static void drawColors(Prepared surfaces, Viewport tile, int layer, Runnable bindColors) {
        bindColors.run();
        surfaces.block().setLayer(layer, tile.x(), tile.y());
        glColorMaski(0, true, true, true, true);
        glDepthMask(false);
        glEnable(GL_BLEND);
        glBlendEquation(GL_FUNC_ADD);
        glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        surfaces.drawSorted(false);
    }

    private void bindFound(Viewport tile) {
        found.bind(tile.width(), tile.height());
        glColorMaski(0, false, false, false, false);
        Baseline.setDepth();
    }

    private void publish(Viewport tile) {
        int width = tile.width();
        int height = tile.height();
        found.bindForReading(0);
        copy.bind(width, height);
        glColorMaski(0, true, true, true, true);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        copy.bindTexture(Images.units() - 1);
    }

    private int count(Runnable drawing) {
        glBeginQuery(GL_SAMPLES_PASSED, query);
        try {
            drawing.run();
        } finally {
            glEndQuery(GL_SAMPLES_PASSED);
        }
        return glGetQueryObjectui(query, GL_QUERY_RESULT);
    }

    private static void clearLayers(float depth) {
        glClearBufferfv(GL_COLOR, 0, new float[] {depth, depth, depth, depth});
    }

    private static void clearDepths() {
        glDepthMask(true);
        glClearBufferfv(GL_DEPTH, 0, new float[4]);
    }

    void delete() {
        found.delete();
        copy.delete();
        glDeleteQueries(query);
    }
}
