package dev.mirante.cli.viewer;

import dev.mirante.cli.flags.ModelFlags;
import dev.mirante.core.animation.Playback;
import dev.mirante.core.animation.Player;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Scene;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Plays, pauses, steps and chooses among the clips of the viewer's models. */
public final class Clips {
    private static final double STEP_SECONDS = 1.0 / 30;

    private final List<Clip> clips;
    private final Player player;
    private final Map<String, String> flags;
    private boolean paused;
    private boolean posed;

    /** Dresses and poses a scene as the flags say. A clip that they choose starts to play. */
    public Clips(Scene scene, ModelFlags given) {
        clips = scene.clips();
        player = given.play(scene);
        flags = new LinkedHashMap<>(given.given());
    }

    boolean isPlaying() {
        return !paused
                && player.current().filter(run -> run.clip().seconds() > 0).isPresent();
    }

    /** Lets some time pass, and returns whether the pose has changed since the last call. */
    boolean update(double seconds) {
        boolean changed = posed || isPlaying();
        if (isPlaying()) {
            player.update(seconds);
        }
        posed = false;
        return changed;
    }

    void playOrPause() {
        paused = player.current().isPresent() && !paused;
        started();
    }

    /** Pauses, some thirtieths of a second further on or back. */
    void step(int steps) {
        paused = true;
        started().ifPresent(run -> run.seek(run.time() + steps * STEP_SECONDS));
    }

    /** Goes some places on in the ring of the clips and the stored pose. */
    void choose(int steps) {
        int present = player.current().map(run -> placeOf(run.clip())).orElse(clips.size());
        start(Math.floorMod(present + steps, clips.size() + 1));
    }

    private Optional<Playback> started() {
        if (player.current().isEmpty()) {
            start(0);
        }
        posed = true;
        return player.current();
    }

    private void start(int place) {
        posed = true;
        flags.keySet().removeAll(List.of("--animation", "--time"));
        if (place == clips.size()) {
            player.stop();
            return;
        }
        String name = clips.get(place).name();
        boolean unique = !name.isEmpty()
                && clips.stream().filter(clip -> clip.name().equals(name)).count() == 1;
        flags.put("--animation", unique ? name : Integer.toString(place));
        player.play(clips.get(place));
    }

    /** The flags may have joined several clips of one name into a new one. */
    private int placeOf(Clip clip) {
        return clips.contains(clip)
                ? clips.indexOf(clip)
                : clips.stream().map(Clip::name).toList().indexOf(clip.name());
    }

    /** Returns the flags that give the present pose and materials. */
    Map<String, String> flags() {
        player.current().ifPresent(run -> flags.put("--time", Double.toString(run.time())));
        return flags;
    }

    /** Returns a line about what plays, which is empty if the models have no clips. */
    String describe() {
        return player.current()
                .map(run -> String.format(
                        Locale.ROOT,
                        "%s%s %.2f of %.2f s",
                        run.clip().name().isEmpty()
                                ? "clip " + placeOf(run.clip())
                                : run.clip().name(),
                        paused ? " paused at" : "",
                        run.time(),
                        run.clip().seconds()))
                .orElse(
                        clips.isEmpty()
                                ? ""
                                : "Space plays "
                                        + (clips.size() == 1 ? "its clip" : "the first of " + clips.size() + " clips"));
    }
}
