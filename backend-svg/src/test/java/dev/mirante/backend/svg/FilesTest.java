package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.DASHED;
import static dev.mirante.backend.svg.Scenes.ENGINE;
import static dev.mirante.backend.svg.Scenes.cube;
import static dev.mirante.backend.svg.Scenes.dashed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.sheet.Sheet;
import dev.mirante.math.Vec2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String MARKUP = "<b>\"R&D\" 'é'</b> ]]> &amp;";

    @TempDir
    Path folder;

    private Path save(Drawing drawing, String name) {
        ENGINE.save(drawing, folder.resolve(name));
        return folder.resolve(name);
    }

    private static String query(Path svg, String xpath) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        xpath,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(svg.toFile()));
    }

    @Test
    void anSvgHasThreeGroupsOfPlainPolylinesInWindowCoordinates() throws Exception {
        Drawing drawing = dashed(cube(), NamedView.TRIMETRIC);
        Path svg = save(drawing, "cube.svg");

        assertThat(query(svg, "/svg/@viewBox")).isEqualTo("0 0 800 600");
        assertThat(query(svg, "count(/svg/g[@id='visible' or @id='hidden' or @id='section'])"))
                .isEqualTo("3");
        assertThat(query(svg, "//g[@id='hidden']/@stroke-dasharray")).isEqualTo("6 4.5");
        assertThat(query(svg, "count(//@transform | //@fill[. != 'none'] | //g[@id='visible']//@stroke-dasharray)"))
                .isEqualTo("0");
        String points = query(svg, "//g[@id='visible']/polyline[1]/@points");
        assertThat(points).matches("(\\d+\\.\\d{4},\\d+\\.\\d{4} ?)+");
        assertThat(Double.parseDouble(points.substring(0, points.indexOf(','))))
                .isCloseTo(drawing.lines(Layer.VISIBLE).get(0).point(0).x(), within(1e-4));
    }

    @Test
    void aDarkBackgroundIsPaintedUnderWhiteLines() throws Exception {
        Drawing drawing = ENGINE.draw(cube(), Scenes.fit(NamedView.FRONT, cube()), DASHED.withBackground(Color.BLACK));
        Path svg = save(drawing, "dark.svg");

        assertThat(query(svg, "concat(//rect/@fill, //g[@id='visible']/@stroke)"))
                .isEqualTo("#000000#ffffff");
    }

    @Test
    void namesWithMarkupStayText() throws Exception {
        Scene scene = Scene.of(new Node(MARKUP + "\u0001").add(Shapes.box(1, 1, 1), Material.DEFAULT));
        Path sheet = save(Sheet.DEFAULT.withTitle(MARKUP).draw(ENGINE, scene), "sheet.svg");

        assertThat(query(save(dashed(scene, NamedView.FRONT), "view.svg"), "/svg/title"))
                .isEqualTo(MARKUP + "\ufffd");
        assertThat(query(sheet, "//text[starts-with(., '<b>')]")).isEqualTo(MARKUP);
        assertThat(query(sheet, "concat(/svg/@width, ' ', /svg/@viewBox)")).isEqualTo("297mm 0 0 297 210");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void bytesAreTheSameInEveryLocale(String tag) {
        Scene scene = Scene.of(Scenes.at(Shapes.cylinder(12.345, 7.5), 0, 0, 0));
        Locale before = Locale.getDefault();
        for (String extension : List.of(".svg", ".dxf")) {
            Path expected = save(Sheet.DEFAULT.draw(ENGINE, scene), "plain" + extension);
            try {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(save(Sheet.DEFAULT.draw(ENGINE, scene), tag + extension))
                        .hasSameBinaryContentAs(expected);
            } finally {
                Locale.setDefault(before);
            }
        }
    }

    @Test
    void aDxfHasYUpClosedLoopsDashesAndTextThatCannotBreakOut() throws IOException {
        Pen dashes = Pen.of(Color.BLACK, 1).withDashes(3, 1);
        Drawing drawing = Drawing.of(100, 50, Drawing.Unit.MILLIMETER)
                .withLines(List.of(Polyline.of(Layer.HIDDEN, dashes, 1, 2, 30, 2, 30, 60, 1, 2)))
                .withLabels(List.of(Label.of(Layer.FRAME, "Ø %%c^\n0\nEOF", new Vec2(5, 5), 3)));
        List<String> lines = Files.readAllLines(save(drawing, "a.dxf"));
        String flat = String.join("|", lines.stream().map(String::strip).toList());

        assertThat(lines.size() % 2).isZero();
        assertThat(flat)
                .contains("9|$INSUNITS|70|4", "0|LTYPE|2|DASHED|", "49|3.0000|49|-1.0000")
                .contains("0|POLYLINE|8|HIDDEN|6|DASHED|", "70|129|0|VERTEX|8|HIDDEN|10|1.0000|20|48.0000")
                .contains("10|30.0000|20|-10.0000|30|0.0000|0|SEQEND")
                .contains("|1|\\U+00D8 %%%%%%c^  0 EOF|")
                .endsWith("0|ENDSEC|0|EOF");
    }
}
