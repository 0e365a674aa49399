package dev.mirante.explain.figure;

import dev.mirante.camera.Orbit;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.clipping.ClipPlanes;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses from where a space is drawn: from the camera's right and a little behind it, so that the eye looks to the
 * right, with no face of the volume or the model seen edge on and the volume not seen along its length.
 */
final class Standpoint {
    /** Within each quarter turn, clear of the axes and of their diagonal, along which a model's edges would coincide. */
    private static final List<Integer> AZIMUTHS = List.of(14, 20, 26, 32, 38, 52, 58, 64, 70, 76);

    /** The first is preferred. */
    private static final List<Integer> ELEVATIONS = List.of(20, 11, 30);

    /** The cosine between the line of sight and the window's normal that shows the window best. */
    private static final double WINDOW_OPENING = 0.38;

    /** A face is open enough if the cosine to its normal is this or more. */
    private static final double SIDE_OPENING = 0.17;

    private final Mat4 mirror;
    private final Vec3 right;
    private final Vec3 back;
    private final Vec3 projector;
    private final List<Vec3> sides;
    private final List<Vec3> faces;

    /** A space whose z is reversed is drawn mirrored, so that only the arrow of z turns round. */
    Standpoint(View view, Mat4 spaceFromWorld, List<Vec4> modelPlanes) {
        mirror = Transforms.scale(1, 1, spaceFromWorld.determinant() < 0 ? -1 : 1);
        Mat4 worldFromShown = mirror.times(spaceFromWorld).inverse();
        faces = Surfaces.pulledBack(modelPlanes, worldFromShown).stream()
                .map(Vec4::xyz)
                .filter(normal -> normal.length() > 0)
                .map(Vec3::normalized)
                .toList();
        if (view.isPlanar()) {
            List<Vec3> normals = Surfaces.pulledBack(
                            ClipPlanes.VIEW_VOLUME.subList(0, 5),
                            view.clipFromWorld().times(worldFromShown))
                    .stream()
                    .map(plane -> plane.xyz().normalized())
                    .toList();
            sides = normals.subList(0, 4);
            right = sides.get(0).minus(sides.get(1)).normalized();
            back = normals.get(4).negated();
            projector = right.cross(sides.get(2).minus(sides.get(3))).normalized();
        } else {
            sides = List.of();
            right = spaceFromWorld.transformDirection(view.pose().right()).normalized();
            back = spaceFromWorld.transformDirection(view.pose().back()).normalized();
            projector = back;
        }
    }

    /** Returns the map of the space after which the reader looks along -z. */
    Mat4 best(Vec3 up) {
        Pose best = ELEVATIONS.stream()
                .flatMap(elevation ->
                        azimuths().map(azimuth -> new Orbit(Vec3.ZERO, 1, azimuth, Angle.degrees(elevation), up)))
                .max(Comparator.comparingDouble(this::merit))
                .orElseThrow()
                .pose();
        return Mat4.affine(best.rotation(), Vec3.ZERO).times(mirror);
    }

    private static Stream<Angle> azimuths() {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(quarter -> AZIMUTHS.stream().map(azimuth -> Angle.degrees(90 * quarter + azimuth)));
    }

    /** Returns 1 if no face is seen nearly edge on, and less the nearer the worst is to that. */
    private static double openness(List<Vec3> normals, Vec3 sight) {
        return normals.stream()
                .mapToDouble(normal -> Math.abs(normal.dot(sight)) / SIDE_OPENING)
                .reduce(1, Math::min);
    }

    private double merit(Orbit candidate) {
        Vec3 sight = candidate.pose().back();
        return -2 * Math.abs(sight.dot(back) - WINDOW_OPENING)
                - 2 * Math.max(0, Math.abs(sight.dot(projector)) - 0.55)
                + 0.35 * openness(sides, sight)
                + 0.35 * openness(faces, sight)
                + 0.2 * sight.dot(right)
                - 0.008 * Math.abs(candidate.elevation().inDegrees() - ELEVATIONS.get(0));
    }
}
