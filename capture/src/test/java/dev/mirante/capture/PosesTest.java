package dev.mirante.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.UpAxis;
import dev.mirante.camera.View;
import dev.mirante.core.format.FileException;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PosesTest {
    private static final Plugins PLUGINS = Plugins.discover(List.of());
    private static final ViewRequest REQUEST = ViewRequest.of(Viewport.of(60, 90));
    private static final Vec3 CENTER = new Vec3(5, 6, 7);
    private static final Scene SCENE =
            Scene.of(Node.of(Shapes.box(1, 2, 6), Material.DEFAULT).setPosition(CENTER));
    private static final String AT_Z5 = "\"transform_matrix\": [[1,0,0,0],[0,1,0,0],[0,0,1,5],[0,0,0,1]]";

    @TempDir
    Path folder;

    @Test
    void everySamplerKeepsTheSceneInThePictureOfAnyLens() {
        for (PoseSampler sampler : PLUGINS.all(PoseSampler.class)) {
            for (String lens : List.of(
                    "perspective fovy=100",
                    "ortho",
                    "calibrated cx=10",
                    "calibrated distortion=0.3,0,0,0",
                    "fisheye")) {
                assertThat(sample(sampler.name() + " count=30", REQUEST.withProjection(Spec.parse(lens))))
                        .as("%s through %s", sampler.name(), lens)
                        .hasSize(30)
                        .allMatch(view -> SCENE.bounds().corners().stream().allMatch(view::sees));
            }
        }
    }

    @Test
    void rangesOfElevationAndDistanceAreKeptAndFilled() {
        for (PoseSampler sampler : PLUGINS.all(PoseSampler.class)) {
            List<Vec3> eyes =
                    sample(sampler.name() + " count=200 elevation=0,30 distance=10,20", REQUEST.withUp(UpAxis.Z))
                            .stream()
                            .map(view -> view.pose().position().minus(CENTER))
                            .toList();
            var sines = eyes.stream().mapToDouble(eye -> eye.z() / eye.length()).summaryStatistics();
            var distances = eyes.stream().mapToDouble(Vec3::length).summaryStatistics();
            assertThat(sines.getMin()).isBetween(-1e-12, 0.02);
            assertThat(sines.getMax()).isBetween(0.48, 0.5 + 1e-12);
            assertThat(distances.getMin()).isBetween(10.0, 10.5);
            assertThat(distances.getMax()).isBetween(19.5, 20.0);
        }
    }

    @Test
    void aSeedChoosesThePoses() {
        assertThat(sample("random seed=1 count=9", REQUEST))
                .startsWith(sample("random seed=1 count=3", REQUEST).toArray(View[]::new))
                .doesNotContainAnyElementsOf(sample("random seed=2 count=9", REQUEST));
    }

    @Test
    void colmapLooksDownZWithPixelCentresAtAHalf() throws IOException {
        Files.writeString(
                folder.resolve("cameras.txt"), "# comment\n7 SIMPLE_RADIAL 100 80 50 40 30 0.1\n8 FOV 1 1 1 1 1 1 1\n");
        Files.writeString(
                folder.resolve("images.txt"), "2 1 0 0 0 0 0 4 7 left/a b.JPG\n1 1 0 0 0 0 0 2 7 c.png\n1.5 2.5 -1\n");
        List<CapturePose> poses = Poses.read(folder, REQUEST, SCENE);
        assertThat(poses).extracting(CapturePose::name).containsExactly("c", "left/a b");
        // x = 0.5 and y = 0.25, so the gain is 1 + 0.1 * 0.3125.
        assertLands(poses.get(0), new Vec3(1, 0.5, 0), new Vec2(40 + 25 * 1.03125, 30 + 12.5 * 1.03125));
    }

    @Test
    void aRealModelIsTheSameInTextAndBinary() {
        Path samples = Needs.publicModels().resolveSibling("samples/colmap");
        List<CapturePose> binary = Poses.read(samples.resolve("binary"), REQUEST, SCENE);
        List<CapturePose> text = Poses.read(samples.resolve("text"), REQUEST, SCENE);
        assertThat(binary).hasSize(23);
        for (int i = 0; i < binary.size(); i++) {
            assertThat(text.get(i).name()).isEqualTo(binary.get(i).name());
            assertLands(
                    text.get(i),
                    binary.get(i).view().rayThrough(new Vec2(9, 99)).at(3),
                    new Vec2(9, 99));
        }
    }

    @Test
    void blendersDialectTakesItsSizeFromThePicture() throws IOException {
        Files.createDirectory(folder.resolve("train"));
        ImageIO.write(
                new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("train/r_0.png").toFile());
        List<CapturePose> poses =
                read("{\"camera_angle_x\": " + Math.PI / 2 + ", \"frames\": [{\"file_path\": \"./train/r_0\", " + AT_Z5
                        + "}, {\"file_path\": \"./train/r_1\", " + AT_Z5 + "}]}");
        assertThat(poses).extracting(CapturePose::name).containsExactly("r_0", "r_1");
        assertLands(poses.get(0), new Vec3(1, 1, 0), new Vec2(12, 3));
        assertLands(poses.get(1), new Vec3(1, 1, 0), new Vec2(36, 39));
    }

    @Test
    void aFramesOwnFocalLengthComesFirst() throws IOException {
        List<CapturePose> poses = read(
                "{\"fl_x\": 9, \"w\": 50.0, \"h\": 40, \"cx\": 20, \"frames\": [{\"fl_x\": 50, \"fl_y\": 25, \"camera_angle_x\": 1, "
                        + AT_Z5 + "}]}");
        assertLands(poses.get(0), new Vec3(1, 1, 0), new Vec2(30, 15));
    }

    @Test
    void wrongFilesAreRefusedWithTheCause() {
        Map.of(
                        "{",
                        "not JSON",
                        "[]",
                        "\"frames\"",
                        "{\"frames\": []}",
                        "no poses",
                        "{\"frames\": [{" + AT_Z5 + "}]}",
                        "neither fl_x nor camera_angle_x",
                        "{\"fl_x\": 1, \"frames\": [{}]}",
                        "frame 0: transform_matrix",
                        "{\"fl_x\": 1, \"frames\": [{" + AT_Z5.replace("[[1", "[[-1") + "}]}",
                        "mirror",
                        "{\"fl_x\": 1, \"camera_model\": \"EQUIRECTANGULAR\", \"frames\": [{" + AT_Z5 + "}]}",
                        "EQUIRECTANGULAR",
                        "{\"fl_x\": 1, \"frames\": [{\"file_path\": \"images/../../x\", " + AT_Z5 + "}]}",
                        "cannot name a picture")
                .forEach((text, message) -> assertThatExceptionOfType(FileException.class)
                        .isThrownBy(() -> read(text))
                        .withMessageContaining(message));
    }

    private List<CapturePose> read(String json) throws IOException {
        return Poses.read(Files.writeString(folder.resolve("transforms.json"), json), REQUEST, SCENE);
    }

    private static List<View> sample(String spec, ViewRequest request) {
        return Poses.sample(Spec.parse(spec), request, SCENE, PLUGINS).stream()
                .map(CapturePose::view)
                .toList();
    }

    private static void assertLands(CapturePose pose, Vec3 point, Vec2 pixel) {
        assertThat(pose.view().project(point).orElseThrow().pixel().distanceTo(pixel))
                .isCloseTo(0, within(1e-7));
    }
}
