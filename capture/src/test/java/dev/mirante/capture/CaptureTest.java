package dev.mirante.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.capture.Capture.Output;
import dev.mirante.capture.files.JsonFiles;
import dev.mirante.core.Mirante;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureTest {
    private static final Mirante ENGINE = Mirante.create();
    private static final ViewRequest SMALL = ViewRequest.of(Viewport.of(40, 30));

    /** A cube of side 2 at the origin, and one of side 1 before its top right corner. */
    private final Assembly cubes = Assembly.of(new Scene())
            .add(Path.of("big.obj"), cube(2))
            .add(Path.of("small.stl"), cube(1), Transforms.translation(1, 1, 3));

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    @Test
    void annotationsHoldBoxesMasksAndVisibleFractions() {
        View view = View.of(Pose.IDENTITY.withPosition(new Vec3(0, 0, 9)), Ortho.ofHeight(4, 1, 20), Viewport.of(8, 8));
        Capture.of(cubes, Poses.of(List.of(view)))
                .without(Output.COLMAP)
                .without(Output.TRANSFORMS)
                .writeTo(folder, ENGINE);

        JsonNode coco = JsonFiles.read(folder.resolve("annotations.json"));
        assertThat(coco.path("categories").findValuesAsText("name")).containsExactly("big", "small");
        JsonNode big = coco.path("annotations").path(0);
        assertThat(big.path("bbox")).hasToString("[2,2,4,4]");
        assertThat(big.path("segmentation").path("counts")).hasToString("[18,4,4,4,4,4,5,3,18]");
        assertThat(big.path("visible_fraction").asDouble()).isEqualTo(15.0 / 16);
        JsonNode small = coco.path("annotations").path(1);
        assertThat(small.path("bbox")).hasToString("[5,1,2,2]");
        assertThat(small.path("visible_fraction").asDouble()).isEqualTo(1);
        assertThat(JsonFiles.read(folder.resolve("nodes.json")).path(2))
                .hasToString("{\"id\":2,\"name\":\"cube\",\"path\":[\"small.stl\",\"cube\"],\"file\":\"small.stl\"}");
    }

    /** Rays are made from the file's numbers alone, as nerfstudio makes them, and meet a box by arithmetic. */
    @Test
    void depthsAndNormalsAreThoseOfRaysFromTheWrittenCameras() throws IOException {
        Scene scene = cube(2);
        ViewRequest lens = SMALL.withProjection(Spec.parse("calibrated fx=40 fy=45 cx=17 cy=16"));
        Capture.of(Assembly.of(scene), Poses.sample(Spec.parse("random count=1"), lens, scene, ENGINE.plugins()))
                .without(Output.COLMAP)
                .writeTo(folder, ENGINE);

        JsonNode file = JsonFiles.read(folder.resolve("transforms.json"));
        JsonNode rows = file.path("frames").path(0).path("transform_matrix");
        Mat4 worldFromCamera = Mat4.ofColumnMajor(IntStream.range(0, 16)
                .mapToDouble(i -> rows.path(i % 4).path(i / 4).asDouble())
                .toArray());
        FloatBuffer depths = lastFloats(folder.resolve("depth/0000.npy"), 40 * 30);
        FloatBuffer normals = lastFloats(folder.resolve("normals/0000.npy"), 3 * 40 * 30);
        int hits = 0;
        for (int i = 0; i < depths.limit(); i++) {
            int row = i / 40;
            Vec3 toPixel = new Vec3(
                    (i % 40 + 0.5 - file.path("cx").asDouble())
                            / file.path("fl_x").asDouble(),
                    -(row + 0.5 - file.path("cy").asDouble())
                            / file.path("fl_y").asDouble(),
                    -1);
            Vec3 normal = new Vec3(normals.get(3 * i), normals.get(3 * i + 1), normals.get(3 * i + 2));
            if (Float.isFinite(depths.get(i))) {
                Vec3 point = worldFromCamera.transformPoint(toPixel.times(depths.get(i)));
                assertThat(offCube(point, 1)).as("pixel %d", i).isLessThan(1e-3);
                // On a face of this cube, the outward normal and the point have a product of 1.
                assertThat(normal.length()).isCloseTo(1, within(1e-5));
                assertThat(offCube(normal, 1) + Math.abs(normal.dot(point) - 1))
                        .as("pixel %d", i)
                        .isLessThan(1e-3);
                hits++;
            } else {
                assertThat(normal).isEqualTo(Vec3.ZERO);
            }
        }
        assertThat(hits).isGreaterThan(100);
    }

    @Test
    void aSetThatIsReadBackGivesTheSamePictures() throws IOException {
        for (String lens : List.of(
                "perspective",
                "calibrated fx=50 cx=17 distortion=-0.1,0,0.01,0,0.02",
                "calibrated fx=12 fisheye=0.01,0,0,0")) {
            Path first = Files.createTempDirectory(folder, "first");
            capture("random count=2", lens).writeTo(first, ENGINE);
            for (String source : List.of("transforms.json", "sparse/0")) {
                Path again = Files.createTempDirectory(folder, "again");
                Capture.of(cubes, Poses.read(first.resolve(source), SMALL, cubes.scene()))
                        .without(Output.COLMAP)
                        .writeTo(again, ENGINE);
                // A pose that is read back differs in its last digit, which shows where a normal's part is 0.
                FloatBuffer normals = lastFloats(first.resolve("normals/0001.npy"), 3 * 40 * 30);
                FloatBuffer normalsAgain = lastFloats(again.resolve("normals/0001.npy"), 3 * 40 * 30);
                assertThat(IntStream.range(0, normals.limit()))
                        .allMatch(i -> Math.abs(normals.get(i) - normalsAgain.get(i)) < 1e-12);
                for (String kind : List.of("images", "ids", "depth")) {
                    assertThat(contentOf(again.resolve(kind)))
                            .as("%s of %s through %s", kind, source, lens)
                            .isEqualTo(contentOf(first.resolve(kind)));
                }
            }
        }
    }

    @Test
    void partsAndAnInterruptedRunGiveTheBytesOfOneRun() throws IOException {
        Capture capture =
                capture("sphere count=5", "perspective").with(Output.DEPTH_PNG).resuming("cubes");
        capture.writeTo(folder.resolve("whole"), ENGINE);
        Map<Path, String> whole = contentOf(folder.resolve("whole"));

        assertThat(capture.withPart(2, 2).writeTo(folder.resolve("parts"), ENGINE))
                .isEqualTo(new Capture.Result(2, 0, 3));
        assertThat(folder.resolve("parts/annotations.json")).doesNotExist();
        assertThat(capture.withPart(1, 2).writeTo(folder.resolve("parts"), ENGINE))
                .isEqualTo(new Capture.Result(3, 0, 0));
        assertThat(contentOf(folder.resolve("parts"))).isEqualTo(whole);

        Capture.Listener stopper = new Capture.Listener() {
            @Override
            public void written(CapturePose pose) {
                if (pose.name().equals("0001")) {
                    throw new IllegalStateException("stopped");
                }
            }
        };
        Path resumed = folder.resolve("resumed");
        assertThatIllegalStateException()
                .isThrownBy(() -> capture.withListener(stopper).writeTo(resumed, ENGINE));
        assertThat(capture.writeTo(resumed, ENGINE)).isEqualTo(new Capture.Result(3, 2, 0));
        assertThat(contentOf(resumed)).isEqualTo(whole);

        Files.delete(resumed.resolve("ids/0003.npy"));
        assertThat(capture.writeTo(resumed, ENGINE).drawn()).isEqualTo(1);
        assertThat(capture.resuming("other cubes").writeTo(resumed, ENGINE).drawn())
                .isEqualTo(5);
    }

    @Test
    void aLensThatAFormatCannotHoldIsRefusedByNameBeforeAnythingIsWritten() {
        Map.of(
                        "ortho", "COLMAP and transforms.json cannot hold the projection 'ortho'",
                        "equirect", "'equirect'",
                        "calibrated distortion=0,0,0,0,0,0.1,0,0",
                                "transforms.json cannot hold a lens with the rational",
                        "calibrated distortion=0,0,0,0,0,0,0,0,0.01,0,0,0", "thin prism",
                        "calibrated distortion=0,0,0,0,0,0,0,0,0,0,0,0,0.01,0", "tilted sensor")
                .forEach((lens, message) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> capture("ring count=1", lens).writeTo(folder, ENGINE))
                        .withMessageContaining(message));
        assertThat(folder).isEmptyDirectory();
    }

    /** COLMAP projects each point itself, and drops what lands a thousandth of a pixel from its observation. */
    @Test
    void colmapFindsEveryPointWhereItWasObserved() throws IOException, InterruptedException {
        Needs.that(Files.isExecutable(Path.of("/usr/bin/colmap")), "colmap");
        for (String lens : List.of(
                "perspective",
                "calibrated fx=50 cy=12 distortion=-0.1,0,0.01,0.02,0.02,0.1,0,0",
                "calibrated fx=40 fisheye=0.05,0,0,0")) {
            Path set = Files.createTempDirectory(folder, "set");
            capture("ring count=8", lens).without(Output.TRANSFORMS).writeTo(set, ENGINE);
            Path model = set.resolve("sparse/0");
            List<String[]> points = Files.readAllLines(model.resolve("points3D.txt")).stream()
                    .skip(1)
                    .map(line -> line.split(" "))
                    .toList();
            for (String[] words : points) {
                Vec3 p = new Vec3(
                        Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]));
                assertThat(Math.min(offCube(p, 1), offCube(p.minus(new Vec3(1, 1, 3)), 0.5)))
                        .isCloseTo(0, within(1e-6));
            }
            assertThat(points).hasSizeGreaterThan(100).allMatch(words -> words.length >= 12, "seen twice");

            colmap(
                    "point_filtering",
                    "--input_path",
                    model,
                    "--output_path",
                    set,
                    "--max_reproj_error",
                    1e-3,
                    "--min_tri_angle",
                    0,
                    "--min_track_len",
                    2);
            assertThat(colmap("model_analyzer", "--path", set))
                    .contains("Registered images: 8", "Points: " + points.size() + "\n");
            assertThat(Poses.read(set, SMALL, cubes.scene()))
                    .as("the binary model that COLMAP wrote")
                    .hasSize(8);
        }
    }

    @Test
    void emptyPicturesGetOneWarning() {
        List<String> warnings = new ArrayList<>();
        Capture.Listener listener = new Capture.Listener() {
            @Override
            public void warned(String warning) {
                warnings.add(warning);
            }
        };
        capture("ring count=3 distance=50", "perspective far=2")
                .withListener(listener)
                .writeTo(folder, ENGINE);
        assertThat(warnings).containsExactly("0000 and 2 more pictures are empty: the scene is cut away by far (2)");
    }

    private Capture capture(String sampler, String lens) {
        return Capture.of(
                cubes,
                Poses.sample(
                        Spec.parse(sampler), SMALL.withProjection(Spec.parse(lens)), cubes.scene(), ENGINE.plugins()));
    }

    private static Scene cube(double side) {
        return Scene.of(new Node("cube").add(Shapes.box(side, side, side), Material.DEFAULT));
    }

    private static FloatBuffer lastFloats(Path file, int count) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return ByteBuffer.wrap(bytes, bytes.length - 4 * count, 4 * count)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
    }

    private static double offCube(Vec3 p, double half) {
        return Math.abs(Math.max(Math.abs(p.x()), Math.max(Math.abs(p.y()), Math.abs(p.z()))) - half);
    }

    private static String colmap(Object... arguments) throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of("/usr/bin/colmap"), Arrays.stream(arguments).map(String::valueOf))
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static Map<Path, String> contentOf(Path folder) throws IOException {
        Map<Path, String> content = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                content.put(
                        folder.relativize(file),
                        UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString());
            }
        }
        return content;
    }
}
