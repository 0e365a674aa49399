package dev.mirante.math;

import static dev.mirante.math.Samples.assertClose;
import static dev.mirante.math.Samples.forAll;
import static dev.mirante.math.Samples.joml;
import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;

class QuaternionTest {
    @Test
    void productsAndInterpolationAgreeWithJoml() {
        forAll(any -> {
            Quaternion a = any.quaternion();
            Quaternion b = any.quaternion();
            Vec3 v = any.vec3();
            assertClose(a.rotate(v), peer(a).transform(joml(v)));
            assertClose(a.times(b).toMat4(), new Matrix4d().rotation(peer(a).mul(peer(b))));
            assertClose(a.slerp(b, 0.3).toMat4(), new Matrix4d().rotation(peer(a).slerp(peer(b), 0.3)));
            assertClose(a.inverse().rotate(a.rotate(v)), v);
        });
    }

    @Test
    void aRotationSurvivesTheWayThroughAMatrixOrAnAxis() {
        forAll(any -> {
            for (Quaternion q : new Quaternion[] {any.quaternion(), Quaternion.about(any.vec3(), Angle.degrees(180))}) {
                assertClose(Quaternion.of(q.toMat3()).toMat4(), q.toMat4());
                assertClose(Transforms.rotation(q.axis(), q.angle()), q.toMat4());
            }
        });
    }

    @Test
    void theShortestRotationArrivesEvenFromTheOppositeDirection() {
        forAll(any -> {
            Vec3 from = any.vec3();
            Vec3 opposite = from.times(-any.between(0.1, 9));
            Vec3 nearlyOpposite = opposite.plus(any.vec3().times(Math.pow(10, any.between(-17, -5))));
            for (Vec3 to : new Vec3[] {any.vec3(), from, opposite, nearlyOpposite}) {
                Quaternion turn = Quaternion.between(from, to);
                assertClose(turn.rotate(from.normalized()), to.normalized());
                assertClose(turn.angle().inRadians(), from.angleTo(to).inRadians());
            }
        });
    }

    @Test
    void aLongProductDoesNotDrift() {
        Quaternion step = Quaternion.about(new Vec3(1, 2, 3), Angle.degrees(0.1));
        Quaternion total = Quaternion.IDENTITY;
        for (int i = 0; i < 36_000; i++) {
            total = total.times(step);
        }
        assertThat(total.angle().inDegrees()).isLessThan(1e-9);
    }

    private static Quaterniond peer(Quaternion q) {
        return new Quaterniond(q.x(), q.y(), q.z(), q.w());
    }
}
