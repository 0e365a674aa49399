package dev.mirante.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mirante.clipping.ClipVertex;
import dev.mirante.clipping.CohenSutherland;
import dev.mirante.clipping.LiangBarsky;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.clipping.SutherlandHodgman;
import dev.mirante.explain.ClipTrace.Corner;
import dev.mirante.explain.ClipTrace.Entry;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClipTraceTest {
    private static final List<LineClipper> CLIPPERS = List.of(new CohenSutherland(), new LiangBarsky());
    private static final List<Vec3> TRIANGLE = List.of(new Vec3(-4, 0, -2), new Vec3(0, 0, -2), new Vec3(0, 1, -2));

    private final Pipeline pipeline = Pipeline.of(Exercises.PLAIN);

    @Test
    void aLineThatPassesBehindTheEyeIsCutAtTheNearPlane() {
        for (LineClipper clipper : CLIPPERS) {
            ClipTrace trace = pipeline.clipLine(new Vec3(0, 0, -2), new Vec3(1, 0, 2), clipper);

            assertThat(trace.passesBehindEye()).isTrue();
            assertAt(trace.result(), new Vec3(0, 0, -2), new Vec3(0.25, 0, -1));
        }
    }

    @Test
    void eachStepIsPutIntoWords() {
        Vec3 start = new Vec3(-4, 0, -2);
        Vec3 end = new Vec3(0, 0, -2);

        assertThat(pipeline.clipLine(start, end, new CohenSutherland()).steps())
                .extracting(Entry::description)
                .containsExactly(
                        "Codes 000001 and 000000: OR is 000001, AND is 000000. Neither test decides.",
                        "P is outside the left plane, and is moved onto it: P1, at t = 0.5.",
                        "Codes 000000 and 000000: OR is 000000. Both ends are inside: accepted.");
        assertThat(pipeline.clipLine(start, end, new LiangBarsky()).steps())
                .extracting(Entry::description)
                .startsWith(
                        "p = -4, q = -2: enters at q/p = 0.5. Keeps t from 0.5 to 1.",
                        "p = 4, q = 6: leaves at q/p = 1.5. Keeps t from 0.5 to 1.",
                        "p = 0, q = 2: parallel to the plane. Keeps t from 0.5 to 1.");
    }

    @Test
    void theLastStepLeavesTheResultUnderTheSameNames() {
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            Vec3 start = new Vec3(2 * random.nextGaussian(), 2 * random.nextGaussian(), 2 * random.nextGaussian() - 2);
            Vec3 end = new Vec3(2 * random.nextGaussian(), 2 * random.nextGaussian(), 2 * random.nextGaussian() - 2);
            for (LineClipper clipper : CLIPPERS) {
                ClipTrace trace = pipeline.clipLine(start, end, clipper);
                List<Corner> last = trace.steps().get(trace.steps().size() - 1).corners();

                assertThat(last)
                        .extracting(Corner::name)
                        .isEqualTo(trace.result().stream().map(Corner::name).toList());
                assertThat(last).allMatch(corner -> corner.regionCode() == 0);
                assertAt(trace.result(), last.stream().map(Corner::world).toArray(Vec3[]::new));
            }
        }
    }

    @Test
    void aPolygonsCornersKeepTheirNames() {
        ClipTrace trace = pipeline.clipPolygon(TRIANGLE, new SutherlandHodgman());

        assertThat(trace.steps().get(0).description())
                .isEqualTo("Drops V1, and adds I1, I2 where edges cross the plane.");
        assertThat(trace.result()).extracting(Corner::name).containsExactly("I1", "I2", "V2", "V3");
        assertAt(trace.result(), new Vec3(-2, 0.5, -2), new Vec3(-2, 0, -2), TRIANGLE.get(1), TRIANGLE.get(2));
    }

    @Test
    void aPluginsClipperShowsItsResultEvenIfItDropsAttributes() {
        PolygonClipper bare = (polygon, planes) -> new SutherlandHodgman()
                .clip(polygon, planes).stream()
                        .map(corner -> ClipVertex.of(corner.position()))
                        .toList();

        ClipTrace trace = pipeline.clipPolygon(TRIANGLE, bare);

        assertThat(trace.steps()).isEmpty();
        assertAt(trace.result(), new Vec3(-2, 0.5, -2), new Vec3(-2, 0, -2), TRIANGLE.get(1), TRIANGLE.get(2));
    }

    @Test
    void aCurvedLensHasNothingToClipTo() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Pipeline.of(Exercises.view("orbit;fisheye")).clipLine(Vec3.X, Vec3.Y, new LiangBarsky()))
                .withMessageContaining("curved lens");
    }

    private static void assertAt(List<Corner> corners, Vec3... expected) {
        assertThat(corners).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(corners.get(i).world().distanceTo(expected[i])).isLessThan(1e-12);
        }
    }
}
