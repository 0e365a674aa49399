package dev.mirante.core.animation;

import dev.mirante.core.animation.Playback.Binding;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Plays clips on one model, and fades from one to the next. The pose depends on the seconds that have passed, and not
 * on how they were divided into frames.
 *
 * <pre>{@code
 * Player player = Player.of(fox);
 * player.play("Walk");
 * player.crossFade("Run", 0.3);   // when the fox is startled
 * player.update(seconds);         // in every frame, before drawing
 * }</pre>
 *
 * <p>A player sets the nodes' positions, rotations, scales and morph weights, as a program could. It leaves alone what
 * no playing clip has a track for, and puts back what it found when no clip needs a property any longer. It serves one
 * thread, and must not be used while the scene is being drawn.
 */
public final class Player {
    private final Supplier<List<Node>> nodes;
    private final Supplier<List<Clip>> clips;

    /** Each fades in over all before it, which are dropped when it is whole. */
    private final List<Playback> playbacks = new ArrayList<>();

    private final List<Channel> channels = new ArrayList<>();
    private final Map<Channel.Key, Channel> channelsByKey = new HashMap<>();

    private Player(Supplier<List<Node>> nodes, Supplier<List<Clip>> clips) {
        this.nodes = nodes;
        this.clips = clips;
    }

    /** Returns a player for a node and those below it. */
    public static Player of(Node model) {
        return new Player(model::nodes, model::clips);
    }

    /** Returns a player for the nodes of a scene. Copies of one model within it move alike. */
    public static Player of(Scene scene) {
        return new Player(scene::nodes, scene::clips);
    }

    /**
     * Starts the model's clip of a name at once, in place of any other.
     *
     * @throws IllegalArgumentException if it has none of that name
     */
    public Playback play(String name) {
        return crossFade(name, 0);
    }

    /**
     * Starts a clip at once, in place of any other.
     *
     * @throws IllegalArgumentException if it has tracks, but none for a node of this model
     */
    public Playback play(Clip clip) {
        return crossFade(clip, 0);
    }

    /** Starts the model's clip of a name, and fades to it over some seconds. */
    public Playback crossFade(String name, double seconds) {
        List<Clip> all = clips.get();
        for (Clip clip : all) {
            if (clip.name().equals(name)) {
                return crossFade(clip, seconds);
            }
        }
        String names = all.stream().map(clip -> "'" + clip.name() + "'").collect(Collectors.joining(", "));
        throw new IllegalArgumentException(
                "there is no clip '" + name + "': the model has " + (all.isEmpty() ? "none" : names));
    }

    /** Starts a clip, and fades to it over some seconds. Whatever was playing or fading goes on meanwhile. */
    public Playback crossFade(Clip clip, double seconds) {
        Checks.notNegative("seconds", seconds);
        Playback playback = new Playback(clip, bind(clip), seconds, this::showPose);
        playbacks.add(playback);
        showPose();
        return playback;
    }

    /** Stops all clips, and puts the nodes back as they were before. */
    public void stop() {
        dropFirst(playbacks.size());
    }

    /** Returns the playback that was started last, unless the player is stopped. */
    public Optional<Playback> current() {
        return playbacks.isEmpty() ? Optional.empty() : Optional.of(last());
    }

    /** Lets some seconds pass, and poses the nodes. It allocates nothing. */
    public void update(double seconds) {
        double left = Checks.notNegative("seconds", seconds);
        boolean stalled = false;
        while (!playbacks.isEmpty()) {
            Playback current = last();
            double step = Math.min(left, current.untilEnd());
            for (int i = 0; i < playbacks.size(); i++) {
                playbacks.get(i).advance(step);
            }
            left -= step;
            // Clips of no length that start each other would never use up the time.
            boolean again = stalled && step < Playback.ROUNDING;
            stalled = step < Playback.ROUNDING;
            if (again || !current.reportEnd()) {
                break;
            }
        }
        showPose();
    }

    private Playback last() {
        return playbacks.get(playbacks.size() - 1);
    }

    private List<Binding> bind(Clip clip) {
        Map<Track, List<Node>> targets = clip.targetsAmong(nodes.get());
        if (targets.isEmpty() && !clip.tracks().isEmpty()) {
            throw new IllegalArgumentException(
                    clip + " moves none of this player's nodes: its first track is for node '"
                            + clip.tracks().get(0).nodeName() + "'");
        }
        List<Binding> bindings = new ArrayList<>();
        targets.forEach((track, found) -> {
            for (Node node : found) {
                Channel channel = channelsByKey.computeIfAbsent(new Channel.Key(node, track.property()), Channel::new);
                if (channel.users++ == 0) {
                    channels.add(channel);
                }
                channel.makeRoomFor(track);
                bindings.add(new Binding(track, channel));
            }
        });
        return bindings;
    }

    private void showPose() {
        for (int i = playbacks.size() - 1; i > 0; i--) {
            if (playbacks.get(i).share() == 1) {
                dropFirst(i);
                break;
            }
        }
        for (int i = 0; i < channels.size(); i++) {
            channels.get(i).reset();
        }
        for (int i = 0; i < playbacks.size(); i++) {
            blendIn(playbacks.get(i));
        }
        for (int i = 0; i < channels.size(); i++) {
            channels.get(i).write();
        }
    }

    private void blendIn(Playback playback) {
        for (int i = 0; i < playback.bindings.size(); i++) {
            Binding binding = playback.bindings.get(i);
            binding.channel().offer(binding.track(), playback.time());
        }
        double share = playback.share();
        for (int i = 0; i < channels.size(); i++) {
            channels.get(i).blend(share);
        }
    }

    private void dropFirst(int count) {
        List<Playback> dropped = playbacks.subList(0, count);
        for (Playback playback : dropped) {
            for (Binding binding : playback.bindings) {
                Channel channel = binding.channel();
                if (--channel.users == 0) {
                    channel.reset();
                    channel.write();
                    channelsByKey.remove(channel.key);
                }
            }
        }
        dropped.clear();
        channels.removeIf(channel -> channel.users == 0);
    }
}
