package dev.mirante.core.animation;

import dev.mirante.core.internal.Blending;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Track;
import dev.mirante.core.scene.Track.Property;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import java.util.Arrays;

/** One property of one node while clips drive it, with the value that it had before: its rest. */
final class Channel {
    record Key(Node node, Property property) {}

    final Key key;

    /** How many playbacks drive this channel. */
    int users;

    private double[] rest;
    private double[] value;
    private double[] offered;

    Channel(Key key) {
        this.key = key;
        Node node = key.node();
        rest = switch (key.property()) {
            case POSITION -> numbers(node.position());
            case ROTATION -> numbers(node.rotation());
            case SCALE -> numbers(node.scale());
            case MORPH_WEIGHTS -> node.morphWeights();
        };
        value = rest.clone();
        offered = rest.clone();
    }

    private static double[] numbers(Vec3 v) {
        return new double[] {v.x(), v.y(), v.z()};
    }

    private static double[] numbers(Quaternion q) {
        return new double[] {q.x(), q.y(), q.z(), q.w()};
    }

    /** Tracks of morph weights may differ in their number. */
    void makeRoomFor(Track track) {
        if (track.width() > rest.length) {
            rest = Arrays.copyOf(rest, track.width());
            value = rest.clone();
            offered = rest.clone();
        }
    }

    void reset() {
        System.arraycopy(rest, 0, value, 0, rest.length);
    }

    /** Sets what the next {@link #blend} goes towards, which is otherwise the rest. */
    void offer(Track track, double seconds) {
        track.sample(seconds, offered);
    }

    void blend(double share) {
        if (share >= 1) {
            System.arraycopy(offered, 0, value, 0, value.length);
        } else if (key.property() == Property.ROTATION) {
            Blending.slerp(value, offered, 0, share);
        } else {
            Blending.lerp(value, offered, 0, value.length, share);
        }
        System.arraycopy(rest, 0, offered, 0, rest.length);
    }

    void write() {
        Node node = key.node();
        switch (key.property()) {
            case POSITION -> node.setPosition(value[0], value[1], value[2]);
            case ROTATION -> node.setRotation(value[0], value[1], value[2], value[3]);
            case SCALE -> node.setScale(value[0], value[1], value[2]);
            case MORPH_WEIGHTS -> node.setMorphWeights(value);
        }
    }
}
