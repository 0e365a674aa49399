package dev.mirante.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Vec2;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegionTest {
    private static void addLoop(Segments segments, List<Vec2> loop) {
        int[] points = loop.stream().mapToInt(p -> segments.point(p.x(), p.y())).toArray();
        for (int i = 0; i < points.length; i++) {
            segments.add(points[i], points[(i + 1) % points.length], 1);
        }
    }

    private static List<Vec2> rectangle(double x, double y, double width, double height, double turn) {
        return Stream.of(
                        new Vec2(x, y),
                        new Vec2(x + width, y),
                        new Vec2(x + width, y + height),
                        new Vec2(x, y + height))
                .map(p -> new Vec2((float) (p.x() * Math.cos(turn) - p.y() * Math.sin(turn)), (float)
                        (p.x() * Math.sin(turn) + p.y() * Math.cos(turn))))
                .toList();
    }

    /** Triangles that overlapped or were turned over would add up to more than the area. */
    private static double unsignedArea(int[] triangles, IntFunction<Vec2> point) {
        double area = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            Vec2 a = point.apply(triangles[i]);
            area += Math.abs(point.apply(triangles[i + 1])
                            .minus(a)
                            .cross(point.apply(triangles[i + 2]).minus(a)))
                    / 2;
        }
        return area;
    }

    @Test
    void turnedRectanglesThatOverlapAndTouchCoverTheCellsThatTheyDid() {
        Random random = new Random(1);
        for (int round = 0; round < 400; round++) {
            Segments segments = new Segments(2e-5, () -> {});
            BitSet cells = new BitSet();
            double turn = round % 4 == 0 ? 0 : random.nextDouble(7);
            for (int i = 0; i < 14; i++) {
                int x = random.nextInt(8);
                int y = random.nextInt(8);
                int width = 1 + random.nextInt(4);
                int height = 1 + random.nextInt(4);
                addLoop(segments, rectangle(x, y, width, height, turn));
                IntStream.range(y, y + height).forEach(row -> cells.set(16 * row + x, 16 * row + x + width));
            }
            Region region = segments.region(winding -> winding > 0);
            int border = cells.stream()
                    .map(cell -> (int) IntStream.of(-16, -1, 1, 16)
                            .filter(step -> cell + step < 0 || !cells.get(cell + step))
                            .count())
                    .sum();
            double length = region.loops().stream()
                    .mapToDouble(loop -> IntStream.range(1, loop.size())
                            .mapToDouble(i -> loop.get(i).distanceTo(loop.get(i - 1)))
                            .sum())
                    .sum();
            assertThat(unsignedArea(region.triangles(1e-5), region::point))
                    .as("round %d", round)
                    .isCloseTo(cells.cardinality(), within(1e-3));
            assertThat(length).as("round %d has no slit", round).isCloseTo(border, within(1e-3));
        }
    }

    @Test
    void aLongSpiralIsFilledWithItsOwnArea() {
        int half = 5000;
        double[] xs = new double[2 * half];
        double[] ys = new double[2 * half];
        for (int i = 0; i < 2 * half; i++) {
            double angle = 0.05 * (i < half ? i : 2 * half - 1 - i);
            double radius = angle + (i < half ? 8 : 5);
            xs[i] = radius * Math.cos(angle);
            ys[i] = radius * Math.sin(angle);
        }
        double shoelace = IntStream.range(0, xs.length)
                        .mapToDouble(i -> xs[i] * ys[(i + 1) % xs.length] - ys[i] * xs[(i + 1) % xs.length])
                        .sum()
                / 2;
        int[] triangles = PolygonFill.of(xs, ys, xs.length, () -> {}).orElseThrow();
        assertThat(triangles).hasSize(3 * (xs.length - 2));
        assertThat(unsignedArea(triangles, i -> new Vec2(xs[i], ys[i]))).isCloseTo(shoelace, within(1e-4));
    }

    @Test
    void aPolygonThatCrossesItselfIsRefused() {
        assertThat(PolygonFill.of(new double[] {0, 4, 4, 3, 1}, new double[] {0, 0, 2, -1, 2}, 5, () -> {}))
                .isEmpty();
    }

    /** Every step of the search and the sweeps calls the check, so the calls count the work. */
    @Test
    void tenTimesTheSlantedFinsTakeUnderFifteenTimesTheSteps() {
        long[] steps = new long[2];
        for (int run = 0; run < 2; run++) {
            int which = run;
            int fins = run == 0 ? 300 : 3000;
            Segments segments = new Segments(1e-6, () -> steps[which]++);
            for (int i = 0; i < fins; i++) {
                addLoop(segments, rectangle((double) i / fins, 0, 0.5 / fins, 1, 0.7));
            }
            Region region = segments.region(winding -> winding > 0);
            assertThat(unsignedArea(region.triangles(0), region::point)).isCloseTo(0.5, within(1e-3));
        }
        assertThat(steps[1]).isLessThan(15 * steps[0]);
    }
}
