package dev.mirante.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.MatrixProjection;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PipelineTest {
    private static final String PLANAR = "dev.mirante.explain.Exercises#planarViews";

    @ParameterizedTest
    @MethodSource(PLANAR)
    void theStepsMultiplyToTheViewAndEndInTheViewport(String specs) {
        View view = Exercises.view(specs);
        Pipeline pipeline = Pipeline.of(view);
        int count = pipeline.steps().size();
        int toEye = (int) pipeline.steps().stream()
                .filter(step -> step.part() == PipelineStep.Part.CAMERA)
                .count();

        assertClose(pipeline.fromWorld(toEye), view.eyeFromWorld());
        assertClose(pipeline.fromWorld(count - 1), view.clipFromWorld());
        assertThat(pipeline.steps().get(count - 1).matrix())
                .isEqualTo(view.viewport().windowFromNdc());
        assertThat(count - 1 - toEye).as("factors of the projection").isGreaterThanOrEqualTo(2);
        assertThat(pipeline.steps()).extracting(PipelineStep::description).noneMatch(line -> line.contains(" map"));
    }

    @Test
    void aFrustumIsShearedScaledAndOpened() {
        Pipeline pipeline = Pipeline.of(
                Exercises.view("lookat eye=0,0,0 target=0,0,-1;frustum left=0 right=4 bottom=-1 top=3 near=2 far=6"));

        assertThat(pipeline.steps())
                .extracting(PipelineStep::name)
                .containsExactly("T(-eye)", "R", "SH", "Sfov", "Pcube", "Viewport");
        // The window's top right corner: centred, then on the 45° planes, then in the cube's corner.
        assertThat(pipeline.follow("", new Vec4(4, 3, -2, 1)).afterSteps().subList(2, 5))
                .containsExactly(new Vec4(2, 2, -2, 1), new Vec4(2, 2, -2, 1), new Vec4(2, 2, -2, 2));
    }

    @Test
    void theGeneralProjectionFirstMovesItsCentreToTheOrigin() {
        PipelineStep step = Pipeline.of(Exercises.view(
                        "orbit;general zp=-2 q=5 direction=3,0,4 left=-1 right=1 bottom=-1 top=1 near=1 far=9"))
                .steps()
                .get(2);

        assertThat(step.name()).isEqualTo("T(-COP)");
        assertClose(step.matrix(), Transforms.translation(-3, 0, -2));
    }

    @Test
    void aMatrixWithARolledWindowStaysWhole() {
        Mat4 rolled = Transforms.rotation(Vec3.Z, Angle.degrees(20)).times(Exercises.PLAIN.clipFromEye());

        PipelineStep step = Pipeline.of(Exercises.PLAIN.withProjection(new MatrixProjection(rolled)))
                .steps()
                .get(2);

        assertThat(step.matrix()).isEqualTo(rolled);
        assertThat(step.description()).startsWith("A projective map");
    }

    @Test
    void aCurvedLensEndsInEyeSpace() {
        assertThat(Pipeline.of(Exercises.view("orbit;fisheye")).steps())
                .extracting(PipelineStep::name)
                .containsExactly("T(-eye)", "R");
    }

    @ParameterizedTest
    @CsvSource({
        "ISOMETRIC, 0.81650, 0.81650, 0.81650",
        "DIMETRIC, 0.94281, 0.94281, 0.47140",
        "CABINET, 1, 1, 0.5",
        "FRONT, 1, 1, 0"
    })
    void parallelViewsHaveTheirTextbookForeshortening(NamedView named, double x, double y, double z) {
        List<Double> scales =
                Pipeline.of(named.fit(Exercises.cube().bounds(), Viewport.of(400, 300))).quantities().stream()
                        .filter(quantity -> quantity.name().equals("foreshortening"))
                        .findFirst()
                        .orElseThrow()
                        .values();

        assertThat(scales.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {x, y, z}, within(1e-5));
    }

    @Test
    void aDirectionAndItsOppositeVanishAtOnePoint() {
        Pipeline pipeline = Pipeline.of(Exercises.PLAIN);

        assertThat(pipeline.follow("", new Vec4(1, 0, -2, 0)).pixel()).contains(new Vec2(150, 100));
        assertThat(pipeline.follow("", new Vec4(-1, 0, 2, 0)).pixel()).contains(new Vec2(150, 100));
        assertThat(pipeline.follow("", new Vec4(1, 0, 0, 0)).pixel()).isEmpty();
        assertThat(pipeline.follow("", new Vec4(2, 0, -4, 2)).world()).isEqualTo(new Vec4(1, 0, -2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> pipeline.follow("", new Vec4(0, 0, 0, 0)));
    }

    @Test
    void aModelsVerticesAreDistinctInTheWorldAndAsTheyWereWritten() {
        Mesh mesh = Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, 0.1f, 0, 0, 9, 9, 9, 0, 0.3f, 0, 0.1f, 0, 0)
                .indices(0, 2, 2, 3)
                .build();
        Scene scene = Scene.of(Node.of(mesh, Material.unlit(Color.BLACK)).setPosition(0, 0, -2));

        assertThat(Explanation.of(Exercises.PLAIN).withModel(scene).vertices())
                .extracting(vertex -> vertex.name() + vertex.world().xyz())
                .containsExactly("A" + new Vec3(0.1, 0, -2), "B" + new Vec3(0, 0.3, -2));
    }

    @Test
    void aLargeModelIsRefused() {
        Mesh cloud = Mesh.builder(Mesh.Primitive.POINTS)
                .set(Mesh.Attribute.POSITION, new float[3 * 50_001])
                .build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Explanation.of(Exercises.PLAIN)
                        .withModel(Scene.of(Node.of(cloud, Material.unlit(Color.BLACK)))))
                .withMessageContaining("50001");
    }

    private static void assertClose(Mat4 actual, Mat4 expected) {
        assertThat(actual.toColumnMajor()).containsExactly(expected.toColumnMajor(), within(1e-9));
    }
}
