package dev.mirante.testkit;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.Rig;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A rig's views while a target runs a fixed course, with the frames as long as the caller likes. */
final class Take {
    static final Viewport VIEWPORT = Viewport.of(640, 480);
    static final double ROUNDING = 1e-6;

    /** A part of a view that can move, as a point. */
    enum Aspect {
        THE_EYE,
        THE_AIM,
        THE_UP_AXIS,
        THE_LENS;

        Vec3 of(View view) {
            return switch (this) {
                case THE_EYE -> view.pose().position();
                case THE_AIM -> view.pose().forward();
                case THE_UP_AXIS -> view.pose().up();
                case THE_LENS ->
                    view.findRayThrough(view.viewport().toWindow(new Vec2(0.25, 0.25)))
                            .map(ray -> view.pose().toEye(ray.at(1)))
                            .orElse(Vec3.ZERO);
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private final List<Double> times = new ArrayList<>();
    private final List<View> views = new ArrayList<>();
    private final Rig rig;
    private double time;
    private Vec3 shift = Vec3.ZERO;

    Take(Function<Supplier<Vec3>, Rig> factory) {
        rig = factory.apply(() -> shift.plus(new Vec3(4 * Math.sin(1.2 * time), 0, 2.5 * (Math.cos(1.4 * time) - 1))));
        frame(0);
    }

    Rig rig() {
        return rig;
    }

    View last() {
        return views.get(views.size() - 1);
    }

    Take run(double until, DoubleSupplier frameSeconds) {
        while (time < until - 1e-9) {
            frame(Math.min(frameSeconds.getAsDouble(), until - time));
        }
        return this;
    }

    Take shiftTarget(Vec3 by) {
        shift = shift.plus(by);
        return this;
    }

    /** Forgets the views so far, and starts with the present one. */
    Take restartRecord() {
        times.clear();
        views.clear();
        frame(0);
        return this;
    }

    double travel(Aspect aspect) {
        return steps(aspect).sum();
    }

    double longestStep(Aspect aspect) {
        return steps(aspect).max().orElse(0);
    }

    double topSpeed(Aspect aspect) {
        return IntStream.range(1, views.size())
                .mapToDouble(i -> step(aspect, i) / (times.get(i) - times.get(i - 1)))
                .max()
                .orElse(0);
    }

    /** Returns the greatest distance from where another take was at the same time. */
    double farthestFrom(Take other, Aspect aspect) {
        return IntStream.range(0, views.size())
                .mapToDouble(i -> aspect.of(views.get(i)).distanceTo(other.at(times.get(i), aspect)))
                .max()
                .orElse(0);
    }

    private Vec3 at(double moment, Aspect aspect) {
        int found = Collections.binarySearch(times, moment);
        int after = Math.max(1, Math.min(times.size() - 1, found >= 0 ? found : -found - 1));
        double t = (moment - times.get(after - 1)) / (times.get(after) - times.get(after - 1));
        return aspect.of(views.get(after - 1)).lerp(aspect.of(views.get(after)), t);
    }

    private DoubleStream steps(Aspect aspect) {
        return IntStream.range(1, views.size()).mapToDouble(i -> step(aspect, i));
    }

    private double step(Aspect aspect, int frame) {
        return aspect.of(views.get(frame)).distanceTo(aspect.of(views.get(frame - 1)));
    }

    private void frame(double seconds) {
        time += seconds;
        times.add(time);
        views.add(rig.advance(seconds, VIEWPORT));
    }
}
