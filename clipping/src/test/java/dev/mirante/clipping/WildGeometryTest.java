package dev.mirante.clipping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever numbers go in, a clipper ends, throws nothing, and returns nothing or finite points in the volume. */
class WildGeometryTest {
    private static final int ROUNDS = Integer.getInteger("mirante.fuzz.rounds", 30_000);
    private static final double[] AWKWARD = {
        0,
        1,
        Math.nextUp(1.0),
        Math.nextDown(1.0),
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private final Random random = new Random(20_240_917);

    static List<LineClipper> lineClippers() {
        return List.of(new CohenSutherland(), new LiangBarsky());
    }

    @ParameterizedTest
    @MethodSource("lineClippers")
    void linesEndInTheVolume(LineClipper clipper) {
        int kept = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Vec4> ends = points(2);
            Optional<ClippedLine> clipped = clipper.clip(ends.get(0), ends.get(1));
            if (clipped.isPresent()) {
                ClippedLine line = clipped.get();
                assertInVolume(line.start(), ends);
                assertInVolume(line.end(), ends);
                assertThat(new double[] {0, Math.abs(line.startParameter()), line.endParameter(), 1})
                        .as("parameters along %s", ends)
                        .isSorted();
                kept++;
            }
        }
        assertThat(kept).isGreaterThan(ROUNDS / 20);
    }

    @Test
    void polygonsEndInTheVolumeWithTheirAttributesInRange() {
        int kept = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Vec4> corners = points(random.nextInt(7));
            List<ClipVertex> clipped = new SutherlandHodgman()
                    .clip(corners.stream()
                            .map(corner -> ClipVertex.of(corner, random.nextInt(2)))
                            .toList());
            assertThat(clipped.size()).isNotIn(1, 2);
            for (ClipVertex corner : clipped) {
                assertInVolume(corner.position(), corners);
                assertThat(corner.attribute(0)).as("of %s", corners).isBetween(0.0, 1.0);
            }
            kept += clipped.isEmpty() ? 0 : 1;
        }
        assertThat(kept).isGreaterThan(ROUNDS / 20);
    }

    @ParameterizedTest
    @MethodSource("lineClippers")
    void wildPlanesGiveFinitePointsOrNone(LineClipper clipper) {
        for (int round = 0; round < ROUNDS; round++) {
            List<Vec4> corners = points(3);
            List<Vec4> planes = points(random.nextInt(5));
            Stream<Vec4> ofLine = clipper.clip(corners.get(0), corners.get(1), planes).stream()
                    .flatMap(line -> Stream.of(line.start(), line.end()));
            Stream<Vec4> ofPolygon = new SutherlandHodgman()
                    .clip(corners.stream().map(ClipVertex::of).toList(), planes).stream()
                            .map(ClipVertex::position);
            assertThat(Stream.concat(ofLine, ofPolygon))
                    .as("%s by %s", corners, planes)
                    .allMatch(Vec4::isFinite);
        }
    }

    /** A cut is rounded at the scale of the largest coordinate that went into it. */
    private static void assertInVolume(Vec4 point, List<Vec4> given) {
        double scale = given.stream()
                .flatMap(p -> Stream.of(p.x(), p.y(), p.z(), p.w()))
                .mapToDouble(Math::abs)
                .max()
                .orElseThrow();
        boolean inside = point.isFinite()
                && ClipPlanes.VIEW_VOLUME.stream().allMatch(plane -> plane.dot(point) >= -32 * Math.ulp(scale));
        assertThat(inside).as("%s, cut from %s, is inside", point, given).isTrue();
    }

    private List<Vec4> points(int count) {
        double wildness = random.nextDouble() * random.nextDouble();
        return Stream.generate(
                        () -> new Vec4(number(wildness), number(wildness), number(wildness), number(wildness) + 1))
                .limit(count)
                .toList();
    }

    private double number(double wildness) {
        double sign = random.nextBoolean() ? 1 : -1;
        if (random.nextDouble() > wildness) {
            return sign * (random.nextBoolean() ? random.nextInt(3) : 2 * random.nextDouble());
        }
        return sign
                * (random.nextBoolean()
                        ? AWKWARD[random.nextInt(AWKWARD.length)]
                        : Math.scalb(random.nextDouble(), random.nextInt(-1000, 1000)));
    }
}
