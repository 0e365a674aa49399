package dev.mirante.testkit;

import static dev.mirante.testkit.Easel.BLUE;
import static dev.mirante.testkit.Easel.FLAT;
import static dev.mirante.testkit.Easel.HEIGHT;
import static dev.mirante.testkit.Easel.ONE_SAMPLE;
import static dev.mirante.testkit.Easel.RED;
import static dev.mirante.testkit.Easel.WIDTH;
import static dev.mirante.testkit.Easel.assertColor;
import static dev.mirante.testkit.Easel.rectangle;
import static dev.mirante.testkit.Easel.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Which surface a backend shows at which pixel, and at what depth. */
record SurfaceLaws(Easel easel) {
    private static final Material PAINT = Material.unlit(RED);

    Stream<DynamicTest> tests() {
        return Stream.of(
                dynamicTest("a face covers the pixels whose centres it holds", this::coversCenters),
                dynamicTest("depths and ids are taken at pixel centres with four samples too", this::centersOfFour),
                dynamicTest("four samples lie on the standard pattern", this::samplePattern),
                dynamicTest("a floor that runs behind the eye has the depths of ray casting", this::floor),
                dynamicTest("planes one unit apart sort at 100,000 with near at 0.1", this::distantPlanes),
                dynamicTest("near and far cut", this::nearAndFar),
                dynamicTest("a scene far from the origin draws as it does at the origin", this::farFromOrigin),
                dynamicTest("culling keeps the outsides of mirrored nodes", this::culling),
                dynamicTest("the painter's algorithm goes by the depth of face centres", this::painter),
                dynamicTest("instances of a mesh keep their own ids", this::instances),
                dynamicTest("points are squares and lines are rectangles", this::pointsAndLines),
                dynamicTest("a viewport leaves the rest of the frame alone", this::viewport),
                dynamicTest("a mesh that is updated is drawn anew", this::update),
                dynamicTest("a renderer serves another thread, and outlives an exception", this::otherThread));
    }

    private void coversCenters() {
        assertCoversCenters(easel.draw(ONE_SAMPLE, offGrid()));
    }

    private void centersOfFour() {
        assertCoversCenters(easel.draw(RenderOptions.DEFAULT, offGrid()));
    }

    private static Node offGrid() {
        return new Node("parent")
                .add(Node.of(rectangle(10.45f, 5.55f, 30.55f, 20.45f), PAINT).setPosition(0, 0, -7));
    }

