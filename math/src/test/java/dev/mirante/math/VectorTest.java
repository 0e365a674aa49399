package dev.mirante.math;

import static dev.mirante.math.Samples.assertClose;
import static dev.mirante.math.Samples.forAll;
import static dev.mirante.math.Samples.joml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorTest {
    @Test
    void arithmeticAgreesWithJoml() {
        forAll(any -> {
            Vec3 a = any.vec3();
            Vec3 b = any.vec3();
            assertClose(a.cross(b), joml(a).cross(joml(b)));
            assertClose(a.dot(b), joml(a).dot(joml(b)));
            assertClose(a.normalized(), joml(a).normalize());
            assertClose(a.lerp(b, 0.3), joml(a).lerp(joml(b), 0.3));
            assertClose(a.angleTo(b).inRadians(), joml(a).angle(joml(b)));
            assertClose(a.perpendicular().dot(a), 0);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.MIN_VALUE, 1e-310, 1e-200, 1e200, Double.MAX_VALUE})
    void vectorsOfAnySizeHaveADirection(double size) {
        double third = Math.sqrt(1 / 3.0);
        assertClose(new Vec3(size, size, -size).normalized(), new Vec3(third, third, -third));
        assertClose(new Vec2(size, -size).normalized(), new Vec2(Math.sqrt(0.5), -Math.sqrt(0.5)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void aVectorWithNoDirectionGivesANamedError(double x) {
        assertThatThrownBy(new Vec3(x, 0, 0)::normalized).isInstanceOf(ZeroVectorException.class);
        assertThatThrownBy(new Vec2(x, 0)::normalized).isInstanceOf(ZeroVectorException.class);
        assertThatThrownBy(() -> new Quaternion(x, 0, 0, 0)).isInstanceOf(ZeroVectorException.class);
    }

    @Test
    void interpolationIsExactAtBothEndsAndKeepsWhatTheEndsShare() {
        forAll(any -> {
            Vec3 a = any.vec3();
            Vec3 b = any.vec3();
            Vec2 c = any.vec2();
            double t = any.between(0, 1);
            assertThat(a.lerp(b, 0)).isEqualTo(a);
            assertThat(a.lerp(b, 1)).isEqualTo(b);
            assertThat(a.lerp(a, t)).isEqualTo(a);
            assertThat(c.lerp(c, t)).isEqualTo(c);
            assertThat(a.asPoint().lerp(a.asPoint(), t)).isEqualTo(a.asPoint());
        });
    }

    @Test
    void tinyAnglesKeepTheirDigits() {
        assertThat(Vec3.X.angleTo(new Vec3(1, 1e-12, 0)).inRadians()).isCloseTo(1e-12, withinPercentage(1e-10));
    }

    @Test
    void negativeZeroEqualsZero() {
        assertThat(Vec3.ZERO.negated()).isEqualTo(Vec3.ZERO).hasSameHashCodeAs(Vec3.ZERO);
    }

    @Test
    void aPointAtInfinityCannotBeDivided() {
        assertThat(new Vec4(2, 4, 6, -2).dividedByW()).isEqualTo(new Vec3(-1, -2, -3));
        assertThatThrownBy(Vec3.X.asDirection()::dividedByW).hasMessageContaining("at infinity");
    }

    @Test
    void anglesAgreeWithTheLibraryAndAreExactAtQuarterTurns() {
        forAll(any -> {
            Angle angle = any.angle();
            assertClose(angle.sin(), Math.sin(angle.inRadians()));
            assertClose(angle.cos(), Math.cos(angle.inRadians()));
            assertClose(angle.wrapped().sin(), angle.sin());
            assertThat(angle.wrapped().inDegrees()).isBetween(-180.0, 180.0);
        });
        double[] sines = {0, 1, 0, -1};
        for (int quarters = -9; quarters <= 9; quarters++) {
            assertThat(Angle.degrees(90 * quarters).sin()).isEqualTo(sines[quarters & 3]);
            assertThat(Angle.degrees(90 * quarters).cos()).isEqualTo(sines[(quarters + 1) & 3]);
        }
    }
}
