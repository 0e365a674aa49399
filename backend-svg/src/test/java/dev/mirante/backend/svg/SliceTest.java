package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.ENGINE;
import static dev.mirante.backend.svg.Scenes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.drawing.ArcPath;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.sheet.Sheet;
import dev.mirante.core.sheet.Slice;
import dev.mirante.math.Plane;
import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slices, and the files with arcs. */
class SliceTest {
    private static final Slice LOW = Slice.at(Plane.of(0, 0, 1, -1));

    @TempDir
    Path folder;

    private Path saved(Drawing drawing, String name) {
        ENGINE.save(drawing, folder.resolve(name));
        return folder.resolve(name);
    }

    /** Returns the area within a path, from the triangles and circular segments that it is made of. */
    private static double area(ArcPath path) {
        double area = 0;
        for (int i = 0; i + 1 < path.size(); i++) {
            double sweep = 4 * Math.atan(path.bulge(i));
            area += -path.point(i).cross(path.point(i + 1)) / 2
                    + (sweep == 0 ? 0 : path.radius(i) * path.radius(i) * (sweep - Math.sin(sweep)) / 2);
        }
        return Math.abs(area);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 16, 128})
    void holesAreCirclesAndOtherContoursHaveJustTheirCorners(int sides) {
        List<ArcPath> paths =
                LOW.draw(ENGINE, FeatureSheetTest.plate(sides).scene()).paths();
        assertThat(paths).hasSize(9).allMatch(ArcPath::isClosed);
        assertThat(paths)
                .filteredOn(ArcPath::isCircle)
                .extracting(path -> Math.round(2000 * path.radius(0)))
                .containsExactly(4500L, 6000L, 6600L, 6600L, 6600L, 6600L);
        List<ArcPath> others = paths.stream().filter(path -> !path.isCircle()).toList();
        assertThat(others).extracting(path -> path.size() - 1).containsExactly(8, 4, 8);
        assertThat(area(others.get(0))).isCloseTo(2 * Math.sqrt(2) * 36, within(0.01));
        assertThat(area(others.get(1))).isCloseTo(20 * 6 + 9 * Math.PI, within(0.02));
        assertThat(area(others.get(2))).isCloseTo(6000 - 64 * (4 - Math.PI), within(0.05));
    }

    @Test
    void bodiesOfSeveralNodesHaveOneContourAndAFlatEndsOnItsCircle() {
        Scene scene = Scene.of(at(Shapes.box(20, 4, 6), 10, 0, 0), at(Shapes.cylinder(5, 4, 20), 0, 0, 0));
        ArcPath path =
                Slice.at(Plane.of(0, 1, 0, 0)).draw(ENGINE, scene).paths().get(0);
        assertThat(path.size() - 1).isEqualTo(4);
        double shared = 25 * Math.asin(0.6) + 12;
        assertThat(area(path)).isCloseTo(120 + 25 * Math.PI - shared, within(1e-3));
    }

    @Test
    void aSectionOfBodiesInOneMeshShowsOnlyTheOutlineOfTheirUnion() {
        Scene cross = Scenes.jumbled(
                Scene.of(at(Shapes.box(6, 2, 2), 0, 0, 0), at(Shapes.box(2, 6, 3), 0, 0, 0)), new Random(1));
        View view = Scenes.fit(NamedView.FRONT, cross);
        Drawing drawing = ENGINE.draw(cross, view, RenderOptions.DEFAULT.withSections(List.of(Plane.of(0, 0, -1, 0))));
        assertThat(Scenes.length(drawing, Layer.VISIBLE) / Scenes.pixelsPerUnit(view))
                .isCloseTo(24, within(1e-3));
    }

    @Test
    void aFaceInThePlaneIsItsOwnSliceAndAMissIsRefused() {
        for (double z : new double[] {-1, 1}) {
            assertThat(Slice.at(Plane.of(0, 0, 1, z))
                            .draw(ENGINE, Scenes.cube())
                            .paths())
                    .extracting(path -> Math.rint(area(path)))
                    .containsExactly(4.0);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Slice.at(Plane.of(0, 0, 1, 3)).draw(ENGINE, Scenes.cube()))
                .withMessageStartingWith("the plane cuts no solid");
        assertThatThrownBy(() -> Slice.at(Plane.of(1, 0, 0, 0)).draw(ENGINE, Scene.of(at(Shapes.plane(2, 2), 0, 0, 0))))
                .hasMessageContaining("only open surfaces");
    }

    @Test
    void filesHaveTheModelsCoordinatesAndUnit() throws IOException {
        Drawing slice = LOW.withUnitInMillimeters(25.4)
                .draw(ENGINE, FeatureSheetTest.plate(16).scene());
        String svg = Files.readString(saved(slice, "a.svg"))
                .replaceAll("(\\.\\d{3})\\d+", "$1")
                .replaceAll("88.999|89.000", "89")
                .replaceAll("47.999|48.000", "48");
        assertThat(svg).contains("width=\"2542mm\"", "cx=\"89\" cy=\"48\"").doesNotContain("<text", "hidden");
        assertThat(Files.readString(saved(slice, "a.dxf")))
                .contains("AC1015", "$INSUNITS\n 70\n1\n")
                .doesNotContain("\nTEXT\n", "\nLINE\n");
    }

    @Test
    void aPdfIsTrueToSizeSearchableAndTheSameEveryTime() throws IOException {
        Drawing sheet = Sheet.DEFAULT.withTitle("Ø σ′ profile (1) \\").draw(ENGINE, Scenes.cube());
        try (PDDocument document = Loader.loadPDF(saved(sheet, "a.pdf").toFile())) {
            assertThat(document.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(297, within(1e-3));
            assertThat(new PDFTextStripper().getText(document)).contains("Ø σ′ profile (1) \\");
        }
        assertThat(saved(sheet, "b.pdf")).hasSameBinaryContentAs(folder.resolve("a.pdf"));
    }

    @Test
    void ezdxfFindsNoFaultAndReadsTheDimensionsAndTheTitle() throws Exception {
        Needs.that(Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/ezdxf")), "Debian's python3-ezdxf");
        String title = "50%%d \\P {x} ^J";
        Sheet sheet = Sheet.DEFAULT
                .withDimensions(Sheet.Dimensions.FEATURES)
                .withTitle(title)
                .withScale(0.5);
        String script = """
                import sys, ezdxf
                file = ezdxf.readfile(sys.argv[1])
                audit = file.audit()
                print('faults', len(audit.errors) + len(audit.fixes))
                for text in file.modelspace().query('MTEXT'): print(text.plain_text(fast=False))
                for d in file.modelspace().query('DIMENSION'):
                    if d.dimtype == 3: print('diameter %.3f' % (d.dxf.defpoint.distance(d.dxf.defpoint4) * d.override()['dimlfac']))
                """;
        Path file = saved(sheet.draw(ENGINE, FeatureSheetTest.plate(16).scene()).withArcs(), "a.dxf");
        Process python = new ProcessBuilder("/usr/bin/python3", "-c", script, file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .contains("faults 0", title, "diameter 6.600");
        assertThat(python.waitFor(1, TimeUnit.MINUTES)).isTrue();
    }
}
