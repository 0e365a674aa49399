package dev.mirante.clipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SutherlandHodgmanTest {
    private final PolygonClipper clipper = new SutherlandHodgman();
    private final Random random = new Random(1974);

    @Test
    void aDiamondOverTheWindowBecomesAnOctagon() {
        List<ClipVertex> octagon = clipper.clip(flat(1.5, 0, 0, 1.5, -1.5, 0, 0, -1.5));
        assertThat(octagon).hasSize(8);
        assertThat(area(octagon)).isCloseTo(4 - 4 * 0.125, within(1e-14));
    }

    @Test
    void aPolygonOnTheBoundaryIsUnchangedAndOneThatOnlyTouchesItIsGone() {
        List<ClipVertex> window = flat(-1, -1, 1, -1, 1, 1, -1, 1);
        assertThat(clipper.clip(window)).isEqualTo(window);
        assertThat(clipper.clip(flat(1, -1, 2, 0, 1, 1))).isEmpty();
        assertThat(clipper.clip(List.of())).isEmpty();
    }

    @Test
    void aConcavePolygonKeepsTheAreaOfItsPieces() {
        List<ClipVertex> u = flat(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3);
        assertThat(area(clipper.clip(u, ClipPlanes.of(List.of(Plane.of(0, 1, 0, -2))))))
                .isCloseTo(2, within(1e-14));
    }

    @Test
    void aConvexWindowMayRunEitherWayAndRepeatACorner() {
        List<ClipVertex> square = flat(0, 0, 2, 0, 2, 2, 0, 2);
        Vec2 a = new Vec2(3, 0);
        Vec2 b = new Vec2(0, 3);
        for (List<Vec2> window : List.of(List.of(Vec2.ZERO, a, b), List.of(Vec2.ZERO, b, a, Vec2.ZERO))) {
            assertThat(area(clipper.clip(square, ClipPlanes.ofConvexPolygon(window))))
                    .isCloseTo(3.5, within(1e-14));
        }
        assertThatThrownBy(() -> ClipPlanes.ofConvexPolygon(List.of(Vec2.ZERO, a, new Vec2(1, 1), b)))
                .hasMessageContaining("not convex");
        assertThatThrownBy(() -> ClipPlanes.ofConvexPolygon(List.of(a, b))).hasMessageContaining("no area");
    }

    @Test
    void attributesTraceExactlyThePartOfATriangleThatIsInsideEvenFromBehindTheEye() {
        for (int i = 0; i < 3000; i++) {
            Vec4 a = Points.nearby(random);
            Vec4 ab = Points.nearby(random).minus(a);
            Vec4 ac = Points.nearby(random).minus(a);
            List<Vec2> trace = new ArrayList<>();
            for (ClipVertex v : clipper.clip(List.of(
                    ClipVertex.of(a, 0, 0), ClipVertex.of(a.plus(ab), 1, 0), ClipVertex.of(a.plus(ac), 0, 1)))) {
                Vec4 error = a.plus(ab.times(v.attribute(0)))
                        .plus(ac.times(v.attribute(1)))
                        .minus(v.position());
                assertThat(error.dot(error)).isLessThan(1e-24);
                trace.add(new Vec2(v.attribute(0), v.attribute(1)));
            }
            double s = random.nextDouble();
            double t = random.nextDouble() * (1 - s);
            assertThat(encloses(trace, new Vec2(s, t)))
                    .isEqualTo(Points.margin(a.plus(ab.times(s)).plus(ac.times(t))) >= 0);
        }
    }

    @Test
    void twoFacesCutTheirSharedEdgeAtTheSamePointsToTheLastBit() {
        int cut = 0;
        for (int i = 0; i < 3000; i++) {
            ClipVertex a = ClipVertex.of(Points.nearby(random), 0, 0.1);
            ClipVertex b = ClipVertex.of(Points.nearby(random), 0, 0.7);
            List<ClipVertex> left = onEdge(List.of(a, b, ClipVertex.of(Points.nearby(random), 1, 0)));
            List<ClipVertex> right = onEdge(List.of(b, a, ClipVertex.of(Points.nearby(random), 1, 0)));
            assertThat(left).containsExactlyInAnyOrderElementsOf(right);
            cut += left.isEmpty() || left.containsAll(List.of(a, b)) ? 0 : 1;
        }
        assertThat(cut).isGreaterThan(500);
    }

    @Test
    void wildTrianglesGiveFinitePolygonsOrNothing() {
        for (int i = 0; i < 50_000; i++) {
            List<ClipVertex> kept = clipper.clip(List.of(
                    ClipVertex.of(Points.wild(random)),
                    ClipVertex.of(Points.wild(random)),
                    ClipVertex.of(Points.wild(random))));
            assertThat(kept.isEmpty() || kept.size() >= 3).isTrue();
            assertThat(kept).allMatch(corner -> corner.position().isFinite());
        }
    }

    private List<ClipVertex> onEdge(List<ClipVertex> triangle) {
        return clipper.clip(triangle).stream().filter(v -> v.attribute(0) == 0).toList();
    }

    private static boolean encloses(List<Vec2> convex, Vec2 point) {
        for (int i = 0; i < convex.size(); i++) {
            Vec2 from = convex.get(i);
            if (convex.get((i + 1) % convex.size()).minus(from).cross(point.minus(from)) < 0) {
                return false;
            }
        }
        return !convex.isEmpty();
    }

    private static List<ClipVertex> flat(double... xy) {
        ClipVertex[] corners = new ClipVertex[xy.length / 2];
        Arrays.setAll(corners, i -> ClipVertex.of(new Vec4(xy[2 * i], xy[2 * i + 1], 0, 1)));
        return List.of(corners);
    }

    private static double area(List<ClipVertex> polygon) {
        double twice = 0;
        for (int i = 0; i < polygon.size(); i++) {
            Vec4 a = polygon.get(i).position();
            Vec4 b = polygon.get((i + 1) % polygon.size()).position();
            twice += a.x() * b.y() - a.y() * b.x();
        }
        return twice / 2;
    }
}
