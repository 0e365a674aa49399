package dev.mirante.benchmarks.lwjgl;

import dev.mirante.camera.View;
import java.util.Arrays;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;

/** The balls that are in a perspective view, from near to far, so that the depth test spares hidden pixels shading. */
final class DepthOrder {
    private final Matrix4f clipFromWorld = new Matrix4f();
    private final FrustumIntersection frustum = new FrustumIntersection();
    private final long[] keys;
    private int size;

    DepthOrder(int capacity) {
        keys = new long[capacity];
    }

    void begin(View view) {
        frustum.set(clipFromWorld.set(view.clipFromWorld().toColumnMajorFloats()));
        size = 0;
    }

    void offer(int index, float x, float y, float z, float radius) {
        if (frustum.testSphere(x, y, z, radius)) {
            Matrix4f m = clipFromWorld;
            float depth = Math.max(0, m.m03() * x + m.m13() * y + m.m23() * z + m.m33());
            keys[size++] = ((long) Float.floatToRawIntBits(depth) << 32) | index;
        }
    }

    /** Returns how many are in view. */
    int sort() {
        Arrays.sort(keys, 0, size);
        return size;
    }

    int get(int rank) {
        return (int) keys[rank];
    }
}
