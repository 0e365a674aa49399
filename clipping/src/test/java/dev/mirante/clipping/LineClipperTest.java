package dev.mirante.clipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec4;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("clippers")
class LineClipperTest {
    private final LineClipper clipper;
    private final Random random = new Random(1984);

    LineClipperTest(LineClipper clipper) {
        this.clipper = clipper;
    }

    static List<LineClipper> clippers() {
        return List.of(new CohenSutherland(), new LiangBarsky());
    }

    @Test
    void aLineAcrossTheVolumeIsCutAtBothSides() {
        assertThat(clipper.clip(new Vec4(-2, 0, 0, 1), new Vec4(2, 1, 0, 1)))
                .contains(new ClippedLine(new Vec4(-1, 0.25, 0, 1), new Vec4(1, 0.75, 0, 1), 0.25, 0.75));
    }

    @Test
    void aLineOnTheBoundaryAndASinglePointAreKeptWhole() {
        Vec4 a = new Vec4(1, -1, 1, 1);
        Vec4 b = new Vec4(1, 1, 1, 1);
        assertThat(clipper.clip(a, b)).contains(new ClippedLine(a, b, 0, 1));
        assertThat(clipper.clip(a, a)).contains(new ClippedLine(a, a, 0, 1));
    }

    @Test
    void aLinePastACornerOrBehindTheEyeIsRejected() {
        assertThat(clipper.clip(new Vec4(0, 3, 0, 1), new Vec4(3, 0, 0, 1))).isEmpty();
        assertThat(clipper.clip(new Vec4(0.5, 0, 0, -1), new Vec4(-0.5, 0, 0, -1)))
                .isEmpty();
    }

    @Test
    void keepsExactlyThePointsOfTheLineThatAreInside() {
        for (int i = 0; i < 3000; i++) {
            Vec4 a = Points.nearby(random);
            Vec4 b = Points.nearby(random);
            Optional<ClippedLine> clipped = clipper.clip(a, b);
            double t = random.nextDouble();
            assertThat(clipped.filter(line -> line.startParameter() <= t && t <= line.endParameter())
                            .isPresent())
                    .isEqualTo(Points.margin(a.lerp(b, t)) >= 0);
            clipped.ifPresent(line -> {
                assertEnd(line.start(), a.lerp(b, line.startParameter()), line.startParameter() > 0);
                assertEnd(line.end(), a.lerp(b, line.endParameter()), line.endParameter() < 1);
            });
        }
    }

    @Test
    void aReversedLineIsCutAtTheSamePointsToTheLastBit() {
        for (int i = 0; i < 3000; i++) {
            Vec4 a = Points.nearby(random);
            Vec4 b = Points.nearby(random);
            assertThat(clipper.clip(a, b).map(line -> List.of(line.start(), line.end())))
                    .isEqualTo(clipper.clip(b, a).map(line -> List.of(line.end(), line.start())));
        }
    }

    @Test
    void aWindowMayHaveMoreSidesThanAnIntHasBits() {
        List<Vec2> circle = IntStream.range(0, 360)
                .mapToObj(Angle::degrees)
                .map(angle -> new Vec2(angle.cos(), angle.sin()))
                .toList();
        ClippedLine chord = clipper.clip(
                        new Vec4(-5, -0.5, 7, 1), new Vec4(5, -0.5, 7, 1), ClipPlanes.ofConvexPolygon(circle))
                .orElseThrow();
        assertThat(chord.end().x() - chord.start().x()).isCloseTo(Math.sqrt(3), within(1e-12));
    }

    @Test
    void wildLinesGiveFiniteEndsInOrderOrNothing() {
        for (int i = 0; i < 50_000; i++) {
            clipper.clip(Points.wild(random), Points.wild(random)).ifPresent(line -> {
                assertThat(line.start().isFinite() && line.end().isFinite()).isTrue();
                assertThat(line.startParameter()).isBetween(0.0, line.endParameter());
                assertThat(line.endParameter()).isLessThanOrEqualTo(1);
            });
        }
    }

    private static void assertEnd(Vec4 actual, Vec4 expected, boolean cut) {
        Vec4 error = actual.minus(expected);
        assertThat(error.dot(error)).isLessThan(1e-24);
        if (cut) {
            assertThat(Points.margin(actual)).isZero();
        }
    }
}
