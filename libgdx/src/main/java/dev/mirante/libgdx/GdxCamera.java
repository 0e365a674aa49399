package dev.mirante.libgdx;

import static dev.mirante.libgdx.GdxVectors.toGdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.collision.Ray;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.Rig;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;

/**
 * A libGDX camera that shows a Mirante view. Its matrices, its frustum and its pick rays are right under any planar
 * projection: oblique, off-centre, mirrored, or with no far plane.
 *
 * <pre>{@code
 * camera.advance(director);
 * batch.begin(camera);
 * }</pre>
 *
 * <p>The view alone decides: what is written to the inherited fields is undone by the next {@link #update}.
 */
public final class GdxCamera extends Camera {
    /** For {@code far} and the frustum's corners, an endless view ends this many times as far away as it starts. */
    private static final double ENDLESS = 1e6;

    private View shown = View.of(Pose.IDENTITY, Perspective.of(Angle.degrees(60), 1, 100), Viewport.of(1, 1));

    /** Creates a camera at the origin, which looks down -Z until it is given a view. */
    public GdxCamera() {
        update();
    }

    /**
     * Shows a view.
     *
     * @throws IllegalArgumentException if its projection is curved, which no matrix can draw
     */
    public void set(View newView) {
        if (!newView.isPlanar()) {
            throw new IllegalArgumentException(
                    "a libGDX camera needs a planar projection, not " + newView.projection());
        }
        shown = newView;
        update();
    }

    /** Advances a rig or a director by this frame's time, and shows its view in the whole window. */
    public void advance(Rig rig) {
        // A minimized window has no size.
        Viewport window = Viewport.of(Math.max(1, Gdx.graphics.getWidth()), Math.max(1, Gdx.graphics.getHeight()));
        set(rig.advance(Gdx.graphics.getDeltaTime(), window));
    }

    /** Returns the view that is shown. */
    public View shown() {
        return shown;
    }

    @Override
    public void update() {
        update(true);
    }

    /** Sets every inherited field from the view, the frustum included. */
    @Override
    public void update(boolean updateFrustum) {
        ViewVolume volume = ((PlanarProjection) shown.projection()).volume(shown.viewport());
        position.set(toGdx(shown.pose().position()));
        direction.set(toGdx(shown.pose().forward()));
        up.set(toGdx(shown.pose().up()));
        near = (float) volume.near();
        far = (float) (Double.isFinite(volume.far()) ? volume.far() : ENDLESS * Math.abs(volume.near()));
        viewportWidth = shown.viewport().width();
        viewportHeight = shown.viewport().height();
        projection.set(shown.clipFromEye().toColumnMajorFloats());
        view.set(shown.eyeFromWorld().toColumnMajorFloats());
        combined.set(shown.clipFromWorld().toColumnMajorFloats());
        invProjectionView.set(
                shown.pose().worldFromEye().times(volume.eyeFromClip()).toColumnMajorFloats());
        setPlanes(shown.clipFromWorld());
        setCorners(volume);
    }

    /** Returns the projector through a position of the window, from the near plane on. It is a new object. */
    @Override
    public Ray getPickRay(float touchX, float touchY, float left, float bottom, float width, float height) {
        double aboveBottom = (double) Gdx.graphics.getHeight() - touchY - bottom;
        Vec2 ndc = new Vec2(2.0 * (touchX - left) / width - 1, 2 * aboveBottom / height - 1);
        var ray = shown.rayThrough(shown.viewport().toWindow(ndc));
        return new Ray(toGdx(ray.origin()), toGdx(ray.direction()));
    }

    /** libGDX takes its planes from the corners, which fails if those are mirrored or at infinity. */
    private void setPlanes(Mat4 clipFromWorld) {
        // Its order is near, far, left, right, top, bottom.
        int[] rows = {2, 2, 0, 0, 1, 1};
        int[] signs = {1, -1, 1, -1, -1, 1};
        for (int i = 0; i < rows.length; i++) {
            Vec4 side = clipFromWorld.row(3).plus(clipFromWorld.row(rows[i]).times(signs[i]));
            double length = side.xyz().length();
            Vec4 unit = length == 0 ? new Vec4(0, 0, 0, Float.MAX_VALUE) : side.times(1 / length);
            frustum.planes[i].set((float) unit.x(), (float) unit.y(), (float) unit.z(), (float) unit.w());
        }
    }

    private void setCorners(ViewVolume volume) {
        for (int i = 0; i < 4; i++) {
            Vec2 ndc = new Vec2(i == 1 || i == 2 ? 1 : -1, i < 2 ? -1 : 1);
            var edge = volume.rayThrough(ndc);
            Vec4 end = volume.eyeFromClip().times(new Vec4(ndc.x(), ndc.y(), 1, 1));
            boolean ends = end.w() > 0 && Double.isFinite(volume.far());
            double length = ends ? end.dividedByW().distanceTo(edge.origin()) : far;
            frustum.planePoints[i].set(toGdx(shown.pose().toWorld(edge.origin())));
            frustum.planePoints[i + 4].set(toGdx(shown.pose().toWorld(edge.at(length))));
        }
    }
}
