package dev.mirante.camera.rig;

import java.util.ArrayDeque;
import java.util.Deque;

/** The least value of the last few moments. */
final class Hold {
    private record Sample(double time, double value) {}

    /** Rising from the oldest to the newest: a sample with a lower one after it can never be the least. */
    private final Deque<Sample> samples = new ArrayDeque<>();

    private double now;

    /** Takes the value after some more seconds, and returns the least within a window of time that ends now. */
    double least(double value, double seconds, double window) {
        now += seconds;
        while (!samples.isEmpty() && samples.getLast().value() >= value) {
            samples.removeLast();
        }
        samples.addLast(new Sample(now, value));
        while (samples.getFirst().time() < now - window) {
            samples.removeFirst();
        }
        return samples.getFirst().value();
    }

    void clear() {
        samples.clear();
    }
}
