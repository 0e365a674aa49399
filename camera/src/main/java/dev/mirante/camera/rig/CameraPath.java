package dev.mirante.camera.rig;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A camera's way through views at given times. The eye and what it looks at run on cubic splines, which start and end
 * at rest, pass each key with no change of speed, and stand still between equal keys. To and from a parallel view,
 * where the eye's place means little, the path is an eased {@link ViewBlend}. A {@linkplain Builder#buildLoop loop}
 * has no start or end.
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
    private final boolean loop;

    private CameraPath(List<Double> seconds, List<View> views, boolean loop) {
        this.loop = loop;
        keys = List.copyOf(views);
        times = seconds.stream().mapToDouble(Double::doubleValue).toArray();
        List<Vec3> looks = new ArrayList<>();
        boolean[] rests = new boolean[times.length];
        int last = times.length - 1;
        for (int i = 0; i <= last; i++) {
            View before = keys.get(i > 0 ? i - 1 : loop ? last - 1 : 0);
            View after = keys.get(i < last ? i + 1 : loop ? 1 : last);
            double distance = ViewBlend.focusDistance(keys.get(i), i == 0 && !loop ? after : before);
            looks.add(ViewBlend.focus(keys.get(i), distance));
            rests[i] = (!loop && (i == 0 || i == last)) || before.isParallel() || after.isParallel();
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

    /** Returns the time of the last key, or that at which a loop is back at its first. */
    public double end() {
        return times[times.length - 1];
    }

    /** Returns whether the path comes back to its first key, and repeats for ever. */
    public boolean isLoop() {
        return loop;
    }

    /**
     * Returns the view at a time. It is a key itself at that key's time and, unless the path is a loop, before the
     * first and after the last.
     */
    public View at(double seconds) {
        return at(seconds, keys::get);
    }

    /** Returns the view for another viewport than the keys'. They are put in it first, since a mixed lens cannot be. */
    View at(double seconds, Viewport viewport) {
        return at(seconds, key -> keys.get(key).withViewport(viewport));
    }

    /** Returns the place of the eye on its spline. */
    Vec3 eyeAt(double seconds) {
        double time = within(seconds);
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? keys.get(found).pose().position() : eyes.at(-found - 2, shareOf(-found - 2, time));
    }

    /** Returns the keys' times, with the span from each to the next cut into equal steps. */
    double[] timesInSteps(int steps) {
        return IntStream.rangeClosed(0, (times.length - 1) * steps)
                .mapToDouble(i -> i % steps == 0
                        ? times[i / steps]
                        : times[i / steps] + (times[i / steps + 1] - times[i / steps]) * (i % steps) / steps)
                .toArray();
    }

    void requireTravel() {
        for (int i = 1; i < times.length; i++) {
            View from = keys.get(i - 1);
            View to = keys.get(i);
            boolean same = from.pose().equals(to.pose()) && from.projection().equals(to.projection());
            if (!same && from.pose().position().equals(to.pose().position())) {
                throw new IllegalArgumentException("the keys at " + times[i - 1] + " and " + times[i]
                        + " s turn or zoom on the spot, so this path can only be ridden by time");
            }
        }
    }

    private double within(double seconds) {
        double laps = loop ? Math.floor((seconds - start()) / (end() - start())) : 0;
        return Math.max(start(), Math.min(end(), Require.finite("seconds", seconds) - laps * (end() - start()))) + 0.0;
    }

    private double shareOf(int segment, double time) {
        return (time - times[segment]) / (times[segment + 1] - times[segment]);
    }

    private View at(double seconds, IntFunction<View> keyAt) {
        double time = within(seconds);
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return keyAt.apply(found);
        }
        int segment = -found - 2;
        double t = shareOf(segment, time);
        View from = keyAt.apply(segment);
        View to = keyAt.apply(segment + 1);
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
            requireKey();
            return new CameraPath(times, views, false);
        }

        /**
         * Returns the path that goes on from its last key to its first, and passes that with no change of speed.
         *
         * @param seconds the time at which it is back at the first key
         * @throws IllegalStateException if there is no key
         * @throws IllegalArgumentException if the time is not later than the last key's
         */
        public CameraPath buildLoop(double seconds) {
            requireKey();
            Builder closed = new Builder();
            closed.times.addAll(times);
            closed.views.addAll(views);
            closed.add(seconds, views.get(0));
            return new CameraPath(closed.times, closed.views, true);
        }

        private void requireKey() {
            if (views.isEmpty()) {
                throw new IllegalStateException("a camera path needs at least one key");
            }
        }
    }
}
