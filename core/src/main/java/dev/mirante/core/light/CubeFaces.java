package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fits the maps of a point or spot lamp: on each face of a cube about it, the part where a shadow can be seen. */
final class CubeFaces {
    /** A face reaches a little past its share of the cube, for the filters at its edge. */
    private static final double REACH = 1.1;

    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** The face that looks along -z, as a spot does. */
    private static final int AHEAD = 4;

    private CubeFaces() {}

    static boolean isNarrow(Light lamp) {
        return lamp.kind() == Light.Kind.SPOT && lamp.outerAngle().inDegrees() <= 45;
    }

    static LampMaps of(Light lamp, Box casters, SeenVolume seen, int side) {
        Pose frame = Pose.of(lamp.position(), lamp.direction().negated(), Vec3.Y);
        Box receivers = seen.upTo(Double.POSITIVE_INFINITY, Pose.IDENTITY);
        if (!receivers.isEmpty()) {
            double diagonal = receivers.size().length();
            Vec3 margin = new Vec3(diagonal, diagonal, diagonal).times(1.0 / 16);
            receivers = ShadowMap.snapped(
                    new Box(receivers.min().minus(margin), receivers.max().plus(margin)),
                    ShadowMap.powerOfTwoAbove(diagonal) / 8);
        }
        // A view that takes in most of the scene gets maps that do not depend on it.
        boolean close = !receivers.isEmpty()
                && receivers.size().length() < casters.size().length();
        double limit = isNarrow(lamp) ? REACH * Math.max(1e-3, lamp.outerAngle().tan()) : REACH;
        Box cone = new Box(new Vec3(-limit, -limit, 0), new Vec3(limit, limit, 0));
        List<LampMaps.Use> faces = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            Pose eye = eyeOf(frame, face);
            Box area = isNarrow(lamp) && face != AHEAD
                    ? Box.EMPTY
                    : ShadowMap.overlap(cone, ShadowMap.outline(casters, eye, false));
            area = close ? ShadowMap.overlap(area, ShadowMap.outline(receivers, eye, false)) : area;
            faces.add(new LampMaps.Use(mapOf(area, eye, casters, side), LampMaps.ANY_DISTANCE));
        }
        return new LampMaps(frame, true, lamp.diameter() / 2, faces);
    }

    /** Faces 2k and 2k + 1 look against and along axis k, and have axis k + 2 up. */
    private static Pose eyeOf(Pose frame, int face) {
        Vec3 back = frame.directionToWorld(AXES.get(face / 2)).times(face % 2 == 0 ? 1 : -1);
        return Pose.of(frame.position(), back, frame.directionToWorld(AXES.get((face / 2 + 2) % 3)));
    }

    private static Optional<ShadowMap> mapOf(Box area, Pose eye, Box casters, int side) {
        if (area.isEmpty() || Cascades.longestSide(area) == 0) {
            return Optional.empty();
        }
        double far = -1.01 * casters.transformedBy(eye.eyeFromWorld()).min().z();
        double texel = Cascades.longestSide(area) / (side - 2 * ShadowLookup.BORDER - 2);
        return Optional.of(ShadowMap.around(area, texel, eye, false, far * 1e-5, far));
    }
}
