package dev.mirante.cli.flags;

import dev.mirante.core.animation.Player;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Scene;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The pose of a model and the variant of its materials. Without these flags a model stays as it is stored. */
public final class ModelFlags {
    @Option(
            names = "--animation",
            paramLabel = "NAME",
            description = "Pose the model by the clip of this name, or of this number from 0. 'info' lists them.")
    @Nullable
    String animation;

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "The moment within that clip, or within the first. Default: 0.")
    @Nullable
    Double time;

    @Option(names = "--variant", paramLabel = "NAME", description = "Use this variant of the model's materials.")
    @Nullable
    String variant;

    public ModelFlags() {}

    /** Returns whether a clip was asked for. */
    public boolean isAnimated() {
        return animation != null || time != null;
    }

    /** Returns the flags that were given, each with its value, as a saved view keeps them. */
    public Map<String, String> given() {
        Map<String, String> flags = new LinkedHashMap<>();
        Optional.ofNullable(animation).ifPresent(value -> flags.put("--animation", value));
        Optional.ofNullable(time).ifPresent(value -> flags.put("--time", value.toString()));
        Optional.ofNullable(variant).ifPresent(value -> flags.put("--variant", value));
        return flags;
    }

    /** Dresses and poses a scene for a still picture, and returns it. Past the clip's end, its last pose is held. */
    public Scene pose(Scene scene) {
        dress(scene);
        clipOf(scene)
                .ifPresent(clip -> Player.of(scene).play(clip).setLooping(false).seek(seconds()));
        return scene;
    }

    /** Dresses a scene and returns its player, which loops the chosen clip from the chosen moment, or is stopped if there is none. */
    public Player play(Scene scene) {
        dress(scene);
        Player player = Player.of(scene);
        clipOf(scene).ifPresent(clip -> player.play(clip).seek(seconds()));
        return player;
    }

    private void dress(Scene scene) {
        if (variant != null) {
            scene.setVariant(variant);
        }
    }

    private double seconds() {
        if (time != null && !(time >= 0 && Double.isFinite(time))) {
            throw new IllegalArgumentException("--time (" + time + ") must be finite and not negative");
        }
        return time == null ? 0 : time;
    }

    /** A name comes before a number. Clips that share the name, as those of several models may, play together. */
    private Optional<Clip> clipOf(Scene scene) {
        if (!isAnimated()) {
            return Optional.empty();
        }
        List<Clip> clips = scene.clips();
        List<Clip> named =
                clips.stream().filter(clip -> clip.name().equals(animation)).toList();
        if (!named.isEmpty()) {
            return Optional.of(together(named));
        }
        String number = animation == null ? "0" : animation;
        if (number.matches("[0-9]{1,9}") && Integer.parseInt(number) < clips.size()) {
            return Optional.of(clips.get(Integer.parseInt(number)));
        }
        StringJoiner choice = new StringJoiner(", ").setEmptyValue("none");
        for (int i = 0; i < clips.size(); i++) {
            choice.add(
                    clips.get(i).name().isEmpty()
                            ? "" + i
                            : i + " '" + clips.get(i).name() + "'");
        }
        throw new IllegalArgumentException("there is no animation "
                + (animation == null ? "for --time" : "'" + animation + "'") + ": the model has " + choice);
    }

    private static Clip together(List<Clip> clips) {
        return Clip.of(
                        clips.get(0).name(),
                        clips.stream().flatMap(clip -> clip.tracks().stream()).toList())
                .withSeconds(clips.stream().mapToDouble(Clip::seconds).max().orElse(0));
    }
}
