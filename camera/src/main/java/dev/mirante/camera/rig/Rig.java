package dev.mirante.camera.rig;

import dev.mirante.camera.View;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A camera that moves over time, and gives one view for each frame. Any rig can be a director's shot, and some rigs
 * work on the view of another. A rig has one owner, which alone advances it: the program, a director or an outer rig.
 *
 * <pre>{@code
 * Rig overhead = (seconds, viewport) -> View.of(LookAt.of(player().plus(offset), player()), lens, viewport);
 * }</pre>
 */
@FunctionalInterface
public interface Rig {
    /**
     * Lets some time pass, and returns the view for a viewport. Where the rig goes must not depend on how the time is
     * cut into frames.
     *
     * @param seconds the time since the last call, finite and not negative; 0 gives the present view
     */
    View advance(double seconds, Viewport viewport);

    /** Returns whether time alone would change the view, with no input and a target that stands still. */
    default boolean isMoving() {
        return false;
    }

    /** Returns the point that this rig is meant to show, if it knows one. */
    default Optional<Vec3> findTarget() {
        return Optional.empty();
    }

    /** Says that the target has jumped, as at a respawn. The next view is at its new place, with no flight there. */
    default void teleport() {}

    /** Returns the rig that stands still at a view. */
    static Rig of(View view) {
        return (seconds, viewport) -> viewport.equals(view.viewport()) ? view : view.withViewport(viewport);
    }

    /** Returns the rig that stands still at a view, and is judged by how well it sees a target. */
    static Rig of(View view, Supplier<Vec3> target) {
        Rig still = of(view);
        return new Rig() {
            @Override
            public View advance(double seconds, Viewport viewport) {
                return still.advance(seconds, viewport);
            }

            @Override
            public Optional<Vec3> findTarget() {
                return Optional.of(target.get());
            }
        };
    }
}
