package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.core.scene.Light;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fits the maps of a point or spot lamp. On each face of a cube about it, one holds all casters whatever the view. Where
 * that is too coarse, a finer one holds what is seen.
 */
final class CubeFaces {
    static final int MOST_FINER = 3;

    /** A face reaches a little past its share of the cube, for the filters at its edge. */
    private static final double REACH = 1.1;

    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** The face that looks along -z, as a spot does. */
    private static final int AHEAD = 4;

    private final Light lamp;
    private final Box casters;
    private final SeenVolume seen;
    private final int side;
    private final Pose frame;

    CubeFaces(Light lamp, Box casters, SeenVolume seen, int largest) {
        this.lamp = lamp;
        this.casters = casters;
        this.seen = seen;
        side = largest - 2 * ShadowLookup.BORDER - 2;
        frame = Pose.of(lamp.position(), lamp.direction().negated(), Vec3.Y);
    }

    static boolean isNarrow(Light lamp) {
        return lamp.kind() == Light.Kind.SPOT && lamp.outerAngle().inDegrees() <= 45;
    }

    LampMaps maps() {
        double limit = isNarrow(lamp) ? REACH * Math.max(1e-3, lamp.outerAngle().tan()) : REACH;
        Box cone = new Box(new Vec3(-limit, -limit, 0), new Vec3(limit, limit, 0));
        List<LampMaps.Use> maps = new ArrayList<>();
        int finerOnes = 0;
        for (int face = 0; face < 6; face++) {
            Pose eye = eyeOf(face);
            Box area = isNarrow(lamp) && face != AHEAD
                    ? Box.EMPTY
                    : ShadowMap.overlap(cone, ShadowMap.outline(casters, eye, false));
            Optional<ShadowMap> whole = area.isEmpty() || Cascades.longestSide(area) == 0
                    ? Optional.empty()
                    : Optional.of(mapOf(area, Cascades.longestSide(area) / side, eye));
            Optional<ShadowMap> finer =
                    finerOnes < MOST_FINER ? whole.flatMap(map -> finer(map, area)) : Optional.empty();
            finerOnes += finer.isPresent() ? 1 : 0;
            maps.add(new LampMaps.Use(finer, LampMaps.ANY_DISTANCE));
            maps.add(new LampMaps.Use(whole, LampMaps.EVERYWHERE));
        }
        return new LampMaps(frame, true, lamp.diameter() / 2, maps);
    }

    /** Halves a map's texels for as long as they are coarser than pixels and what is seen still fits. */
    private Optional<ShadowMap> finer(ShadowMap whole, Box area) {
        Box receivers = seen.upTo(Double.POSITIVE_INFINITY, whole.eye());
        Box outline = ShadowMap.overlap(area, ShadowMap.outline(receivers, Pose.IDENTITY, false));
        if (outline.isEmpty()) {
            return Optional.empty();
        }
        double wanted = LampMaps.PIXELS_PER_TEXEL
                * seen.pixelAt(seen.nearest)
                / -receivers.min().z();
        Optional<ShadowMap> finest = Optional.empty();
        double texel = whole.texel();
        for (int halvings = 0; halvings < Cascades.MOST_HALVINGS && texel > wanted; halvings++) {
            texel /= 2;
            Box part = ShadowMap.overlap(area, ShadowMap.snapped(outline, side * texel * Cascades.STEP));
            if (part.isEmpty() || Cascades.longestSide(part) > (side + 0.5) * texel) {
                break;
            }
            finest = Optional.of(mapOf(part, texel, whole.eye()));
        }
        return finest;
    }

    /** Faces 2k and 2k + 1 look against and along axis k, and have axis k + 2 up. */
    private Pose eyeOf(int face) {
        Vec3 back = frame.directionToWorld(AXES.get(face / 2)).times(face % 2 == 0 ? 1 : -1);
        return Pose.of(frame.position(), back, frame.directionToWorld(AXES.get((face / 2 + 2) % 3)));
    }

    private ShadowMap mapOf(Box area, double texel, Pose eye) {
        double far = -1.01 * casters.transformedBy(eye.eyeFromWorld()).min().z();
        return ShadowMap.around(area, texel, eye, false, far * 1e-5, far);
    }
}
