package dev.mirante.math;

import static dev.mirante.math.Samples.assertClose;
import static dev.mirante.math.Samples.forAll;
import static dev.mirante.math.Samples.joml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;

class TransformsTest {
    @Test
    void translationScaleRotationAndMirrorAgreeWithJoml() {
        forAll(any -> {
            Vec3 v = any.vec3();
            Vec3 unit = any.vec3().normalized();
            Angle angle = any.angle();
            assertClose(Transforms.translation(v), new Matrix4d().translation(joml(v)));
            assertClose(Transforms.scale(v.x(), v.y(), v.z()), new Matrix4d().scaling(joml(v)));
            assertClose(
                    Transforms.rotation(unit.times(3), angle), new Matrix4d().rotation(angle.inRadians(), joml(unit)));
            assertClose(Transforms.mirror(Plane.through(v, unit)), new Matrix4d().reflection(joml(unit), joml(v)));
        });
    }

    @Test
    void aQuarterTurnIsExactAndCounterClockwise() {
        assertThat(Transforms.rotation(Vec3.Z, Angle.degrees(90)).transformPoint(Vec3.X))
                .isEqualTo(Vec3.Y);
        assertThat(Transforms2.rotation(Angle.degrees(90)).transformPoint(new Vec2(1, 0)))
                .isEqualTo(new Vec2(0, 1));
    }

    @Test
    void rotationAboutALineLeavesTheLineInPlace() {
        forAll(any -> {
            Ray line = new Ray(any.vec3(), any.vec3());
            Angle angle = any.angle();
            Mat4 turn = Transforms.rotation(line, angle);
            Vec3 spoke = line.direction().perpendicular();
            assertClose(turn.transformPoint(line.at(3)), line.at(3));
            assertClose(turn.transformDirection(spoke).dot(spoke), angle.cos());
        });
    }

    @Test
    void shearSlidesByHeight() {
        assertThat(Transforms.shear(Vec3.Z, new Vec3(2, 3, 0)).transformPoint(new Vec3(1, 1, 10)))
                .isEqualTo(new Vec3(21, 31, 10));
        assertThat(Transforms2.shear(2, 3).transformPoint(new Vec2(1, 10))).isEqualTo(new Vec2(21, 13));
        assertThatThrownBy(() -> Transforms.shear(Vec3.Z, Vec3.Z)).hasMessageContaining("right angles");
    }

    @Test
    void aChangeOfBasisGivesCoordinatesInASkewFrame() {
        Vec3 origin = new Vec3(1, 2, 3);
        Mat4 frameFromWorld = Transforms.toBasis(origin, new Vec3(2, 0, 0), new Vec3(1, 1, 0), Vec3.Z);
        assertClose(frameFromWorld.transformPoint(new Vec3(8, 5, 7)), new Vec3(2, 3, 4));
        Mat3 inPlane = Transforms2.toBasis(new Vec2(1, 2), new Vec2(2, 0), new Vec2(1, 1));
        assertClose(inPlane.transformPoint(new Vec2(8, 5)), new Vec2(2, 3));
        assertThatThrownBy(() -> Transforms.toBasis(origin, Vec3.X, Vec3.Y, Vec3.X))
                .isInstanceOf(SingularMatrixException.class);
    }

    @Test
    void translationLeavesPointsAtInfinityAlone() {
        assertThat(Transforms.translation(1, 2, 3).times(Vec3.X.asDirection())).isEqualTo(Vec3.X.asDirection());
        assertThat(Transforms2.translation(new Vec2(1, 2)).transformDirection(new Vec2(3, 4)))
                .isEqualTo(new Vec2(3, 4));
    }

    @Test
    void normalsStayAtRightAnglesAndOutsideEvenInAMirror() {
        forAll(any -> {
            Mat4 m = any.affine();
            Vec3 normal = any.vec3();
            Vec3 image = m.normalMatrix().times(normal);
            assertClose(image.dot(m.transformDirection(normal.perpendicular())), 0);
            assertThat(image.dot(m.transformDirection(normal))).isPositive();

            Mat3 flat = Transforms2.translation(any.vec2())
                    .times(Transforms2.scale(-2, 0.5))
                    .times(Transforms2.rotation(any.angle()));
            Vec2 n = any.vec2();
            assertClose(flat.transformNormal(n).dot(flat.transformDirection(new Vec2(-n.y(), n.x()))), 0);
            assertThat(flat.transformNormal(n).dot(flat.transformDirection(n))).isPositive();
        });
    }

    @Test
    void aMirrorOfThePlaneKeepsItsLineAndSwapsItsSides() {
        forAll(any -> {
            Vec2 point = any.vec2();
            Vec2 along = any.vec2();
            Vec2 across = new Vec2(-along.y(), along.x());
            assertClose(
                    Transforms2.mirror(point, along)
                            .transformPoint(point.plus(along).plus(across)),
                    point.plus(along).minus(across));
        });
    }

    @Test
    void aWindowMapsOntoAViewportWithYDown() {
        Mat3 map = Transforms2.windowToViewport(new Vec2(-2, -1), new Vec2(2, 1), new Vec2(10, 120), new Vec2(210, 20));
        assertClose(map.transformPoint(new Vec2(1, 0.5)), new Vec2(160, 45));
        assertThatThrownBy(() -> Transforms2.windowToViewport(Vec2.ZERO, new Vec2(0, 1), Vec2.ZERO, new Vec2(1, 1)))
                .hasMessageContaining("empty");
    }
}
