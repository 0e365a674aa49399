package dev.mirante.camera.director;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.Rig;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.projection.internal.Require;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds any number of rigs as shots, and gives one view for each frame. The shot with the highest priority is live;
 * among equals, the one that was given its priority last. When another becomes live, the director cuts or blends to it.
 *
 * <pre>{@code
 * Director director = new Director().add(overShoulder, 1).add(map, 0);
 * director.setPriority(map, mapKeyIsHeld ? 2 : 0);
 * draw(director.advance(seconds, viewport));
 * }</pre>
 *
 * <p>The director advances each of its shots once in a frame, live or not, so both ends of a blend may move. It is a
 * rig itself, and so can be shaken, or be a shot of another director. It serves one thread at a time.
 */
public final class Director implements Rig {
    /** A rival must score this many times as much as the live shot, so that near ties do not go to and fro. */
    private static final double CLEARLY_BETTER = 1.2;

    /** A row of the table of transitions. Null stands for any shot. */
    private record Change(@Nullable Rig from, @Nullable Rig to) {}

    /** In the order in which they were given. */
    private final Map<Rig, Integer> priorities = new LinkedHashMap<>();

    private final Map<Change, Transition> table = new HashMap<>();
    private final Mixer mixer = new Mixer();
    private Transition usual = Transition.straight(1);
    private @Nullable Judge judge;
    private double leastSeconds;
    private @Nullable Rig live;
    private double liveSeconds;
    private boolean rivalWaits;
    /** Whether a shot or a priority has changed since the last frame. */
    private boolean undecided;

    /** Creates a director with no shots. */
    public Director() {}

    /**
     * Adds a shot, and returns this director.
     *
     * @throws IllegalArgumentException if it is here already
     */
    public Director add(Rig shot, int priority) {
        if (priorities.containsKey(Objects.requireNonNull(shot, "shot")) || shot.equals(this)) {
            throw new IllegalArgumentException(shot + " is this director, or one of its shots already");
        }
        priorities.put(shot, priority);
        undecided = true;
        return this;
    }

    /**
     * Takes a shot away, if it is here, and returns this director. If it is on the screen, it runs on until the blend
     * from it is over. Its rows of the table of transitions stay, for when it is added again.
     */
    public Director remove(Rig shot) {
        undecided |= priorities.remove(shot) != null;
        return this;
    }

    /**
     * Sets a shot's priority, and returns this director. Setting the one that it has changes nothing.
     *
     * @throws IllegalArgumentException if it has not been added
     */
    public Director setPriority(Rig shot, int priority) {
        Integer before = priorities.get(shot);
        if (before == null) {
            throw new IllegalArgumentException(shot + " is not a shot of this director: add it first");
        }
        return before == priority ? this : remove(shot).add(shot, priority);
    }

    /** Sets the transition where the table has none, and returns this director. At first it is straight, for 1 s. */
    public Director setTransition(Transition transition) {
        usual = transition;
        return this;
    }

    /** Sets the transition from one shot to another, which comes before any other row, and returns this director. */
    public Director setTransition(Rig from, Rig to, Transition transition) {
        table.put(new Change(from, to), transition);
        return this;
    }

    /** Sets the transition from any shot to one, and returns this director. */
    public Director setTransitionTo(Rig to, Transition transition) {
        table.put(new Change(null, to), transition);
        return this;
    }

    /** Sets the transition from one shot to any that has no row of its own, and returns this director. */
    public Director setTransitionFrom(Rig from, Transition transition) {
        table.put(new Change(from, null), transition);
        return this;
    }

    /** Sets the world's up for blends, and returns this director. Otherwise it is Y or Z, as suits the shots. */
    public Director setUp(Vec3 up) {
        mixer.setUp(Require.direction("up", up));
        return this;
    }

