package dev.mirante.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Seeded random values, and comparisons with JOML's. */
final class Samples {
    static final double TOLERANCE = 1e-11;

    private final SplittableRandom random = new SplittableRandom(1974);

    private Samples() {}

    /** Checks a property on the same thousand cases in every run. */
    static void forAll(Consumer<Samples> property) {
        Samples samples = new Samples();
        for (int i = 0; i < 1000; i++) {
            property.accept(samples);
        }
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    Vec2 vec2() {
        return new Vec2(between(-5, 5), between(-5, 5));
    }

    Vec3 vec3() {
        return new Vec3(between(-5, 5), between(-5, 5), between(-5, 5));
    }

    Angle angle() {
        return Angle.degrees(between(-720, 720));
    }

    Quaternion quaternion() {
        return Quaternion.about(vec3(), angle());
    }

    Mat4 rotation() {
        return Transforms.rotation(vec3(), angle());
    }

    /** Returns a well-conditioned affine transform, which mirrors half the time. */
    Mat4 affine() {
        Mat4 scale = Transforms.scale(between(0.5, 2), between(0.5, 2), random.nextBoolean() ? 1.5 : -1.5);
        return Transforms.translation(vec3()).times(rotation()).times(scale).times(rotation());
    }

    Mat4 matrix() {
        return Mat4.ofColumnMajor(random.doubles(16, -2, 2).toArray());
    }

    static Vector3d joml(Vec3 v) {
        return new Vector3d(v.x(), v.y(), v.z());
    }

    static Matrix4d joml(Mat4 m) {
        return new Matrix4d().set(m.toColumnMajor());
    }

    static void assertClose(Vec2 actual, Vec2 expected) {
        assertThat(actual.distanceTo(expected))
                .as("%s against %s", actual, expected)
                .isLessThan(TOLERANCE);
    }

    static void assertClose(Vec3 actual, Vec3 expected) {
        assertThat(actual.distanceTo(expected))
                .as("%s against %s", actual, expected)
                .isLessThan(TOLERANCE);
    }

    static void assertClose(Vec3 actual, Vector3d expected) {
        assertClose(actual, new Vec3(expected.x, expected.y, expected.z));
    }

    static void assertClose(Mat4 actual, Matrix4d expected) {
        assertThat(actual.toColumnMajor()).containsExactly(expected.get(new double[16]), within(TOLERANCE));
    }

    static void assertClose(Mat4 actual, Mat4 expected) {
        assertClose(actual, joml(expected));
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(TOLERANCE));
    }
}
