package dev.mirante.explain.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.clipping.CohenSutherland;
import dev.mirante.clipping.LiangBarsky;
import dev.mirante.clipping.SutherlandHodgman;
import dev.mirante.core.Mirante;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.explain.Exercises;
import dev.mirante.explain.Explanation;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
    private static final Mirante ENGINE = Mirante.create();

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    @ParameterizedTest
    @MethodSource("dev.mirante.explain.Exercises#planarViews")
    @ValueSource(strings = {"orbit;fisheye", "orbit;equirect"})
    void labelsStayApartAndOnTheirPanel(String specs) {
        assertLegible(Figures.of(Explanation.of(Exercises.view(specs)).withModel(Exercises.cube()), ENGINE));
    }

    @Test
    void aShearIsAlsoShownFromWhereItIsSeen() {
        List<Panel> panels = Figures.of(Explanation.of(Exercises.view("vrc prp=0,2,6 window=-2,2,-2,2")), ENGINE);

        assertThat(panels)
                .extracting(Panel::name)
                .containsExactly(
                        "world",
                        "step-1",
                        "step-2",
                        "step-3",
                        "step-4",
                        "step-4-side",
                        "step-5",
                        "step-6",
                        "step-7",
                        "step-8");
        assertThat(texts(panels.get(0)))
                .contains("VRP, CW", "PRP", "window", "front", "back", "x", "y", "z", "u", "v", "n");
    }

    @Test
    void whatIsClippedIsDashedAndTheRestIsToScale() {
        // From the front, the window shows x from -2 to 0.5, and so three quarters of the cube's width.
        String specs = "lookat eye=0,0,5 target=0,0,0;ortho left=-2 right=0.5 bottom=-1.25 top=1.25 near=1 far=9";
        Explanation explanation = Explanation.of(Exercises.view(specs).withViewport(Viewport.of(100, 100)))
                .withModel(Exercises.cube());
        List<Panel> panels = Figures.of(explanation, ENGINE);
        Drawing picture = panels.get(panels.size() - 1).drawing();

        Box window = extent(picture, Pens.WINDOW);
        double unit = window.size().x() / 2.5;
        assertThat(extent(picture, Pens.MODEL).size().distanceTo(new Vec3(1.5, 2, 0).times(unit)))
                .isLessThan(0.01);
        assertThat(extent(picture, Pens.MODEL).max().x()).isCloseTo(window.max().x(), within(0.01));
        assertThat(extent(picture, Pens.clipped(Pens.MODEL)).min().x())
                .isCloseTo(window.max().x(), within(0.01));
        assertThat(extent(picture, Pens.clipped(Pens.MODEL)).size().x()).isCloseTo(unit / 2, within(0.01));
    }

    @Test
    void aModelInsideTheVolumeHasNoDashes() {
        Drawing sheet =
                Figures.sheet(Figures.of(Explanation.of(Exercises.view("orbit")).withModel(Exercises.cube()), ENGINE));

        assertThat(sheet.lines())
                .noneMatch(line -> line.pen().isDashed())
                .anyMatch(line -> line.pen().equals(Pens.HIDDEN));
    }

    @Test
    void eachStepOfAClipHasAPanelWithTheRegionsCodes() {
        Explanation explanation = Explanation.of(Exercises.PLAIN)
                .withLine(new Vec3(-4, 0, -2), new Vec3(0, 1, -2), new CohenSutherland())
                .withLine(new Vec3(0, 0, -2), new Vec3(1, 0, 2), new LiangBarsky())
                .withLine(new Vec3(0, 0, 0), new Vec3(0, 0, 0), (start, end, planes) -> Optional.empty())
                .withPolygon(
                        List.of(new Vec3(-4, 0, -2), new Vec3(0, -1, 0), new Vec3(0, 1, 4)), new SutherlandHodgman());
        List<Panel> panels = Figures.of(explanation, ENGINE);

        assertLegible(panels);
        assertThat(series(panels, "line-1"))
                .extracting(Panel::name)
                .containsExactly("given", "step-1", "step-2", "step-3");
        assertThat(texts(series(panels, "line-1").get(0)))
                .contains(
                        "P 000001",
                        "Q 000000",
                        "xx0000",
                        "xx0001",
                        "xx0010",
                        "xx0100",
                        "xx0101",
                        "xx0110",
                        "xx1000",
                        "xx1001",
                        "xx1010");
        assertThat(series(panels, "line-2")).extracting(Panel::name).hasSize(8).endsWith("divided-first");
        assertThat(series(panels, "line-3")).extracting(Panel::name).containsExactly("given", "result");
    }

    private static void assertLegible(List<Panel> panels) {
        Box page = Box.around(Vec3.ZERO, new Vec3(Canvas.SIDE, Canvas.SIDE, 0));
        for (Panel panel : panels) {
            List<Label> labels = panel.drawing().labels();
            assertThat(texts(panel)).noneMatch(text -> text.endsWith("..."));
            for (int i = 0; i < labels.size(); i++) {
                Box box = boxOf(labels.get(i));
                assertThat(page.union(box))
                        .as("%s in %s", labels.get(i), panel.name())
                        .isEqualTo(page);
                assertThat(labels.subList(0, i))
                        .as("%s in %s", labels.get(i), panel.name())
                        .noneMatch(other -> boxOf(other).intersects(box));
            }
        }
    }

    /** From the top of capitals to the end of descenders. */
    private static Box boxOf(Label label) {
        double before = switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> label.width() / 2;
            case END -> label.width();
        };
        Vec3 start = new Vec3(label.position().x() - before, label.position().y() - label.height(), 0);
        return Box.around(start, start.plus(new Vec3(label.width(), 1.3 * label.height(), 0)));
    }

    private static Box extent(Drawing drawing, Pen pen) {
        return Box.around(drawing.lines().stream()
                .filter(line -> line.pen().equals(pen))
                .map(Polyline::points)
                .flatMap(List::stream)
                .map(point -> new Vec3(point.x(), point.y(), 0))
                .toArray(Vec3[]::new));
    }

    private static List<Panel> series(List<Panel> panels, String series) {
        return panels.stream().filter(panel -> panel.series().equals(series)).toList();
    }

    private static List<String> texts(Panel panel) {
        return panel.drawing().labels().stream().map(Label::text).toList();
    }
}
