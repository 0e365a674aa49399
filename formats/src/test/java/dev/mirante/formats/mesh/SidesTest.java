package dev.mirante.formats.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.NamedView;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.Loading;
import dev.mirante.formats.Measures;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SidesTest extends Loading {
    private static final Mirante ENGINE = Mirante.create();
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;
    /** A tilted square, its centre, the middles of two sides, and a fourth corner out of its plane. */
    private static final String POINTS =
            "v -1 -1 .3;v 1 -1 -.1;v 1 1 -.3;v -1 1 .1;v 0 0 0;v 0 -1 .1;v 0 1 -.1;v -1 1 .7;";

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "usemtl front;f 1 2 3;f 1 3 4;usemtl back;f 1 3 2;f 1 4 3",
                "usemtl front;f 1 2 3;f 1 3 4;usemtl back;f 2 1 4;f 2 4 3",
                "usemtl back;f 4 3 2 1;usemtl front;f 1 2 3 4",
                "usemtl front;f 1 2 3 8;usemtl back;f 8 3 2 1",
                "usemtl front;f 1 2 3 4;usemtl back;f 2 1 5;f 3 2 5;f 4 3 5;f 1 4 5",
                "usemtl front;f 1 2 3 4;usemtl back;g left;f 4 7 6 1;g right;f 7 3 2 6",
                "o a;usemtl front;f 1 2 3 4;o b;" + POINTS + "usemtl back;f -5 -6 -7 -8",
                "usemtl front;f 1 2 3;usemtl back;f 4 3 2;usemtl front;f 1 3 4;usemtl back;f 4 2 1",
                "usemtl front;f 1 2 3 5 4;usemtl back;f 5 3 2;f 5 2 1;f 4 5 1"
            })
    void eachSideShowsItsOwnMaterial(String faces) {
        Scene sheet = sheet(faces);

        assertThat(seen(sheet, NamedView.FRONT)).containsExactly(RED);
        assertThat(seen(sheet, NamedView.BACK)).containsExactly(BLUE);
    }

    /** A tube of two layers with their own vertices and diagonals, or a flat grid against a single face. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fineSheetsAreSeparatedThroughout(boolean curved) {
        int cells = curved ? 200 : 20;
        StringBuilder faces = new StringBuilder(curved ? "" : "usemtl back;f 4 3 2 1;");
        for (int cell = 0; cell < 400; cell++) {
            for (int corner : new int[] {0, 1, 3, 2}) {
                double u = 2.0 * (cell % cells + corner % 2) / cells - 1;
                int row = cell / cells + corner / 2;
                double v = 2.0 * row * cells / 400 - 1;
                faces.append(String.format(
                        Locale.ROOT,
                        "v %.6f %.6f %.6f;",
                        curved ? Math.sin(u) : u,
                        v,
                        curved ? Math.cos(u) : -0.2 * u - 0.1 * v));
            }
            faces.append("usemtl front;f -4 -3 -2;f -4 -2 -1;")
                    .append(curved ? "usemtl back;f -3 -4 -1;f -3 -1 -2;" : "");
        }

        assertThat(Measures.parts(sheet(faces.toString())))
                .hasSize(2)
                .noneMatch(part -> part.material().isTwoSided());
    }

    @Test
    void aFaceWithNothingOnItsBackIsStillSeenFromBehind() {
        Scene sheet = sheet("usemtl front;f 1 6 7 4;f 6 2 3 7;usemtl back;f 4 7 6 1");

        assertThat(seen(sheet, NamedView.FRONT)).containsExactly(RED);
        assertThat(seen(sheet, NamedView.BACK)).containsExactlyInAnyOrder(RED, BLUE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "usemtl front;f 1 6 7 4;usemtl back;f 7 3 2 6",
                "usemtl front;f 1 3 4;usemtl back;f 8 3 1",
                "usemtl front;f 1 2 3 4;f 4 3 2 1;usemtl back;f 1 4 8"
            })
    void neighborsWedgesAndSheetsOfOneMaterialStayAsTheyAre(String faces) {
        assertThat(Measures.parts(sheet(faces)))
                .hasSize(2)
                .allMatch(part -> part.material().isTwoSided());
    }

    @Test
    void theColorsOfFacesAreSidesToo() {
        Scene sheet = load("a.ply", """
                ply;format ascii 1.0;element vertex 3;property float x;property float y;property float z
                element face 2;property list uchar int vertex_indices
                property uchar red;property uchar green;property uchar blue;end_header
                0 0 0;1 0 0;0 1 0;3 0 1 2 255 0 0;3 2 1 0 0 0 255
                """.replace(';', '\n'));

        assertThat(seen(sheet, NamedView.FRONT)).containsExactly(RED);
        assertThat(seen(sheet, NamedView.BACK)).containsExactly(BLUE);
    }

    private Scene sheet(String faces) {
        write("a.mtl", "newmtl front\nKd 1 0 0\nnewmtl back\nKd 0 0 1\n");
        return load("a.obj", ("mtllib a.mtl;" + POINTS + faces).replace(';', '\n'));
    }

    private static Set<Integer> seen(Scene scene, NamedView from) {
        RenderOptions flat = RenderOptions.DEFAULT.withShading(Shading.UNLIT).withSamples(1);
        Frame frame = ENGINE.render(
                scene, from.fit(scene.bounds(), Viewport.of(33, 31)), flat.withBackground(Color.TRANSPARENT));
        return Arrays.stream(frame.pixels())
                .filter(pixel -> pixel >>> 24 != 0)
                .boxed()
                .collect(Collectors.toSet());
    }
}
