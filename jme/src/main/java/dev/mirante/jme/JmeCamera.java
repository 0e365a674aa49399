package dev.mirante.jme;

import static dev.mirante.jme.JmeVectors.toJme;

import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Makes a jMonkeyEngine camera show Mirante's views. Its matrices, its culling and its pick rays are right under any
 * planar projection: oblique, off-centre, mirrored, or with no far plane. {@link RigState} does this in each frame.
 *
 * <pre>{@code
 * JmeCamera camera = new JmeCamera(app.getCamera());
 * camera.set(View.of(eye, cabinet, camera.viewport()));
 * }</pre>
 *
 * <p>jMonkeyEngine goes back to its own culling whenever its camera is moved or resized, so set a view after that.
 */
public final class JmeCamera {
    /** For the frustum's far value, an endless view ends this many times as far away as it starts. */
    private static final double ENDLESS = 1e6;

    private final Camera camera;
    private @Nullable View shown;

    /** Takes charge of a camera, which stays as it is until a view is set. */
    public JmeCamera(Camera camera) {
        this.camera = camera;
    }

    /** Returns the part of the window that the camera draws, counted from the top left as Mirante does. */
    public Viewport viewport() {
        int left = (int) (camera.getViewPortLeft() * camera.getWidth());
        int right = (int) (camera.getViewPortRight() * camera.getWidth());
        int bottom = (int) (camera.getViewPortBottom() * camera.getHeight());
        int top = (int) (camera.getViewPortTop() * camera.getHeight());
        return new Viewport(left, camera.getHeight() - top, Math.max(1, right - left), Math.max(1, top - bottom));
    }

    /**
     * Shows a view, in the camera's own part of the window.
     *
     * @throws IllegalArgumentException if its projection is curved, which no matrix can draw
     */
    public void set(View view) {
        if (!(view.projection() instanceof PlanarProjection planar)) {
            throw new IllegalArgumentException(
                    "a jMonkeyEngine camera needs a planar projection, not " + view.projection());
        }
        shown = view;
        Pose pose = view.pose();
        setFrustum(planar.volume(view.viewport()));
        camera.setFrame(toJme(pose.position()), toJme(pose.right().negated()), toJme(pose.up()), toJme(pose.forward()));
        Matrix4f matrix = new Matrix4f();
        matrix.set(view.clipFromEye().toColumnMajorFloats(), false);
        camera.setProjectionMatrix(matrix);
        setPlanes(view.clipFromWorld());
    }

    /**
     * Returns the projector through a position of the window, from the near plane on.
     *
     * @param cursor pixels from the bottom left, as the input manager gives them
     * @throws IllegalStateException if no view is shown
     */
    public Ray pickRay(Vector2f cursor) {
        if (shown == null) {
            throw new IllegalStateException("there is nothing to pick in before a view is set");
        }
        Vec2 ndc = viewport().toNdc(new Vec2(cursor.x, (double) camera.getHeight() - cursor.y));
        return toJme(shown.rayThrough(shown.viewport().toWindow(ndc)));
    }

    /** Hands the camera back: it stays where it is, and projects and culls by its own frustum again. */
    public void release() {
        shown = null;
        camera.setProjectionMatrix(null);
        camera.update();
    }

    /** Shadows and filters read these values. They are the view's own unless its projectors or its near plane slant. */
    private void setFrustum(ViewVolume volume) {
        Vec3 a = volume.rayThrough(new Vec2(-1, -1)).origin();
        Vec3 b = volume.rayThrough(new Vec2(1, 1)).origin();
        Vec3 low = a.min(b);
        Vec3 high = a.max(b);
        double far = Double.isFinite(volume.far()) ? volume.far() : ENDLESS * Math.abs(volume.near());
        camera.setFrustum(
                (float) volume.near(), (float) far, (float) low.x(), (float) high.x(), (float) high.y(), (float)
                        low.y());
        camera.setParallelProjection(volume.isParallel());
    }

    /** jMonkeyEngine takes its planes from the frustum's values, and no notice of a matrix that is set. */
    private void setPlanes(Mat4 clipFromWorld) {
        // Its order is left, right, bottom, top, far, near.
        int[] signs = {1, -1, 1, -1, -1, 1};
        for (int i = 0; i < signs.length; i++) {
            Vec4 side = clipFromWorld.row(3).plus(clipFromWorld.row(i / 2).times(signs[i]));
            double length = side.xyz().length();
            Vec4 unit = length == 0 ? new Vec4(0, 0, 0, Float.MAX_VALUE) : side.times(1 / length);
            camera.getWorldPlane(i).setNormal(toJme(unit.xyz()));
            camera.getWorldPlane(i).setConstant((float) -unit.w());
        }
    }
}
