package dev.mirante.backend.svg;

import dev.mirante.clipping.ClipVertex;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.render.Stages;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Picture space, in which all the work is done: x and y are window coordinates, and z grows away from the viewer. The
 * map from eye space is projective, so lines stay straight, planes stay flat and every projector runs along z. Its z
 * does not depend on near and far, and all tolerances are shares of the picture, so the scale of a scene is of no
 * account.
 */
final class PictureSpace {
    /** What a float's rounding comes to in a model that fills the picture, several times over. */
    private static final double EPSILON = 1e-6;

    /** Lines that lie exactly on the view volume's border are in it. */
    private static final double LINE_MARGIN = 1e-9;

    /** Faces reach past the picture's sides, so as to hide such lines too. */
    private static final double FACE_MARGIN = 1e-3;

    private final PlanarView view;
    private final LineClipper lineClipper;
    private final PolygonClipper polygonClipper;
    private final Mat4 pictureFromEye;
    private final Mat4 eyeFromPicture;
    private final Mat4 picturePlaneFromEyePlane;
    private final List<Vec4> lineVolume;
    private final List<Vec4> faceVolume;
    private final double epsilon;
    /** The pixels that a unit of eye space covers where w is 1. */
    private final double magnification;

    private final double perspectiveDepthScale;

    PictureSpace(PlanarView view, Stages stages) {
        this.view = view;
        lineClipper = stages.lineClipper();
        polygonClipper = stages.polygonClipper();
        Mat4 window = view.viewport().windowFromNdc().times(view.clipFromEye());
        magnification = Math.max(
                Math.hypot(window.get(0, 0), window.get(0, 1)), Math.hypot(window.get(1, 0), window.get(1, 1)));
        Vec4 depth = view.isParallel() ? view.viewer().times(-magnification) : new Vec4(0, 0, 0, -1);
        pictureFromEye = Mat4.ofRows(window.row(0), window.row(1), depth, window.row(3));
        eyeFromPicture = pictureFromEye.inverse();
        picturePlaneFromEyePlane = eyeFromPicture.transposed();
        perspectiveDepthScale = magnification / window.row(3).xyz().length();
        lineVolume = volume(view.clipFromEye(), LINE_MARGIN);
        faceVolume = volume(view.clipFromEye(), FACE_MARGIN);
        epsilon = EPSILON * Math.max(view.viewport().width(), view.viewport().height());
    }

    private static List<Vec4> volume(Mat4 clipFromEye, double sideMargin) {
        List<Vec4> planes = new ArrayList<>();
        for (int axis = 2; axis >= 0; axis--) {
            Vec4 w = clipFromEye.row(3).times(1 + (axis < 2 ? sideMargin : LINE_MARGIN));
            planes.add(w.plus(clipFromEye.row(axis)));
            planes.add(w.minus(clipFromEye.row(axis)));
        }
        return List.copyOf(planes);
    }

    PlanarView view() {
        return view;
    }

    /** Returns the distance in pixels within which a point lies on a line or a plane. */
    double epsilon() {
        return epsilon;
    }

    /** Returns the distance in pixels below which a drawing keeps no two things apart. */
    double resolution() {
        return 8 * epsilon;
    }

    Vec3 project(Vec3 eye) {
        Vec4 p = pictureFromEye.times(eye.asPoint());
        return new Vec3(p.x() / p.w(), p.y() / p.w(), p.z() / p.w());
    }

    /** Returns -z in eye space of a point of picture space. */
    double distanceOf(Vec3 point) {
        Vec4 eye = eyeFromPicture.times(point.asPoint());
        return -eye.z() / eye.w();
    }

    /** Returns the function of picture space that is zero at a distance, and positive beyond it. */
    Vec4 beyond(double distance) {
        return picturePlaneFromEyePlane.times(new Vec4(0, 0, -1, -distance));
    }

    /** Returns the pixels that a unit of eye space covers at a point. */
    double magnificationAt(Vec3 eye) {
        return magnification / Math.abs(pictureFromEye.row(3).dot(eye.asPoint()));
    }

    /** Returns the factor that turns a small step in z, near some z, into pixels. */
    double depthScaleAt(double z) {
        return view.isParallel() ? 1 : perspectiveDepthScale / Math.abs(z);
    }

    /** Returns the function of picture space that gives how many pixels a point lies in front of a plane of eye space. */
    Vec4 plane(Vec3 point, Vec3 unitNormal) {
        Vec4 plane = picturePlaneFromEyePlane.times(
                new Vec4(unitNormal.x(), unitNormal.y(), unitNormal.z(), -unitNormal.dot(point)));
        return plane.times(plane.z() > 0 ? -magnification : magnification);
    }

    /** Returns one bit for each side of the faces' volume that a point of eye space is beyond. */
    int regionOf(Vec3 eye) {
        return regionOf(eye, faceVolume);
    }

    private static int regionOf(Vec3 eye, List<Vec4> volume) {
        int region = 0;
        for (int side = 0; side < volume.size(); side++) {
            region |= volume.get(side).dot(eye.asPoint()) >= 0 ? 0 : 1 << side;
        }
        return region;
    }

    /** Returns the corners in picture space of what is in view of a triangle of eye space. */
    List<Vec3> projectFace(Vec3 a, Vec3 b, Vec3 c) {
        List<ClipVertex> triangle =
                Stream.of(a, b, c).map(p -> ClipVertex.of(p.asPoint())).toList();
        return polygonClipper.clip(triangle, faceVolume).stream()
                .map(corner -> project(corner.position().xyz()))
                .toList();
    }

    /** Returns the part of a convex polygon at which a function is not negative. */
    List<Vec3> clip(List<Vec3> polygon, Vec4 keep) {
        return polygonClipper
                .clip(polygon.stream().map(p -> ClipVertex.of(p.asPoint())).toList(), List.of(keep))
                .stream()
                .map(corner -> corner.position().xyz())
                .toList();
    }

    /** Returns the ends in picture space of what is in view of a segment of eye space: two, or none. */
    List<Vec3> projectLine(Vec3 a, Vec3 b) {
        if ((regionOf(a, lineVolume) | regionOf(b, lineVolume)) == 0) {
            return List.of(project(a), project(b));
        }
        return lineClipper
                .clip(a.asPoint(), b.asPoint(), lineVolume)
                .map(line ->
                        List.of(project(line.start().xyz()), project(line.end().xyz())))
                .orElse(List.of());
    }

    /** Returns the ends of what lies within the viewport of a segment of picture space: two, or none. */
    List<Vec3> trim(Vec3 a, Vec3 b) {
        Vec2 corner = view.viewport().origin();
        List<Vec4> sides = List.of(
                new Vec4(1, 0, 0, -corner.x()),
                new Vec4(0, 1, 0, -corner.y()),
                new Vec4(-1, 0, 0, corner.x() + view.viewport().width()),
                new Vec4(0, -1, 0, corner.y() + view.viewport().height()));
        return lineClipper
                .clip(a.asPoint(), b.asPoint(), sides)
                .map(line -> List.of(line.start().xyz(), line.end().xyz()))
                .orElse(List.of());
    }
}
