package dev.mirante.benchmarks.clipping;

import dev.mirante.benchmarks.Against;
import dev.mirante.clipping.BoxArray;
import dev.mirante.clipping.CullingVolume;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.Random;
import org.joml.FrustumIntersection;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Lists which of 10,000 scattered boxes a turning camera sees. JOML's culler has only single precision. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class CullBenchmark {
    private static final int COUNT = 10_000;
    private static final int HEADINGS = 360;

    private final BoxArray boxes = new BoxArray(COUNT);
    private final float[] corners = new float[6 * COUNT];
    private final int[] kept = new int[COUNT];
    private final Mat4[] cameras = new Mat4[HEADINGS];
    private final Matrix4f[] jomlCameras = new Matrix4f[HEADINGS];
    private final FrustumIntersection jomlFrustum = new FrustumIntersection();
    private int heading;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        for (int i = 0; i < COUNT; i++) {
            Vec3 min = new Vec3(random.nextDouble(-99, 99), random.nextDouble(-9, 9), random.nextDouble(-99, 99));
            Box box = new Box(min, min.plus(new Vec3(2, 2, 2)));
            boxes.set(i, box);
            for (int axis = 0; axis < 3; axis++) {
                corners[6 * i + axis] = (float) box.min().get(axis);
                corners[6 * i + 3 + axis] = (float) box.max().get(axis);
            }
        }
        for (int i = 0; i < HEADINGS; i++) {
            Matrix4d camera = new Matrix4d().perspective(1, 16.0 / 9, 0.5, 100).rotateY(Math.toRadians(i));
            cameras[i] = Mat4.ofColumnMajor(camera.get(new double[16]));
            jomlCameras[i] = new Matrix4f(camera);
        }
    }

    @Benchmark
    @Against("joml")
    public int mirante() {
        return CullingVolume.of(cameras[nextHeading()]).cull(boxes, kept);
    }

    @Benchmark
    public int joml() {
        jomlFrustum.set(jomlCameras[nextHeading()], false);
        float[] c = corners;
        int count = 0;
        for (int i = 0; i < COUNT; i++) {
            int at = 6 * i;
            if (jomlFrustum.testAab(c[at], c[at + 1], c[at + 2], c[at + 3], c[at + 4], c[at + 5])) {
                kept[count++] = i;
            }
        }
        return count;
    }

    private int nextHeading() {
        heading = (heading + 1) % HEADINGS;
        return heading;
    }
}
