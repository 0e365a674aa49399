package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.camera.Pose;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.DepthConvention;
import dev.mirante.projection.Viewport;

/** The uniform block of {@code frame.glsl}: the view. It is at binding 0, where programs start out. */
final class FrameBlock {
    /** The layer that stands for all, when none is being peeled. */
    static final int ALL_LAYERS = -1;

    private final int buffer = glGenBuffers();
    private final boolean depthFromZero = Baseline.hasClipControl();
    private final float[] values = new float[40];
    private int filled;
    private boolean mirrored;

    /** Fills and binds the block for one tile of a job, whose light is cut off at some brightness. */
    void set(SurfaceJob job, Viewport tile, float brightest) {
        fill(job, tile, brightest, false);
    }

    /** Fills and binds the block for a job's whole viewport in a framebuffer that has its bottom row first. */
    void setUpright(SurfaceJob job, float brightest) {
        Viewport viewport = job.view().viewport();
        fill(job, Viewport.of(viewport.width(), viewport.height()), brightest, true);
    }

    private void fill(SurfaceJob job, Viewport tile, float brightest, boolean upright) {
        PlanarView view = job.planar();
        RenderOptions options = job.options();
        filled = 0;
        mirrored = view.mirrored() != upright;
        Mat4 clipFromEye = clipFromEye(view, tile, upright ? -1 : 1);
        for (int column = 0; column < 4; column++) {
            put(clipFromEye.column(column));
        }
        put(view.viewer());
        Pose eye = job.view().pose();
        put(eye.right(), mirrored ? -1 : 1);
        put(eye.up(), view.lift() * clipFromEye.row(2).dot(view.viewer()));
        put(eye.back(), brightest);
        put(new Vec4(tile.width(), tile.height(), Math.max(1, options.lineWidth()), options.pointSize()).times(0.5));
        put(new Vec4(0, 0, view.lift(), ALL_LAYERS));
        upload();
    }

    /** Says which layer {@link Peeler} is at, and where the tile's first pixel is in the target that is drawn to. */
    void setLayer(int layer, int x, int y) {
        values[values.length - 4] = x;
        values[values.length - 3] = y;
        values[values.length - 1] = layer;
        upload();
    }

    private void upload() {
        glBindBuffer(GL_UNIFORM_BUFFER, buffer);
        glBufferData(GL_UNIFORM_BUFFER, values, GL_STREAM_DRAW);
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    }

    /** Returns whether the picture, read with its rows running down, is a mirror image. */
    boolean isMirrored() {
        return mirrored;
    }

    /** Returns the projection onto a tile, upside down if the flip is 1, with the near plane at z = w. */
    private Mat4 clipFromEye(PlanarView view, Viewport tile, double flip) {
        Mat4 whole = view.clipFromEye();
        double width = view.viewport().width();
        double height = view.viewport().height();
        Vec4 w = whole.row(3);
        Vec4 x = whole.row(0).times(width).plus(w.times(width - 2.0 * tile.x() - tile.width()));
        Vec4 y = whole.row(1).times(-height).plus(w.times(height - 2.0 * tile.y() - tile.height()));
        Vec4 z = depthFromZero
                ? DepthConvention.REVERSED.convert(whole).row(2)
                : whole.row(2).times(-1);
        return Mat4.ofRows(x.times(1.0 / tile.width()), y.times(flip / tile.height()), z, w);
    }

    private void put(Vec4 v) {
        put(v.xyz(), v.w());
    }

    private void put(Vec3 v, double fourth) {
        values[filled++] = (float) v.x();
        values[filled++] = (float) v.y();
        values[filled++] = (float) v.z();
        values[filled++] = (float) fourth;
    }

    void delete() {
        glDeleteBuffers(buffer);
    }
}
