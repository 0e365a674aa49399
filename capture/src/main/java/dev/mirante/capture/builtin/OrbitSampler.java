package dev.mirante.capture.builtin;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Orbit;
import dev.mirante.capture.PoseSampler;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * Cameras that aim at one target. A sampler chooses points of the unit cube, and their coordinates give the azimuth,
 * the elevation and the distance. Equal steps of the second cover equal areas of the sphere.
 */
abstract class OrbitSampler implements PoseSampler {
    private static final int MOST = 1_000_000;

    private static final Parameter<Double> COUNT = Parameter.number("count", "The number of poses")
            .where(
                    count -> count >= 1 && count <= MOST && count == Math.rint(count),
                    "a whole number from 1 to " + MOST)
            .withDefault("50");
    private static final Parameter<List<Double>> DISTANCE = range(
                    "distance", "How far the eye is from the target (default: fitted)")
            .where(range -> range.get(0) > 0, "greater than 0");
    private static final Parameter<Vec3> TARGET =
            Parameter.vector("target", "What the cameras look at (default: the scene's centre)");

    private final Parameter<List<Double>> elevation;

    OrbitSampler(String defaultElevation) {
        elevation = range("elevation", "The height above the horizon, in degrees")
                .where(range -> range.get(0) >= -90 && last(range) <= 90, "from -90 to 90")
                .withDefault(defaultElevation);
    }

    /** Returns some points whose coordinates are from 0 to 1. */
    abstract List<Vec3> points(int count, Arguments arguments);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COUNT, elevation, DISTANCE, TARGET);
    }

    @Override
    public final List<Camera> sample(Arguments arguments, Context context) {
        Vec3 target = arguments.find(TARGET).orElseGet(context::center);
        List<Double> distances = arguments.find(DISTANCE).orElseGet(() -> List.of(context.distanceToFit(target)));
        List<Double> heights = arguments.get(elevation).stream()
                .map(degrees -> StrictMath.sin(Math.toRadians(degrees)))
                .toList();
        List<Camera> cameras = new ArrayList<>();
        for (Vec3 point : points(arguments.get(COUNT).intValue(), arguments)) {
            Angle rise = Angle.radians(StrictMath.asin(Math.max(-1, Math.min(1, within(heights, point.y())))));
            cameras.add(new Orbit(
                    target,
                    within(distances, point.z()),
                    Angle.degrees(360 * point.x()),
                    rise,
                    context.up().vector()));
        }
        return cameras;
    }

    /** Returns a term of a sequence that fills the range from 0 to 1 evenly, and keeps step with no other here. */
    static double scattered(int index) {
        return (0.5 + index * Math.sqrt(2)) % 1;
    }

    private static Parameter<List<Double>> range(String name, String description) {
        return Parameter.numbers(name, "least[,most]", description, 1, 2)
                .where(range -> range.get(0) <= last(range), "in order: least, then most");
    }

    private static double within(List<Double> range, double share) {
        return range.get(0) + share * (last(range) - range.get(0));
    }

    private static double last(List<Double> range) {
        return range.get(range.size() - 1);
    }
}
