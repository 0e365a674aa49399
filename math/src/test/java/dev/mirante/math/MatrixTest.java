package dev.mirante.math;

import static dev.mirante.math.Samples.assertClose;
import static dev.mirante.math.Samples.forAll;
import static dev.mirante.math.Samples.joml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    @Test
    void productsAndDeterminantsAgreeWithJoml() {
        forAll(any -> {
            Mat4 a = any.matrix();
            Mat4 b = any.matrix();
            assertClose(a.times(b), joml(a).mul(joml(b)));
            assertClose(a.transposed(), joml(a).transpose());
            assertClose(a.determinant(), joml(a).determinant());
            assertClose(a.linear().determinant(), joml(a).determinant3x3());
        });
    }

    @Test
    void inversesAgreeWithJoml() {
        forAll(any -> {
            Mat4 a = any.affine();
            assertClose(a.inverse(), joml(a).invert());
            assertThat(a.inverse().isAffine()).isTrue();
            assertClose(Mat4.affine(a.normalMatrix(), Vec3.ZERO), joml(a).normal());
            Mat4 b = any.matrix();
            assertClose(b.times(b.inverse()), Mat4.IDENTITY);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e-9, 1e9, 1e100})
    void neitherScaleNorDistanceMakesAMatrixSingular(double size) {
        forAll(any -> {
            Mat4 turn = any.rotation();
            Mat4 stretch = Transforms.scale(size, 1, 1 / size);
            Mat4 far = Transforms.translation(any.vec3().times(2e7));
            assertClose(
                    far.times(turn).times(stretch).inverse().times(far).linear().row(1),
                    turn.column(1).xyz());
            assertClose(stretch.times(turn).inverse().times(stretch), turn.transposed());
        });
    }

    @Test
    void aDeepPerspectiveFarFromTheOriginHasAnInverse() {
        Mat4 projection =
                Mat4.ofColumnMajor(new Matrix4d().perspective(1, 1.5, 0.01, 1e9).get(new double[16]));
        forAll(any -> {
            Vec3 eye = any.vec3().times(4e6);
            Mat4 clipFromWorld = projection.times(any.rotation()).times(Transforms.translation(eye.negated()));
            Vec3 onNearPlane = clipFromWorld.inverse().transformPoint(new Vec3(0, 0, -1));
            assertThat(onNearPlane.distanceTo(eye)).isBetween(0.0099, 0.0101);
        });
    }

    @Test
    void aFlatteningTransformIsSingularEvenWhenRoundingHidesIt() {
        forAll(any -> {
            Mat4 flat = any.affine().times(Transforms.scale(1, 0, 1)).times(any.affine());
            assertThatThrownBy(flat::inverse).as("%s", flat).isInstanceOf(SingularMatrixException.class);
            assertThatThrownBy(flat::normalMatrix).as("%s", flat).isInstanceOf(SingularMatrixException.class);
        });
    }

    @Test
    void entriesMustBeFiniteAndSixteen() {
        assertThatThrownBy(() -> Transforms.scale(Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> Mat4.ofColumnMajor(1, 2, 3)).hasMessageContaining("not 3");
    }

    @Test
    void exportedFloatsAreWhatJomlReads() {
        Matrix4f exported = new Matrix4f().set(Transforms.translation(1, 2, 3).toColumnMajorFloats());
        assertThat(exported.transformPosition(new Vector3f())).isEqualTo(new Vector3f(1, 2, 3));
    }

    @Test
    void aMatrixDoesNotShareTheArrayItWasMadeFrom() {
        double[] entries = Mat4.IDENTITY.toColumnMajor();
        Mat4 copy = Mat4.ofColumnMajor(entries);
        entries[0] = 7;
        assertThat(copy).isEqualTo(Transforms.scale(1)).isEqualTo(Mat4.IDENTITY);
    }

    @Test
    void pointsInBulkLandWhereJomlPutsThem() {
        Mat4 projective = Mat4.ofColumnMajor(1, 0, 0, 0.01, 0, 2, 0, 0.02, 0, 0, 3, 0.03, 4, 5, 6, 2);
        forAll(any -> {
            for (Mat4 m : new Mat4[] {any.affine(), projective}) {
                Vec3 p = any.vec3();
                double[] points = {0, 0, 0, p.x(), p.y(), p.z()};
                m.transformPoints(points, points);
                assertClose(new Vec3(points[3], points[4], points[5]), joml(m).transformProject(joml(p)));
                assertClose(m.transformPoint(p), joml(m).transformProject(joml(p)));
            }
        });
    }

    @Test
    void pointsInColumnsLandWhereJomlPutsThem() {
        double[][] points = new double[3][1300];
        Arrays.setAll(points, axis -> new Random(axis).doubles(1300, -9, 9).toArray());
        double[][] images = new double[3][1300];
        for (double perspective : new double[] {0, 0.01}) {
            Mat4 m = Mat4.ofColumnMajor(1, 2, 3, perspective, 4, 5, 6, 0, 7, 8, -9, -perspective, 4, 5, 6, 1);
            m.transformPoints(points, images);
            for (int i = 0; i < 1300; i++) {
                Vec3 p = new Vec3(points[0][i], points[1][i], points[2][i]);
                assertClose(new Vec3(images[0][i], images[1][i], images[2][i]), joml(m).transformProject(joml(p)));
            }
        }
    }

    @Test
    void columnsCannotBeTransformedInPlace() {
        double[][] points = new double[3][2];

        assertThatThrownBy(() -> Mat4.IDENTITY.transformPoints(points, points)).hasMessageContaining("six arrays");
    }
}
