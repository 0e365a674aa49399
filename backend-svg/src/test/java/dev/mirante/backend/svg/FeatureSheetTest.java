package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.backend.svg.Parts.Drilled;
import dev.mirante.camera.UpAxis;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.sheet.Arrangement;
import dev.mirante.core.sheet.Paper;
import dev.mirante.core.sheet.Sheet;
import dev.mirante.math.Plane;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureSheetTest {
    private static final Sheet PLAIN =
            Sheet.DEFAULT.withOptions(Sheet.DEFAULT.options().withUp(UpAxis.Z));
    private static final Sheet SHEET = PLAIN.withDimensions(Sheet.Dimensions.FEATURES);

    private static List<String> figures(Drawing drawing) {
        return drawing.labels().stream()
                .filter(label -> label.layer() == Layer.DIMENSIONS)
                .map(Label::text)
                .toList();
    }

    private static List<String> figures(Scene scene) {
        return figures(SHEET.draw(ENGINE, scene));
    }

    static Parts plate(int sides) {
        List<Drilled> holes = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            holes.add(new Drilled(i < 2 ? 11 : 89, i % 2 == 0 ? 12 : 48, 3.3, 0, 3.3, 10));
        }
        holes.add(new Drilled(30, 41, 5.5, 0, 5.5, 4, 3, 4, 3, 10));
        holes.add(new Drilled(50, 41, 4.5, 0, 2.25, 2.25, 2.25, 10));
        holes.add(new Drilled(70, 41, 2.5, 0, 2.5, 7, 0, 7));
        List<List<Vec2>> cutOuts = List.of(Parts.rounded(27, 16, 26, 6, 3, sides), Parts.circle(70, 19, 6, 8));
        return Parts.plate(Parts.rounded(0, 0, 100, 60, 8, sides), 10, cutOuts, holes, sides);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 128})
    void eachFeatureIsStatedOnceAtItsTrueSizeInAnyOrderAndWinding(int sides) {
        List<String> figures =
                figures(Scenes.jumbled(plate(sides).scene(Transforms.translation(new Vec3(-31, 7, 2))), new Random(3)));
        assertThat(figures)
                .filteredOn(text -> !text.matches("[\\d.]+"))
                .containsExactlyInAnyOrder(
                        "4× Ø6.6 THRU",
                        "Ø6 THRU",
                        "CBORE Ø11 × 4 DEEP",
                        "Ø4.5 THRU",
                        "CSK Ø9 × 90°",
                        "Ø5 × 7 DEEP",
                        "SLOT 6 × 26 THRU",
                        "4× R8");
        assertThat(figures).containsOnlyOnce("100", "60", "10", "11", "89", "12", "48", "30", "50", "70", "41", "19");
    }

    @ParameterizedTest
    @CsvSource({"13,false", "24,true", "90,true"})
    void aShaftHasItsDiametersHoweverItIsCutIntoTriangles(int sides, boolean twisted) {
        Scene shaft = Parts.turned(sides, twisted, 0, 0, 7, 0, 8, 1, 8, 25, 12.5, 25, 12.5, 40, 10, 40, 10, 70, 0, 70)
                .scene();
        assertThat(figures(shaft))
                .contains("Ø16", "Ø25", "Ø20", "25", "40", "70")
                .filteredOn(text -> text.contains("Ø"))
                .hasSize(3);
    }

    @Test
    void holesAreFoundAlongAnyAxis() {
        Scene leaning = plate(32).scene(Scenes.turn(Vec3.X, 25));
        assertThat(figures(leaning)).contains("4× Ø6.6 THRU", "CBORE Ø11 × 4 DEEP", "TILTED 25° TOWARDS 90°");
        assertThat(figures(plate(32).scene(Scenes.turn(new Vec3(1, 2, 3), 40))))
                .contains("4× Ø6.6 THRU", "CSK Ø9 × 90°", "4× R8");
    }

    @Test
    void aBoltCircleIsStatedAsOne() {
        List<Drilled> bolts = Parts.circle(0, 0, 43, 6).stream()
                .map(p -> new Drilled(p.x(), p.y(), 4.5, 0, 4.5, 12))
                .toList();
        assertThat(figures(Parts.plate(Parts.circle(0, 0, 55, 21), 12, List.of(), bolts, 16)
                        .scene()))
                .containsExactlyInAnyOrder("12", "6× Ø9 THRU", "EQ SP ON Ø86 PCD", "Ø110");
    }

    @Test
    void polygonsScansAndFreeFormsHaveNoRoundFeatures() {
        Random random = new Random(2);
        Map<Vec3, Vec3> moved = new HashMap<>();
        List<Vec3> lumps = Scenes.triangles(Scene.of(Scenes.at(Shapes.sphere(20, 32), 0, 0, 0))).stream()
                .flatMap(List::stream)
                .map(p -> moved.computeIfAbsent(p, q -> q.times(1 + 0.004 * random.nextGaussian())))
                .toList();
        float[] xyz = new float[3 * lumps.size()];
        IntStream.range(0, xyz.length)
                .forEach(i -> xyz[i] = (float) lumps.get(i / 3).get(i % 3));
        for (Mesh mesh : List.of(
                Scenes.mesh(Mesh.Primitive.TRIANGLES, xyz),
                Shapes.sphere(20, 32),
                Shapes.torus(20, 6, 32),
                Shapes.cylinder(9, 30, 6),
                Shapes.cylinder(9, 30, 8))) {
            Drawing drawing = SHEET.draw(ENGINE, Scene.of(Scenes.at(mesh, 0, 0, 0)));
            assertThat(figures(drawing)).allMatch(text -> text.matches("[\\d.]+"));
            assertThat(drawing.lines(Layer.CENTERS)).isEmpty();
        }
    }

    @Test
    void aFilletedBossHasItsRadiusAndAThinBase() {
        DoubleStream fillet = IntStream.rangeClosed(0, 8)
                .boxed()
                .flatMapToDouble(i ->
                        DoubleStream.of(14 - 4 * Math.sin(i * Math.PI / 16), 9 - 4 * Math.cos(i * Math.PI / 16)));
        double[] profile = Stream.of(DoubleStream.of(0, 0, 30, 0, 30, 5), fillet, DoubleStream.of(10, 25, 0, 25))
                .flatMapToDouble(part -> part)
                .toArray();
        Scene boss = Parts.turned(48, false, profile).scene();
        assertThat(figures(boss)).containsExactlyInAnyOrder("25", "0", "5", "Ø60", "Ø20", "R4");
        ToDoubleFunction<Sheet> thin = sheet -> sheet.withScale(1).draw(ENGINE, boss).lines(Layer.VISIBLE).stream()
                .filter(line -> line.pen().width() == 0.25)
                .mapToDouble(Polyline::length)
                .sum();
        assertThat(thin.applyAsDouble(PLAIN.withTangentEdges(Sheet.TangentEdges.NONE)))
                .isZero();
        assertThat(thin.applyAsDouble(PLAIN)).isGreaterThan(14);
        assertThat(thin.applyAsDouble(PLAIN.withTangentEdges(Sheet.TangentEdges.ALL)))
                .isGreaterThan(thin.applyAsDouble(PLAIN) + 2 * Math.PI * 14);
    }

    @Test
    void inchesFieldsAndAFurtherSectionAreShown() {
        Drawing drawing = SHEET.withPaper(Paper.ANSI_B)
                .withUnitInMillimeters(25.4 / 8)
                .withDimensionUnit(Sheet.Unit.INCH)
                .withField(Sheet.Field.MATERIAL, "6061-T6")
                .withSectionViews(List.of(Plane.of(0, 1, 0, -41)))
                .draw(ENGINE, plate(16).scene());
        assertThat(drawing.width()).isCloseTo(17 * 25.4, within(1e-9));
        assertThat(drawing.labels())
                .extracting(Label::text)
                .contains(
                        "4× Ø0.825 THRU",
                        "11.125",
                        "inches",
                        "MATERIAL",
                        "6061-T6",
                        "SECTION A-A",
                        "FRONT",
                        "TOP",
                        "RIGHT");
        assertThat(drawing.lines(Layer.SECTION)).isNotEmpty();
        assertThat(figures(SHEET.withDimensions(Sheet.Dimensions.NONE)
                        .draw(ENGINE, plate(16).scene())))
                .isEmpty();
    }

    @Test
    void onGeneratedPartsEveryHoleIsPlacedAndNoTextTouchesAnything() {
        Random random = new Random(11);
        for (int round = 0; round < 8; round++) {
            int columns = 2 + random.nextInt(8);
            int rows = 1 + random.nextInt(5);
            double thickness = 3 + random.nextInt(30);
            List<Drilled> holes = new ArrayList<>();
            for (int cell = 0; cell < columns * rows; cell++) {
                double r = 1 + random.nextInt(3) / 2.0;
                double[][] kinds = {
                    {r, 0, r, thickness}, {r, 0, r, 2, 0, 2}, {2 * r, 0, 2 * r, 1.5, r, 1.5, r, thickness}
                };
                if (random.nextInt(3) > 0) {
                    holes.add(new Drilled(
                            16 * (cell % columns) + 6 + random.nextInt(41) / 10.0,
                            16 * (cell / columns) + 6 + random.nextInt(41) / 10.0,
                            kinds[random.nextInt(3)]));
                }
            }
            Scene scene = Parts.plate(
                            Parts.rounded(0, 0, 16 * columns, 16 * rows, 2, 16), thickness, List.of(), holes, 12)
                    .scene();
            Drawing drawing = SHEET.withPaper(
                            List.of(Paper.A4, Paper.A3, Paper.LETTER).get(round % 3))
                    .withArrangement(List.of(Arrangement.values()).get(round % 2))
                    .withField(Sheet.Field.AUTHOR, round % 5 == 0 ? "W".repeat(round * 30) : "")
                    .withSectionViews(round % 4 == 1 ? List.of(Plane.of(0, 1, 0, -8)) : List.of())
                    .draw(ENGINE, scene);
            assertThat(figures(drawing))
                    .as("round %d", round)
                    .containsAll(holes.stream()
                            .flatMap(hole -> Stream.of(hole.x(), hole.y()))
                            .map(value -> String.valueOf(Math.round(10 * value) / 10.0)
                                    .replaceAll("\\.0$", ""))
                            .toList());
            int counted = figures(drawing).stream()
                    .filter(text -> text.matches("(\\w+: )?(\\d+× )?Ø.*"))
                    .mapToInt(text -> text.matches(".*\\d× .*")
                            ? Integer.parseInt(text.replaceAll("(\\w+: )?(\\d+)× .*", "$2"))
                            : 1)
                    .sum();
            assertThat(counted).as("round %d", round).isEqualTo(holes.size());
            assertTextIsClear(drawing, "round " + round);
        }
    }

    private static void assertTextIsClear(Drawing drawing, String name) {
        Rectangle2D frame = new Rectangle2D.Double(20, 10, drawing.width() - 30, drawing.height() - 20);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (Label label : drawing.labels()) {
            double back = label.width()
                    * (label.anchor() == Label.Anchor.START ? 0 : label.anchor() == Label.Anchor.END ? 1 : 0.5);
            Vec2 at = label.position();
            Rectangle2D box = label.rotation().inDegrees() == 0
                    ? new Rectangle2D.Double(at.x() - back, at.y() - label.height(), label.width(), label.height())
                    : new Rectangle2D.Double(
                            at.x() - label.height(), at.y() + back - label.width(), label.height(), label.width());
            assertThat(frame.contains(box))
                    .as("%s: %s is in the frame", name, label)
                    .isTrue();
            assertThat(boxes).as("%s: %s", name, label).noneMatch(box::intersects);
            assertThat(drawing.lines().stream().filter(line -> crosses(line, box)))
                    .as("%s: %s", name, label)
                    .isEmpty();
            boxes.add(box);
        }
    }

    private static boolean crosses(Polyline line, Rectangle2D box) {
        for (int i = 1; i < line.size(); i++) {
            if (box.intersectsLine(
                    line.point(i - 1).x(),
                    line.point(i - 1).y(),
                    line.point(i).x(),
                    line.point(i).y())) {
                return true;
            }
        }
        return false;
    }

    @Test
    void aLargeGridOfHolesIsOneCallout() {
        List<Drilled> holes = IntStream.range(0, 96)
                .mapToObj(i -> new Drilled(7 + 5 * (i % 12), 6 + 4 * (i / 12), 1, 0, 1, 2))
                .toList();
        assertThat(figures(Parts.plate(Parts.rounded(0, 0, 70, 40, 2, 16), 2, List.of(), holes, 12)
                        .scene()))
                .contains("96× Ø2 THRU", "12 ACROSS AT 5 PITCH", "8 UP AT 4 PITCH", "7", "6");
    }
}
