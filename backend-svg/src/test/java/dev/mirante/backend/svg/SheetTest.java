package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.ENGINE;
import static dev.mirante.backend.svg.Scenes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.UpAxis;
import dev.mirante.core.MiranteException;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.sheet.Arrangement;
import dev.mirante.core.sheet.Paper;
import dev.mirante.core.sheet.Sheet;
import dev.mirante.math.Box;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SheetTest {
    private static Scene block(double width, double height, double depth) {
        return Scene.of(at(Shapes.box(width, height, depth), 7, -300, 11));
    }

    private static List<String> texts(Drawing drawing) {
        return drawing.labels().stream().map(Label::text).toList();
    }

    private static Box boundsOf(Polyline line) {
        return Box.around(
                line.points().stream().map(p -> new Vec3(p.x(), p.y(), 0)).toArray(Vec3[]::new));
    }

    /** Returns the centre of the one visible line that is so wide and high. */
    private static Vec3 centerOfView(Drawing drawing, double width, double height) {
        List<Box> views = drawing.lines(Layer.VISIBLE).stream()
                .map(SheetTest::boundsOf)
                .filter(box -> box.size().distanceTo(new Vec3(width, height, 0)) < 1e-3)
                .toList();
        assertThat(views).hasSize(1);
        return views.get(0).center();
    }

    @ParameterizedTest
    @EnumSource
    void theViewsAreTrueToSizeAndInLine(Arrangement arrangement) {
        Drawing drawing = Sheet.DEFAULT.withArrangement(arrangement).draw(ENGINE, block(80, 30, 45));
        Vec3 front = centerOfView(drawing, 80, 30);
        Vec3 top = centerOfView(drawing, 80, 45);
        Vec3 side = centerOfView(drawing, 45, 30);

        assertThat(top.x()).isCloseTo(front.x(), within(1e-6));
        assertThat(side.y()).isCloseTo(front.y(), within(1e-6));
        assertThat(side.x()).isGreaterThan(front.x());
        boolean third = arrangement == Arrangement.THIRD_ANGLE;
        assertThat(top.y() < front.y()).isEqualTo(third);
        assertThat(texts(drawing)).contains("80", "30", "45", "1:1", third ? "RIGHT" : "LEFT");
    }

    @Test
    void theUnitAndTheUpAxisAreHeeded() {
        Sheet sheet = Sheet.DEFAULT
                .withUnitInMillimeters(25.4)
                .withOptions(Sheet.DEFAULT.options().withUp(UpAxis.Z));
        Drawing drawing = sheet.draw(ENGINE, block(8, 2, 4));

        assertThat(texts(drawing)).contains("1:2", "203.2 x 101.6 x 50.8");
        assertThat(centerOfView(drawing, 101.6, 50.8).y())
                .isGreaterThan(centerOfView(drawing, 101.6, 25.4).y());
    }

    @ParameterizedTest
    @CsvSource({"1e-3,2e-3,1e-3", "5000,10,10", "1,900,1", "1,1,900", "40,40,40", "3e6,1e6,2e6"})
    void everyShapeStaysOnThePaperAtAStandardScale(double width, double height, double depth) {
        for (Paper paper : List.of(Paper.A4, Paper.A3)) {
            Drawing drawing = Sheet.DEFAULT.withPaper(paper).draw(ENGINE, block(width, height, depth));

            Box aboveTitle = new Box(new Vec3(20, 10, 0), new Vec3(drawing.width() - 10, drawing.height() - 32, 0));
            assertThat(drawing.lines())
                    .filteredOn(line -> line.layer() != Layer.FRAME)
                    .allMatch(line -> aboveTitle.union(boundsOf(line)).equals(aboveTitle));
            assertThat(texts(drawing)).anyMatch(text -> text.matches("1:[125]0*|[125]0*:1"));
        }
    }

    @Test
    void aFlatPartHasTwoDimensions() {
        Drawing drawing = Sheet.DEFAULT.draw(ENGINE, Scene.of(at(Shapes.plane(60, 40), 0, 0, 0)));

        assertThat(drawing.labels())
                .filteredOn(label -> label.layer() == Layer.DIMENSIONS)
                .extracting(Label::text)
                .containsExactly("60", "40");
    }

    @Test
    void aSectionCutsOnlyTheViewsThatLookAtIt() {
        Sheet sheet = Sheet.DEFAULT.withOptions(Sheet.DEFAULT.options().withSections(List.of(Plane.of(0, 0, -1, 11))));
        Drawing drawing = sheet.draw(ENGINE, block(80, 30, 45));

        assertThat(texts(drawing)).contains("SECTION A-A", "TOP", "RIGHT");
        assertThat(drawing.lines(Layer.SECTION)).isNotEmpty();
        assertThat(centerOfView(drawing, 80, 45).x())
                .isCloseTo(centerOfView(drawing, 80, 30).x(), within(1e-6));
    }

    @Test
    void aCuttingPlaneIsMarkedInTheViewThatSeesItEdgeOn() {
        Sheet sheet = Sheet.DEFAULT.withOptions(Sheet.DEFAULT.options().withSections(List.of(Plane.of(0, 0, -1, 21))));
        Drawing drawing = sheet.draw(ENGINE, block(80, 30, 45));
        Vec3 top = centerOfView(drawing, 80, 45);

        assertThat(drawing.lines(Layer.DIMENSIONS))
                .filteredOn(line -> line.pen().width() == 0.5)
                .extracting(line -> boundsOf(line).center().minus(top))
                .hasSize(2)
                .allMatch(offset -> Math.abs(offset.y() - 10) < 1e-6 && Math.abs(offset.x()) > 40);
        assertThat(texts(drawing)).filteredOn("A"::equals).hasSize(2);
    }

    @Test
    void aPinHasACrossInOneViewAndAnAxisInTheOthers() {
        Scene scene = Scene.of(at(Shapes.box(80, 10, 45), 0, 0, 0), at(Shapes.cylinder(6, 20, 32), 25, 15, -8));
        Drawing drawing = Sheet.DEFAULT.draw(ENGINE, scene);
        Vec3 top = centerOfView(drawing, 80, 45);
        Vec3 pin = top.plus(new Vec3(25, -8, 0));
        Box all = drawing.lines(Layer.VISIBLE).stream()
                .map(SheetTest::boundsOf)
                .filter(box -> box.max().x() < top.x() + 41)
                .reduce(Box.EMPTY, Box::union);
        Vec3 inFront = new Vec3(pin.x(), all.max().y() - 20, 0);

        assertThat(marksNear(drawing, pin).center().distanceTo(pin)).isLessThan(0.01);
        assertThat(marksNear(drawing, pin).size().distanceTo(new Vec3(16, 16, 0)))
                .isLessThan(0.01);
        assertThat(marksNear(drawing, inFront).center().distanceTo(inFront)).isLessThan(0.01);
        assertThat(marksNear(drawing, inFront).size().distanceTo(new Vec3(0, 24, 0)))
                .isLessThan(0.01);
        assertThat(drawing.lines(Layer.CENTERS)).anyMatch(line -> line.point(0).x() > top.x() + 50);
        assertThat(Sheet.DEFAULT.draw(ENGINE, block(80, 30, 45)).lines(Layer.CENTERS))
                .isEmpty();
    }

    private static Box marksNear(Drawing drawing, Vec3 place) {
        return drawing.lines(Layer.CENTERS).stream()
                .map(SheetTest::boundsOf)
                .filter(box -> box.center().distanceTo(place) < 15)
                .reduce(Box.EMPTY, Box::union);
    }

    @Test
    void whatCannotBeDrawnIsRefusedWithTheReason() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sheet.DEFAULT.withScale(5).draw(ENGINE, block(80, 30, 45)))
                .withMessage("at 5:1 the views do not fit on A4: the largest standard scale that does is 1:1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sheet.DEFAULT
                        .withOptions(Sheet.DEFAULT.options().withSections(List.of(Plane.of(0, -1, 0, 0))))
                        .draw(ENGINE, block(80, 30, 45)))
                .withMessageStartingWith("section A misses the model");
        assertThatExceptionOfType(MiranteException.class).isThrownBy(() -> Sheet.DEFAULT.draw(ENGINE, new Scene()));
    }
}
