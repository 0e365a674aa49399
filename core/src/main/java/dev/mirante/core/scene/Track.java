package dev.mirante.core.scene;

import dev.mirante.core.internal.Blending;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The keys that one property of a node passes through in a {@link Clip}. Before its first key and after its last, the
 * property stays at that key. A track is immutable, serves every {@link Node#copy copy} of its node, and keeps none of
 * them alive.
 */
public final class Track {
    /** What a track changes. */
    public enum Property {
        /** x, y and z in the parent's space. */
        POSITION,
        /** A quaternion's x, y, z and w. */
        ROTATION,
        /** The factors along x, y and z. */
        SCALE,
        /** A weight for each morph target. */
        MORPH_WEIGHTS
    }

    /** How a value gets from one key to the next, as in glTF. */
    public enum Interpolation {
        /** It stays until the next key's time. */
        STEP,
        /** At a steady rate. A rotation takes the short way. */
        LINEAR,
        /** Along a cubic. Each key has three values: the rate per second coming in, the value, and the rate going out. */
        CUBIC_SPLINE
    }

    /** A sum of frame times that falls this many seconds short of a step has reached it. */
    private static final double ROUNDING = 1e-9;

    private final long lineage;
    private final String nodeName;
    private final Property property;
    private final Interpolation interpolation;
    private final double[] times;
    private final double[] values;
    private final int width;

    private Track(Node node, Property property, Interpolation interpolation, double[] times, double[] values) {
        lineage = node.lineage();
        nodeName = node.name();
        this.property = property;
        this.interpolation = interpolation;
        this.times = times;
        this.values = values;
        int count = times.length * (interpolation == Interpolation.CUBIC_SPLINE ? 3 : 1);
        width = switch (property) {
            case POSITION, SCALE -> 3;
            case ROTATION -> 4;
            case MORPH_WEIGHTS -> Math.max(1, values.length / Math.max(1, count));
        };
        if (count == 0 || values.length != (long) count * width) {
            throw new IllegalArgumentException(values.length + " numbers do not make " + times.length + " "
                    + interpolation + " keys of " + property + ", and a track needs one at least");
        }
        checkKeys();
        if (property == Property.ROTATION && interpolation != Interpolation.CUBIC_SPLINE) {
            for (int at = 0; at < values.length; at += width) {
                Blending.normalize(values, at);
            }
        }
    }

    private void checkKeys() {
        for (int key = 0; key < times.length; key++) {
            if (!Double.isFinite(times[key]) || (key > 0 && times[key] < times[key - 1])) {
                throw new IllegalArgumentException(
                        "times must be finite and in order, but key " + key + " is at " + times[key]);
            }
        }
        for (double value : values) {
            if (!(Math.abs(value) <= Float.MAX_VALUE)) {
                throw new IllegalArgumentException("a key's values must be finite, not " + value);
            }
        }
    }

    /**
     * Returns a track with copies of its keys' times and of their values, key after key. Two keys at one time make a
     * jump.
     *
     * @throws IllegalArgumentException if the times fall, the values do not fit them, or any is not finite
     */
    public static Track of(
            Node node, Property property, Interpolation interpolation, double[] seconds, double... values) {
        return new Track(node, property, interpolation, seconds.clone(), values.clone());
    }

    /** Returns the track that takes a node in straight lines through some positions, each at its time. */
    public static Track positions(Node node, double[] seconds, Vec3... positions) {
        return of(node, Property.POSITION, Interpolation.LINEAR, seconds, numbers(positions));
    }

    /** Returns the track that turns a node through some rotations, each at its time, by the short way. */
    public static Track rotations(Node node, double[] seconds, Quaternion... rotations) {
        double[] values = Arrays.stream(rotations)
                .flatMapToDouble(q -> DoubleStream.of(q.x(), q.y(), q.z(), q.w()))
                .toArray();
        return of(node, Property.ROTATION, Interpolation.LINEAR, seconds, values);
    }

    /** Returns the track that takes a node steadily through some scales, each at its time. */
    public static Track scales(Node node, double[] seconds, Vec3... scales) {
        return of(node, Property.SCALE, Interpolation.LINEAR, seconds, numbers(scales));
    }

    private static double[] numbers(Vec3[] vectors) {
        return Arrays.stream(vectors)
                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                .toArray();
    }

    /** Returns the name of the node that this track was made for. */
    public String nodeName() {
        return nodeName;
    }

    /** Returns what this track changes. */
    public Property property() {
        return property;
    }

    /** Returns how many numbers make one value. */
    public int width() {
        return width;
    }

    /** Returns the time of the last key. */
    public double seconds() {
        return times[times.length - 1];
    }

    long lineage() {
        return lineage;
    }

    /** Writes the value at a time to the start of an array. */
    public void sample(double seconds, double[] into) {
        int key = lastKeyUpTo(interpolation == Interpolation.STEP ? seconds + ROUNDING : seconds);
        boolean between = key + 1 < times.length && seconds > times[key];
        double span = between ? times[key + 1] - times[key] : 0;
        double share = between ? (seconds - times[key]) / span : 0;
        boolean cubic = interpolation == Interpolation.CUBIC_SPLINE;
        System.arraycopy(values, width * (cubic ? 3 * key + 1 : key), into, 0, width);
        if (cubic) {
            if (between) {
                hermite(3 * width * key, span, share, into);
            }
            if (property == Property.ROTATION) {
                Blending.normalize(into, 0);
            }
        } else if (between && interpolation == Interpolation.LINEAR) {
            if (property == Property.ROTATION) {
                Blending.slerp(into, values, width * (key + 1), share);
            } else {
                Blending.lerp(into, values, width * (key + 1), width, share);
            }
        }
    }

    /** Returns the first key if all are later. */
    private int lastKeyUpTo(double seconds) {
        int low = 0;
        for (int high = times.length - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= seconds) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void hermite(int key, double span, double t, double[] into) {
        double toNext = t * t * (3 - 2 * t);
        double leaving = span * t * (t - 1) * (t - 1);
        double arriving = span * t * t * (t - 1);
        for (int k = 0; k < width; k++) {
            into[k] = (1 - toNext) * values[key + width + k]
                    + leaving * values[key + 2 * width + k]
                    + arriving * values[key + 3 * width + k]
                    + toNext * values[key + 4 * width + k];
        }
    }
}