    private static void assertCoversCenters(Frame frame) {
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                boolean inside = x >= 10 && x <= 30 && y >= 6 && y <= 19;
                assertThat(frame.idAt(x, y)).as("id at %d, %d", x, y).isEqualTo(inside ? 1 : Frame.NO_NODE);
                assertThat(frame.depthAt(x, y)).isEqualTo(inside ? 7 : Float.POSITIVE_INFINITY);
            }
        }
        assertThat(frame.pixelAt(11, 7)).isEqualTo(0xFFFF0000);
        assertThat(frame.pixelAt(11, 40)).isEqualTo(0xFFFFFFFF);
    }

    /** Of the samples, only the one at (3/8, 1/8) lies in a pixel's top left quarter of a half. */
    private void samplePattern() {
        Node black = Node.of(rectangle(8.25f, 8, 8.5f, 8.25f), Material.unlit(Color.BLACK));
        assertColor(
                easel.draw(RenderOptions.DEFAULT, black.setPosition(0, 0, -2)).pixelAt(8, 8), Color.gray(0.75));
    }

    private void floor() {
        Scene scene = Scene.of(Node.of(Shapes.plane(400, 400), PAINT).setPosition(0, -1, 0));
        Frame frame = easel.draw(scene, perspective(Vec3.ZERO), ONE_SAMPLE);
        for (int y = 0; y < HEIGHT; y++) {
            // With a field of view of 90°, a ray falls by this much for each unit of depth.
            double fall = (y + 0.5 - HEIGHT / 2.0) / (HEIGHT / 2.0);
            for (int x = 0; x < WIDTH; x++) {
                if (fall < 0) {
                    assertThat(frame.idAt(x, y)).isEqualTo(Frame.NO_NODE);
                } else {
                    assertThat((double) frame.depthAt(x, y)).isCloseTo(1 / fall, withinPercentage(0.5));
                }
            }
        }
    }

    private static View perspective(Vec3 eye) {
        return View.of(Pose.IDENTITY.withPosition(eye), Perspective.of(Angle.degrees(90), 0.1, 1e6), FLAT.viewport());
    }

    private void distantPlanes() {
        Mesh huge = rectangle(-2e5f, -2e5f, 2e5f, 2e5f);
        for (int nearer = 0; nearer < 2; nearer++) {
            Scene scene = Scene.of(
                    Node.of(huge, PAINT).setPosition(0, 0, -100_000 - nearer),
                    Node.of(huge, PAINT).setPosition(0, 0, -100_001 + nearer));
            assertThat(easel.draw(scene, perspective(Vec3.ZERO), ONE_SAMPLE).ids())
                    .containsOnly(nearer);
        }
    }

    private void nearAndFar() {
        // The depth is 3x - 30, so near is at x = 10.33 and far at x = 43.33.
        Node ramp = Node.of(triangle(0, 50, 30, 0, -200, 30, 100, 0, -270), PAINT);
        int[] row = Arrays.copyOfRange(easel.draw(ONE_SAMPLE, ramp).ids(), 0, WIDTH);
        assertThat(Arrays.copyOfRange(row, 0, 10)).containsOnly(Frame.NO_NODE);
        assertThat(Arrays.copyOfRange(row, 10, 43)).containsOnly(0);
        assertThat(Arrays.copyOfRange(row, 43, WIDTH)).containsOnly(Frame.NO_NODE);
    }

    private static Mesh triangle(float... positions) {
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, positions)
                .build();
    }

    private void farFromOrigin() {
        Frame[] frames = new Frame[2];
        for (int i = 0; i < frames.length; i++) {
            Vec3 eye = new Vec3(2e7, -2e7, 2e7).times(i);
            Node ball = Node.of(Shapes.sphere(1), Material.DEFAULT).setPosition(eye.x(), eye.y(), eye.z() - 2);
            frames[i] = easel.draw(Scene.of(ball), perspective(eye), ONE_SAMPLE);
        }
        assertThat(frames[1].ids()).isEqualTo(frames[0].ids()).contains(0);
        assertThat(frames[1].pixels()).isEqualTo(frames[0].pixels());
    }

    private void culling() {
        Material oneSided = PAINT.withTwoSided(false);
        Node front = Node.of(rectangle(0, 0, 10, 10), oneSided).setPosition(0, 0, -2);
        Node back = Node.of(rectangle(20, 0, 10, 10), oneSided).setPosition(0, 0, -2);
        Node mirrored = Node.of(rectangle(0, 0, 10, 10), oneSided).setTransform(Transforms.scale(-1, 1, 1));
        Node twoSidedBack = Node.of(rectangle(40, 0, 30, 10), PAINT).setPosition(0, 0, -2);
        Scene scene = Scene.of(front, back, mirrored.setPosition(30, 0, -2), twoSidedBack);

        assertThat(idsOfFourSquares(scene, Cull.AUTO)).containsExactly(0, -1, 2, 3);
        assertThat(idsOfFourSquares(scene, Cull.BACK)).containsExactly(0, -1, 2, -1);
        assertThat(idsOfFourSquares(scene, Cull.FRONT)).containsExactly(-1, 1, -1, 3);
        assertThat(idsOfFourSquares(scene, Cull.NONE)).containsExactly(0, 1, 2, 3);
    }

    private int[] idsOfFourSquares(Scene scene, Cull cull) {
        Frame frame = easel.draw(scene, FLAT, ONE_SAMPLE.withCull(cull));
        return new int[] {frame.idAt(5, 4), frame.idAt(15, 4), frame.idAt(25, 4), frame.idAt(35, 4)};
    }

    private void painter() {
        // The ramp's centre is at depth 34, behind the wall, but its left end is in front.
        Node ramp = Node.of(triangle(0, 0, -6, 0, -48, -6, 64, -24, -90), PAINT);
        Scene scene = Scene.of(wall(Material.unlit(BLUE), 20), ramp);

        Frame buffered = easel.draw(scene, FLAT, ONE_SAMPLE);
        Frame painted = easel.draw(scene, FLAT, ONE_SAMPLE.withVisibility(Visibility.PAINTER));
        assertColor(buffered.pixelAt(2, 24), RED);
        assertColor(painted.pixelAt(2, 24), BLUE);
        assertThat(buffered.idAt(2, 24)).isEqualTo(1);
        assertThat(painted.idAt(2, 24)).isZero();
    }

    private void instances() {
        Mesh column = rectangle(0, 0, 1, HEIGHT);
        Material other = Material.unlit(BLUE);
        Scene scene = new Scene();
        for (int x = 0; x < WIDTH; x++) {
            scene.add(Node.of(column, x % 3 == 0 ? other : PAINT).setPosition(x, 0, -2 - x));
        }
        Frame frame = easel.draw(scene, FLAT, ONE_SAMPLE);
        for (int x = 0; x < WIDTH; x++) {
            assertThat(frame.idAt(x, 9)).isEqualTo(x);
            assertThat(frame.depthAt(x, 9)).isCloseTo(2f + x, withinPercentage(0.001));
            assertColor(frame.pixelAt(x, 9), x % 3 == 0 ? BLUE : RED);
        }
    }

    private void pointsAndLines() {
        Mesh point = Mesh.builder(Mesh.Primitive.POINTS)
                .set(Mesh.Attribute.POSITION, 10, -10, -5, -1, -20, -5)
                .build();
        Mesh line = Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, 20, -30, -5, 50, -30, -5)
                .build();
        RenderOptions options = ONE_SAMPLE.withPointSize(6).withLineWidth(4);
        Frame frame = easel.draw(options, wall(Material.DEFAULT, 5), Node.of(point, PAINT), Node.of(line, PAINT));

        // The second point's centre is outside the picture, but two columns of it reach in.
        assertThat(Arrays.stream(frame.ids()).filter(id -> id == 1)).hasSize(6 * 6 + 2 * 6);
        assertThat(Arrays.stream(frame.ids()).filter(id -> id == 2)).hasSize(30 * 4);
        assertColor(frame.pixelAt(20, 28), RED);
    }

    private void viewport() {
        for (Style style : Style.values()) {
            Frame frame = Frame.of(WIDTH + 9, HEIGHT + 9, Frame.Output.IDS);
            Arrays.fill(frame.pixels(), 0x12345678);
            Arrays.fill(frame.ids(), 99);
            Scene scene = Scene.of(offGrid());
            RenderOptions options = RenderOptions.DEFAULT.withStyle(style);
            try (Renderer renderer = easel.engine().newRenderer()) {
                renderer.render(scene, FLAT.withViewport(new Viewport(2, 6, WIDTH, HEIGHT)), options, frame);
            }
            Frame alone = easel.draw(scene, FLAT, options);
            for (int i = 0; i < frame.pixels().length; i++) {
                int x = i % frame.width() - 2;
                int y = i / frame.width() - 6;
                boolean inside = x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
                assertThat(frame.pixels()[i]).isEqualTo(inside ? alone.pixelAt(x, y) : 0x12345678);
                assertThat(frame.ids()[i]).isEqualTo(inside ? alone.idAt(x, y) : 99);
            }
        }
    }

    private void update() {
        Mesh mesh = triangle(0, 0, -2, 0, -20, -2, 20, 0, -2);
        Scene scene = Scene.of(Node.of(mesh, Material.unlit(Color.WHITE)));
        Frame frame = Frame.of(WIDTH, HEIGHT, Frame.Output.IDS);
        try (Renderer renderer = easel.engine().newRenderer()) {
            renderer.render(scene, FLAT, ONE_SAMPLE, frame);
            mesh.update(Mesh.Attribute.POSITION, 30, 0, -2, 30, -20, -2, 50, 0, -2);
            mesh.update(Mesh.Attribute.COLOR, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1);
            renderer.render(scene, FLAT, ONE_SAMPLE, frame);
        }
        assertThat(frame.idAt(2, 2)).isEqualTo(Frame.NO_NODE);
        assertColor(frame.pixelAt(32, 2), BLUE);
    }

    private void otherThread() {
        Scene scene = Scene.of(wall(PAINT, 2));
        Frame frame = Frame.of(WIDTH, HEIGHT);
        try (Renderer renderer = easel.engine().newRenderer()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> renderer.render(scene, FLAT, ONE_SAMPLE, Frame.of(WIDTH - 1, HEIGHT)));
            CompletableFuture.runAsync(() -> renderer.render(scene, FLAT, ONE_SAMPLE, frame))
                    .join();
            assertThat(frame.pixels()).containsOnly(0xFFFF0000);
            renderer.render(new Scene(), FLAT, ONE_SAMPLE.withBackground(Color.srgb(0x336699)), frame);
            assertThat(frame.pixels()).containsOnly(0xFF336699);
        }
    }
}
