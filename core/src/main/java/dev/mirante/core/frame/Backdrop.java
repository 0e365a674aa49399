package dev.mirante.core.frame;

import dev.mirante.camera.Pose;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.light.Illumination;
import dev.mirante.core.light.LampTerms;
import dev.mirante.core.light.Surroundings;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.sky.Equirect;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec3;
import org.jspecify.annotations.Nullable;

/** The light behind all surfaces: the ground's shadow, over the environment if that is shown. */
final class Backdrop {
    final Surroundings surroundings;
    private final Plan plan;
    private final Floor floor;
    private final Illumination light;
    private final boolean ground;

    Backdrop(Plan plan, SceneCaches kept, Passes passes, Workers workers) {
        this.plan = plan;
        floor = kept.floor;
        ground = plan.options.hasGround() && !kept.casters.bounds().isEmpty();
        light = new Illumination(plan.scene, plan.view.pose(), plan.options, ground ? kept.shadows : null);
        surroundings = new Surroundings(() -> light);
        if (ground) {
            floor.update(plan, kept.casters, SceneCaches.depthPassOf(plan.scene, passes), workers);
        }
    }

    boolean isEmpty() {
        return !ground && !plan.options.hasEnvironmentBackground();
    }

    /** Returns the colour behind a pixel that surfaces cover by some share. */
    Rgba at(Sight sight, Scalar x, Scalar y, Scalar covered) {
        Triple step = sight.step(x, y);

        Rgba far = Rgba.CLEAR;
        if (plan.options.hasEnvironmentBackground()) {
            Environment environment = plan.options.environment().orElseThrow();
            // Hidden pixels all read one place, which costs next to nothing.
            Scalar uncovered = Scalar.ONE.isAbove(covered);
            Triple open = Triple.ONE.mix(Triple.ZERO, uncovered).plus(step.times(uncovered));
            Triple seen = Equirect.read(environment.picture(), surroundings.turned(open));
            far = Rgba.covering(
                    seen.times(environment.strength()), step.dot(step).isAbove(0));
        }
        return ground ? new Rgba(Triple.ZERO, shadow(sight.origin(x, y), step, covered)).over(far) : far;
    }

    /** Returns the share of its light that a matte floor loses where a line of sight meets it from above. */
    private Scalar shadow(Triple origin, Triple step, Scalar covered) {
        Pose eye = plan.view.pose();
        Vec3 upInEye = eye.directionToEye(floor.axes().back());
        Triple up = Triple.of(upInEye);
        Scalar fall = step.dot(up).negated();
        Scalar depth =
                origin.dot(up).plus(floor.axes().toEye(eye.position()).z()).over(fall.max(1e-6));
        Scalar meets = fall.isAbove(1e-6).times(plan.view.isParallel() ? Scalar.ONE : depth.isAbove(0));
        // No shadow is looked up where the floor is hidden.
        Triple normal = up.times(meets.times(Scalar.ONE.isAbove(covered)));
        Triple point = origin.plus(step.times(depth.times(meets)));

        Scalar allRound = surroundings.matte(up).luminance();
        Scalar open = fromLamps(point, up, null).plus(allRound);
        Scalar shaded = fromLamps(point, up, new LampTerms.Receiver(up, normal, Scalar.ZERO))
                .plus(allRound.times(floor.openSkyAt(point, eye)));
        return open.minus(shaded).over(open.plus(1e-20)).saturated().times(meets);
    }

    private Scalar fromLamps(Triple point, Triple up, LampTerms.@Nullable Receiver receiver) {
        return new LampTerms(() -> light, point, receiver)
                .sum(lamp -> lamp.color().times(up.dot(lamp.direction()).positive()))
                .luminance();
    }
}
