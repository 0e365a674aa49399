package dev.mirante.camera.rig;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A camera's way through views at given times. The eye and what it looks at run on cubic splines, which start and end
 * at rest, pass each key with no change of speed, and stand still between equal keys. To and from a parallel view,
 * where the eye's place means little, the path is an eased {@link ViewBlend}.
 *
 * <pre>{@code
 * CameraPath path = CameraPath.builder().add(0, gate).add(2.5, square).add(4, tower).build();
 * draw(path.at(seconds));
 * }</pre>
 */
public final class CameraPath {
    private final List<View> keys;
    private final double[] times;
    private final Spline eyes;
    private final Spline targets;

    private CameraPath(List<Double> seconds, List<View> views) {
        keys = List.copyOf(views);
        times = seconds.stream().mapToDouble(Double::doubleValue).toArray();
        List<Vec3> looks = new ArrayList<>();
        boolean[] rests = new boolean[times.length];
        for (int i = 0; i < times.length; i++) {
            View before = keys.get(Math.max(0, i - 1));
            View after = keys.get(Math.min(times.length - 1, i + 1));
            double distance = ViewBlend.focusDistance(keys.get(i), i == 0 ? after : before);
            looks.add(ViewBlend.focus(keys.get(i), distance));
            rests[i] = i == 0 || i == times.length - 1 || before.isParallel() || after.isParallel();
        }
        eyes = new Spline(times, keys.stream().map(key -> key.pose().position()).toList(), rests);
        targets = new Spline(times, looks, rests);
    }

    /** Returns a builder with no keys. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the time of the first key. */
    public double start() {
        return times[0];
    }

    /** Returns the time of the last key. */
    public double end() {
        return times[times.length - 1];
    }

    /** Returns the view at a time. It is a key itself at that key's time, before the first and after the last. */
    public View at(double seconds) {
        int found = Arrays.binarySearch(
                times, Math.max(start(), Math.min(end(), Require.finite("seconds", seconds))) + 0.0);
        if (found >= 0) {
            return keys.get(found);
        }
        int segment = -found - 2;
        double t = (seconds - times[segment]) / (times[segment + 1] - times[segment]);
        View from = keys.get(segment);
        View to = keys.get(segment + 1);
        ViewBlend blend = ViewBlend.between(from, to);
        View blended = blend.easedAt(t);
        Vec3 eye = eyes.at(segment, t);
        Vec3 target = targets.at(segment, t);
        if (from.isParallel() || to.isParallel() || eye.equals(target)) {
            return blended;
        }
        Projection lens = from.projection().equals(to.projection()) ? from.projection() : blended.projection();
        // The splines aim otherwise than the blend, so only the world's own up keeps the horizon level.
        Vec3 up = isUpright(from, blend.up()) && isUpright(to, blend.up())
                ? blend.up()
                : blended.pose().up();
        return View.of(new LookAt(eye, target, up), lens, blended.viewport());
    }

    private static boolean isUpright(View view, Vec3 up) {
        return Math.abs(view.pose().right().dot(up)) < 1e-6 && view.pose().up().dot(up) > 0.1;
    }

    /** Collects keys in order of time. */
    public static final class Builder {
        private final List<Double> times = new ArrayList<>();
        private final List<View> views = new ArrayList<>();

        private Builder() {}

        /**
         * Adds a key, and returns this builder.
         *
         * @throws IllegalArgumentException if it is not later than the one before
         */
        public Builder add(double seconds, View view) {
            Require.finite("a key's time", seconds);
            if (!times.isEmpty()) {
                Require.less("the time before", times.get(times.size() - 1), "a key's time", seconds);
            }
            times.add(seconds + 0.0);
            views.add(view);
            return this;
        }

        /**
         * Returns the path.
         *
         * @throws IllegalStateException if there is no key
         */
        public CameraPath build() {
            if (views.isEmpty()) {
                throw new IllegalStateException("a camera path needs at least one key");
            }
            return new CameraPath(times, views);
        }
    }
}
