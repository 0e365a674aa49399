package dev.mirante.math;

import static dev.mirante.math.Samples.assertClose;
import static dev.mirante.math.Samples.forAll;
import static dev.mirante.math.Samples.joml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalDouble;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private static final Box UNIT = Box.around(Vec3.ZERO, new Vec3(1, 1, 1));

    @Test
    void aPlaneMeasuresDistancesWhateverTheScaleOfItsEquation() {
        Plane plane = Plane.of(0, 0, 4, -8);
        assertThat(plane.signedDistanceTo(new Vec3(7, 7, 5))).isEqualTo(3);
        assertThat(plane.flipped().signedDistanceTo(new Vec3(7, 7, 5))).isEqualTo(-3);
        assertThat(plane.nearestPointTo(new Vec3(7, 7, 5))).isEqualTo(new Vec3(7, 7, 2));
        assertThat(Plane.through(Vec3.ZERO, Vec3.X, Vec3.Y).normal()).isEqualTo(Vec3.Z);
        assertThatThrownBy(() -> Plane.of(0, 0, 0, 1)).isInstanceOf(ZeroVectorException.class);
    }

    @Test
    void aTransformedPlaneKeepsItsPointsAndItsSides() {
        forAll(any -> {
            Vec3 point = any.vec3();
            Plane plane = Plane.through(point, any.vec3());
            Mat4 m = any.affine();
            Plane image = plane.transformedBy(m);
            assertClose(image.signedDistanceTo(m.transformPoint(point)), 0);
            assertThat(image.signedDistanceTo(m.transformPoint(point.plus(plane.normal()))))
                    .isPositive();
        });
    }

    @Test
    void raysHitWhatJomlHits() {
        forAll(any -> {
            Vec3 origin = any.vec3();
            Ray ray = new Ray(origin, any.vec3().times(0.3).minus(origin));
            Vector3d from = joml(origin);
            Vector3d along = joml(ray.direction());
            Vec3 a = any.vec3();
            Vec3 b = any.vec3();
            Vec3 c = any.vec3();
            double toTriangle = Intersectiond.intersectRayTriangle(from, along, joml(a), joml(b), joml(c), 1e-14);
            assertHit(ray.intersect(a, b, c), toTriangle);

            Box box = Box.around(a, b);
            Vector2d span = new Vector2d();
            boolean hit = Intersectiond.intersectRayAab(from, along, joml(box.min()), joml(box.max()), span);
            assertHit(ray.intersect(box), hit ? Math.max(0, span.x) : -1);
        });
    }

    @Test
    void aRayAlongAFaceTouchesTheBoxAndOneAlongAPlaneMissesIt() {
        Ray ray = new Ray(new Vec3(-2, 1, 0), Vec3.X);
        assertThat(ray.intersect(UNIT)).hasValue(2);
        assertThat(ray.intersect(Box.EMPTY)).isEmpty();
        assertThat(ray.intersect(Plane.of(0, 1, 0, -1))).isEmpty();
        assertThat(ray.intersect(Plane.of(1, 0, 0, -3))).hasValue(5);
        assertThat(ray.intersect(Plane.of(1, 0, 0, 3))).isEmpty();
        assertThat(ray.distanceTo(new Vec3(-5, 5, 0))).isEqualTo(5);
        assertThat(ray.distanceTo(new Vec3(9, 5, 0))).isEqualTo(4);
    }

    @Test
    void aTransformedBoxIsJomls() {
        forAll(any -> {
            Box box = Box.around(any.vec3(), any.vec3());
            Mat4 m = any.affine();
            Vector3d min = new Vector3d();
            Vector3d max = new Vector3d();
            joml(m).transformAab(joml(box.min()), joml(box.max()), min, max);
            assertClose(box.transformedBy(m).min(), min);
            assertClose(box.transformedBy(m).max(), max);
        });
    }

    @Test
    void theEmptyBoxHoldsNothingAndAddsNothing() {
        assertThat(Box.EMPTY.union(UNIT)).isEqualTo(UNIT);
        assertThat(Box.EMPTY.intersects(UNIT)).isFalse();
        assertThat(Box.EMPTY.contains(Vec3.ZERO)).isFalse();
        assertThat(Box.EMPTY.transformedBy(Transforms.scale(2))).isEqualTo(Box.EMPTY);
        assertThatThrownBy(Box.EMPTY::center).hasMessageContaining("empty");
    }

    @Test
    void boxesAreClosedFiniteAndInOrder() {
        assertThat(UNIT.intersects(Box.around(new Vec3(1, 1, 1)))).isTrue();
        assertThat(UNIT.contains(Vec3.X)).isTrue();
        assertThatThrownBy(() -> new Box(Vec3.X, Vec3.ZERO)).hasMessageContaining("in order");
        assertThatThrownBy(() -> UNIT.including(new Vec3(Double.NaN, 0, 0))).hasMessageContaining("NaN");
    }

    private static void assertHit(OptionalDouble actual, double expectedOrNegative) {
        assertClose(actual.orElse(-1), expectedOrNegative < 0 ? -1 : expectedOrNegative);
    }
}
