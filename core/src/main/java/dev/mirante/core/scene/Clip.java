package dev.mirante.core.scene;

import dev.mirante.core.internal.Checks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A named movement, such as a walk: tracks that run side by side from time 0. A clip is immutable, and one serves all
 * copies of a model. The {@code Player} of {@code dev.mirante.core.animation} plays it.
 *
 * <pre>{@code
 * Quaternion ajar = Quaternion.about(Vec3.Y, Angle.degrees(80));
 * Clip open = Clip.of("open", Track.rotations(door, new double[] {0, 1.5}, Quaternion.IDENTITY, ajar));
 * }</pre>
 */
public final class Clip {
    private final String name;
    private final List<Track> tracks;
    private final double seconds;

    private Clip(String name, List<Track> tracks, double seconds) {
        this.name = name;
        this.tracks = List.copyOf(tracks);
        this.seconds = seconds;
    }

    /** Returns the clip of some tracks, which lasts until their last key. Of two for one property, the later counts. */
    public static Clip of(String name, List<Track> tracks) {
        return new Clip(
                name, tracks, tracks.stream().mapToDouble(Track::seconds).reduce(0, Math::max));
    }

    /** Returns the clip of some tracks, which lasts until their last key. */
    public static Clip of(String name, Track... tracks) {
        return of(name, List.of(tracks));
    }

    /** Returns this clip cut short, or with a rest at its end. */
    public Clip withSeconds(double seconds) {
        return new Clip(name, tracks, Checks.notNegative("seconds", seconds));
    }

    /** Returns the name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns how long this clip lasts. */
    public double seconds() {
        return seconds;
    }

    /** Returns the tracks. */
    public List<Track> tracks() {
        return tracks;
    }

    /**
     * Returns the nodes, among some, that each track moves: the one that it was made for, and copies of that. If no
     * track finds any, nodes are matched by their names, so that a clip from one file can move a model from another.
     * Tracks that move nothing are left out.
     */
    public Map<Track, List<Node>> targetsAmong(List<Node> nodes) {
        Map<Track, List<Node>> own = match(nodes, Node::lineage, Track::lineage);
        return !own.isEmpty()
                ? own
                : match(nodes.stream().filter(node -> !node.name().isEmpty()).toList(), Node::name, Track::nodeName);
    }

    private <K> Map<Track, List<Node>> match(List<Node> nodes, Function<Node, K> ofNode, Function<Track, K> ofTrack) {
        Map<K, List<Node>> byKey = nodes.stream().collect(Collectors.groupingBy(ofNode));
        Map<Track, List<Node>> targets = new LinkedHashMap<>();
        for (Track track : tracks) {
            List<Node> found = byKey.get(ofTrack.apply(track));
            if (found != null) {
                targets.put(track, found);
            }
        }
        return targets;
    }

    @Override
    public String toString() {
        return "clip '" + name + "'";
    }
}
