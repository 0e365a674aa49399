package dev.mirante.clipping;

import static dev.mirante.clipping.ClipPlanes.VIEW_VOLUME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.clipping.ClipStep.Codes;
import dev.mirante.clipping.ClipStep.Move;
import dev.mirante.clipping.ClipStep.Pass;
import dev.mirante.clipping.ClipStep.Range;
import dev.mirante.clipping.ClipStep.Verdict;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected steps are worked by hand, on numbers that binary fractions hold exactly. */
class ClipObserverTest {
    private static final Vec4 START = at(-3, -1);
    private static final Vec4 END = at(1, 3);

    private final List<ClipStep> steps = new ArrayList<>();

    private static Vec4 at(double x, double y) {
        return new Vec4(x, y, 0, 1);
    }

    @Test
    void cohenSutherlandReportsEachTestAndEachCut() {
        new CohenSutherland().clip(at(-2, -1), at(2, 3), VIEW_VOLUME, steps::add);

        assertThat(steps)
                .containsExactly(
                        new Codes(RegionCode.LEFT, RegionCode.RIGHT | RegionCode.TOP, Verdict.CUT),
                        new Move(0, true, new ClippedLine(at(-1, 0), at(2, 3), 0.25, 1)),
                        new Codes(0, RegionCode.RIGHT | RegionCode.TOP, Verdict.CUT),
                        new Move(1, false, new ClippedLine(at(-1, 0), at(1, 2), 0.25, 0.75)),
                        new Codes(0, RegionCode.TOP, Verdict.CUT),
                        new Move(3, false, new ClippedLine(at(-1, 0), at(0, 1), 0.25, 0.5)),
                        new Codes(0, 0, Verdict.ACCEPT));
    }

    @Test
    void cohenSutherlandRejectsALineThatMissesACornerOnlyAfterACut() {
        new CohenSutherland().clip(at(-3, 0), at(1, 4), VIEW_VOLUME, steps::add);

        assertThat(steps).hasSize(3).endsWith(new Codes(RegionCode.TOP, RegionCode.TOP, Verdict.REJECT));
    }

    @Test
    void liangBarskyReportsPAndQAndTheRangeAtEachPlane() {
        new LiangBarsky().clip(at(-2, -1), at(2, 3), VIEW_VOLUME, steps::add);

        assertThat(steps)
                .containsExactly(
                        new Range(0, -4, -1, 0.25, 1, false),
                        new Range(1, 4, 3, 0.25, 0.75, false),
                        new Range(2, -4, 0, 0.25, 0.75, false),
                        new Range(3, 4, 2, 0.25, 0.5, false),
                        new Range(4, 0, 1, 0.25, 0.5, false),
                        new Range(5, 0, 1, 0.25, 0.5, false));
    }

    @Test
    void liangBarskyStopsWhereTheRangeEmpties() {
        new LiangBarsky().clip(at(-3, 0), at(1, 4), VIEW_VOLUME, steps::add);
        assertThat(steps).hasSize(4).endsWith(new Range(3, 4, 1, 0.5, 0.25, true));

        new LiangBarsky().clip(at(-5, 0), at(-3, 0), VIEW_VOLUME, steps::add);
        assertThat(steps).hasSize(5).endsWith(new Range(0, -2, -4, 2, 1, true));
    }

    @Test
    void sutherlandHodgmanReportsThePolygonAfterEachPlane() {
        List<ClipVertex> triangle =
                Stream.of(at(-3, 0), at(1, 0), at(1, 1)).map(ClipVertex::of).toList();

        List<ClipVertex> result = new SutherlandHodgman().clip(triangle, VIEW_VOLUME, steps::add);

        assertThat(result).extracting(ClipVertex::position).containsExactly(at(-1, 0.5), at(-1, 0), at(1, 0), at(1, 1));
        assertThat(steps).hasSize(6).startsWith(new Pass(0, result)).endsWith(new Pass(5, result));
    }

    @Test
    void aClipperThatKnowsNoObserverStillClips() {
        LineClipper plain = (start, end, planes) -> new LiangBarsky().clip(start, end, planes);

        assertThat(plain.clip(START, END, VIEW_VOLUME, steps::add)).isPresent().isEqualTo(plain.clip(START, END));
        assertThat(steps).isEmpty();
    }

    @Test
    void watchingChangesNoResult() {
        Random random = new Random(20);
        for (int i = 0; i < 500; i++) {
            List<Vec4> p = Stream.generate(() -> new Vec4(
                            random.nextGaussian(),
                            random.nextGaussian(),
                            random.nextGaussian(),
                            1 + random.nextGaussian()))
                    .limit(3)
                    .toList();
            for (LineClipper clipper : List.of(new CohenSutherland(), new LiangBarsky())) {
                assertThat(clipper.clip(p.get(0), p.get(1), VIEW_VOLUME, step -> {}))
                        .isEqualTo(clipper.clip(p.get(0), p.get(1)));
            }
            List<ClipVertex> triangle = p.stream().map(ClipVertex::of).toList();
            assertThat(new SutherlandHodgman().clip(triangle, VIEW_VOLUME, step -> {}))
                    .isEqualTo(new SutherlandHodgman().clip(triangle));
        }
    }
}
