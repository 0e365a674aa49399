package dev.mirante.camera;

import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Optional;

/**
 * A rectangle that shows another place: a mirror, or a door that opens elsewhere. It gives the view with which to draw
 * what is seen in it, whose near plane is the rectangle's own, so that nothing behind the glass gets in the way.
 *
 * <pre>{@code
 * Portal mirror = Portal.mirror(Pose.of(center, normal, Vec3.Y), 1.2, 2);
 * mirror.findFaceView(view, Viewport.of(240, 400)).ifPresent(inside -> drawIntoTexture(inside));
 * }</pre>
 *
 * <p>A frame is a pose at the rectangle's centre, whose {@code back} axis points out of the face that is looked at.
 * The projection of a mirror's view turns counter-clockwise into clockwise. Mirante's renderers allow for that; in
 * another engine, swap the faces that are culled.
 */
public final class Portal {
    /** The near plane lies this share of the rectangle's size beyond it, so that the glass itself is not drawn. */
    private static final double GAP = 1e-4;

    private final Pose entrance;
    private final Pose exit;
    private final boolean mirror;
    private final double width;
    private final double height;

    private Portal(Pose entrance, Pose exit, boolean mirror, double width, double height) {
        this.entrance = entrance;
        this.exit = exit;
        this.mirror = mirror;
        this.width = Require.positive("width", width);
        this.height = Require.positive("height", height);
    }

    /** Returns a mirror. */
    public static Portal mirror(Pose frame, double width, double height) {
        return new Portal(frame, frame, true, width, height);
    }

    /** Returns the door in which one looks into the face of the entrance, and out of the face of the exit. */
    public static Portal between(Pose entrance, Pose exit, double width, double height) {
        return new Portal(entrance, exit, false, width, height);
    }

    /**
     * Returns the view whose picture belongs on the rectangle's pixels of the viewer's own, as for a stencil. There is
     * none if the viewer is behind the rectangle, or all that it sees is before the rectangle's plane.
     *
     * @throws IllegalArgumentException if the viewer's projection is curved; {@link #findFaceView} serves any
     */
    public Optional<View> findView(View viewer) {
        if (!(viewer.projection() instanceof PlanarProjection planar)) {
            throw new IllegalArgumentException(
                    "an oblique near plane needs a planar projection, not " + viewer.projection());
        }
        Plane beyond = Plane.through(entrance.toWorld(Vec3.Z.times(-gap())), entrance.forward())
                .transformedBy(viewer.eyeFromWorld());
        Vec4 inClip =
                planar.volume(viewer.viewport()).eyeFromClip().transposed().times(beyond.coefficients());
        if (!(viewerInFrame(viewer).z() > 0
                && Math.abs(inClip.x()) + Math.abs(inClip.y()) + inClip.z() + inClip.w() > 0)) {
            return Optional.empty();
        }
        return Optional.of(
                carried(viewer.pose(), planar.withNearPlane(beyond).clipFromEye(viewer.viewport()), viewer.viewport()));
    }

    /**
     * Returns the view whose picture is the rectangle's face, edge to edge: a texture to lay on it as it is. The viewer
     * may have any projection. There is none if the viewer is behind the rectangle.
     */
    public Optional<View> findFaceView(View viewer, Viewport texture) {
        Vec4 eye = viewerInFrame(viewer);
        if (!(eye.z() > (eye.w() == 0 ? GAP : gap()))) {
            return Optional.empty();
        }
        // Projects from the eye onto z = 0, where w is 1. A direction, with w = 0, needs no case of its own.
        Mat4 ontoFace = Mat4.ofRows(
                new Vec4(1, 0, -eye.x() / eye.z(), 0).times(2 / width),
                new Vec4(0, 1, -eye.y() / eye.z(), 0).times(2 / height),
                new Vec4(0, 0, -1, 0),
                new Vec4(0, 0, -eye.w() / eye.z(), 1));
        // Other engines light a scene as seen from the pose, so that goes to the eye, if there is such a place.
        Vec3 origin = eye.w() == 0 ? Vec3.ZERO : eye.xyz();
        Mat4 clipFromEye = new MatrixProjection(ontoFace.times(Transforms.translation(origin)))
                .withDepthRange(origin.z() + gap(), origin.z() + gap() + depthSeen(viewer))
                .clipFromEye(texture);
        return Optional.of(carried(entrance.withPosition(entrance.toWorld(origin)), clipFromEye, texture));
    }

    private double gap() {
        return GAP * Math.max(width, height);
    }

    /** Returns where the viewer's rays meet, in the entrance's axes: a point, or a direction for parallel ones. */
    private Vec4 viewerInFrame(View viewer) {
        Vec4 center = viewer.projection() instanceof PlanarProjection planar
                ? planar.volume(viewer.viewport()).centerOfProjection()
                : Vec3.ZERO.asPoint();
        return center.w() == 0
                ? entrance.directionToEye(viewer.pose().directionToWorld(center.xyz()))
                        .asDirection()
                : entrance.toEye(viewer.pose().toWorld(center.xyz())).asPoint();
    }

    private static double depthSeen(View viewer) {
        if (viewer.projection() instanceof PlanarProjection planar) {
            ViewVolume volume = planar.volume(viewer.viewport());
            return volume.far() - volume.near();
        }
        return ((CurvedProjection) viewer.projection()).far();
    }

    /** Takes an eye through the portal. A pose cannot be left-handed, so a mirror's flip goes in the projection. */
    private View carried(Pose eye, Mat4 clipFromEye, Viewport viewport) {
        Vec3 up = through(eye.up());
        Vec3 back = through(eye.back());
        Vec3 position = exit.position().plus(through(eye.position().minus(entrance.position())));
        Mat4 matrix = mirror ? clipFromEye.times(Transforms.scale(-1, 1, 1)) : clipFromEye;
        return View.of(Pose.of(position, back, up), new MatrixProjection(matrix), viewport);
    }

    private Vec3 through(Vec3 direction) {
        Vec3 local = entrance.directionToEye(direction);
        return exit.directionToWorld(new Vec3(mirror ? local.x() : -local.x(), local.y(), -local.z()));
    }
}