    /**
     * Lets a judge choose among the shots that share the highest priority, and returns this director. Each is scored on
     * its {@linkplain Rig#findTarget target}, or else on its camera's pivot. A rival must be a fifth better than the
     * live shot.
     *
     * @param leastSeconds how long a shot stays live before the judge may change it; a higher priority does not wait
     */
    public Director setJudge(Judge judge, double leastSeconds) {
        this.leastSeconds = Transition.checkSeconds("least seconds", leastSeconds);
        this.judge = judge;
        undecided = true;
        return this;
    }

    /**
     * {@inheritDoc}
     *
     * @throws IllegalStateException if no shot was ever added; after the last is removed, it stays on the screen
     */
    @Override
    public View advance(double seconds, Viewport viewport) {
        Transition.checkSeconds("seconds", seconds);
        Map<Rig, View> views = new HashMap<>();
        for (Rig shot : List.copyOf(priorities.keySet())) {
            views.put(shot, shot.advance(seconds, viewport));
        }
        // A shot that has been removed is advanced only while it is on the screen.
        Function<Rig, View> viewOf = shot -> views.computeIfAbsent(shot, rig -> rig.advance(seconds, viewport));
        Rig chosen = choose(viewOf);
        if (!chosen.equals(live)) {
            mixer.start(chosen, transitionTo(chosen));
            live = chosen;
            liveSeconds = 0;
        }
        liveSeconds += seconds;
        undecided = false;
        return mixer.advance(seconds, viewOf);
    }

    /** Returns the shot that the last frame showed or was blending to, or nothing before the first frame. */
    public Optional<Rig> live() {
        return Optional.ofNullable(live);
    }

    /** Returns whether the last frame was part of a blend. */
    public boolean isBlending() {
        return mixer.isBlending();
    }

    /** Returns whether a change of shot is due or under way, or the live shot moves. */
    @Override
    public boolean isMoving() {
        return undecided || rivalWaits || isBlending() || (live != null && live.isMoving());
    }

    /** Returns the live shot's target. */
    @Override
    public Optional<Vec3> findTarget() {
        return live().flatMap(Rig::findTarget);
    }

    /** Tells every shot, drops any blend, and cuts to whichever shot is live in the next frame. */
    @Override
    public void teleport() {
        Stream.concat(priorities.keySet().stream(), mixer.shots().stream())
                .distinct()
                .forEach(Rig::teleport);
        if (!priorities.isEmpty()) {
            mixer.clear();
            live = null;
            undecided = true;
        }
    }

    private Rig choose(Function<Rig, View> viewOf) {
        rivalWaits = false;
        if (priorities.isEmpty()) {
            return live().orElseThrow(() -> new IllegalStateException("a director needs at least one shot"));
        }
        int highest = Collections.max(priorities.values());
        List<Rig> equals = priorities.keySet().stream()
                .filter(shot -> Objects.equals(priorities.get(shot), highest))
                .toList();
        return judge == null || equals.size() == 1 ? equals.get(equals.size() - 1) : best(equals, judge, viewOf);
    }

    private Rig best(List<Rig> equals, Judge by, Function<Rig, View> viewOf) {
        Rig best = equals.get(0);
        double bestScore = 0;
        double liveScore = 0;
        for (Rig shot : equals) {
            View view = viewOf.apply(shot);
            double score = shot.findTarget()
                    .or(view.camera()::pivot)
                    .map(target -> by.score(view, target))
                    .orElse(0.0);
            if (score >= bestScore) {
                best = shot;
                bestScore = score;
            }
            liveScore = shot.equals(live) ? score : liveScore;
        }
        if (live == null || !equals.contains(live)) {
            return best;
        }
        boolean better = bestScore > CLEARLY_BETTER * liveScore;
        rivalWaits = better && liveSeconds < leastSeconds;
        return better && !rivalWaits ? best : live;
    }

    private Transition transitionTo(Rig chosen) {
        return Stream.of(new Change(live, chosen), new Change(null, chosen), new Change(live, null))
                .filter(table::containsKey)
                .findFirst()
                .map(table::get)
                .orElse(usual);
    }
}
