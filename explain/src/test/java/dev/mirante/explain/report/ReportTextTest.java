package dev.mirante.explain.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.clipping.LiangBarsky;
import dev.mirante.clipping.SutherlandHodgman;
import dev.mirante.explain.Exercises;
import dev.mirante.explain.Explanation;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.Step;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTextTest {
    /** A power of ten from -9 down, or a zero with a sign. */
    private static final String NOISE = "e-(09|[1-9]\\d)|-0\\.0000\\b";

    /** Points on the borders and the axes of the picture, where sums cancel. */
    private static Explanation onBorders(View view) {
        List<Vec3> points = List.of(new Vec3(-1, 1, -1), new Vec3(0, 0, 0), new Vec3(-1, 0, 0.5)).stream()
                .map(ndc -> view.pose()
                        .toWorld(view.clipFromEye()
                                .inverse()
                                .times(ndc.asPoint())
                                .dividedByW()))
                .toList();
        Explanation explanation = Explanation.of(view)
                .withLine(points.get(0), points.get(2), new LiangBarsky())
                .withPolygon(points, new SutherlandHodgman())
                .withPoint(view.pose().forward().asDirection());
        for (Vec3 point : points) {
            explanation = explanation.withPoint(point.asPoint());
        }
        return explanation;
    }

    @ParameterizedTest
    @MethodSource("dev.mirante.explain.Exercises#planarViews")
    @ValueSource(strings = {"lookat eye=5000004,1,3000002 target=5000000,0,3000000;perspective near=1 far=9"})
    void roundingIsWrittenAsZero(String specs) {
        assertThat(Reports.text(onBorders(Exercises.view(specs)).withModel(Exercises.cube())))
                .doesNotContainPattern(NOISE);
    }

    @Test
    void aSmallNumberThatIsMeantIsKept() {
        assertThat(Reports.text(Explanation.of(Exercises.PLAIN).withPoint(new Vec4(2e-9, 0, -2, 1))))
                .contains("2.0000e-09");
    }

    @Test
    void aModelHasATableInTheWorldAndAfterEachStep() {
        Explanation explanation = Explanation.of(
                        Exercises.view("lookat eye=0,0,3 target=0,0,0;perspective fovy=90 near=1 far=5"))
                .withModel(Exercises.cube());

        assertThat(Reports.text(explanation).lines().filter(line -> line.startsWith("  H ")))
                .hasSize(1 + explanation.pipeline().steps().size());
    }

    @Test
    void latexHasMatricesAndTables() {
        String latex = Reports.latex(Explanation.of(Exercises.PLAIN).withPoint(new Vec4(2e-9, 0.5, -2, 1)));

        assertThat(latex)
                .startsWith("\\documentclass")
                .contains(
                        "\\begin{bmatrix}\n  1 & 0 & 0 & 0 \\\\\n  0 & 1 & 0 & 0 \\\\\n  0 & 0 & -2 & -3 \\\\\n  0 & 0 & -1 & 0\n\\end{bmatrix}")
                .contains("{world} & $2 \\times 10^{-9}$ & $0.5000$ & $-2$ &")
                .endsWith("\\end{document}\n");
    }

    @Test
    void aPluginsNamesStayTextInLatex() {
        Camera camera = new Camera() {
            @Override
            public Pose pose() {
                return Pose.IDENTITY;
            }

            @Override
            public List<Step> steps() {
                return List.of(new Step("\\bf{a_1}%", Mat4.IDENTITY));
            }
        };

        assertThat(Reports.latex(Explanation.of(Exercises.PLAIN.withCamera(camera))))
                .contains("Step 1: \\textbackslash{}bf\\{a\\_1\\}\\%}")
                .doesNotContain("\\bf");
    }
}
