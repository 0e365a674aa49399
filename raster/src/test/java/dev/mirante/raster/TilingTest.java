package dev.mirante.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Angle;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tiling of half-transparent triangles has one opacity wherever each pixel is written just once. */
class TilingTest {
    private static final Material HALF =
            Material.unlit(Color.WHITE.withAlpha(0.5)).withAlphaMode(Material.AlphaMode.BLEND);
    private static final Material SOLID = Material.unlit(Color.WHITE);
    private static final RenderOptions CLEAR = Pictures.ONE_SAMPLE.withBackground(Color.TRANSPARENT);
    private static final int WRITTEN_ONCE = 0x80FFFFFF;

    @ParameterizedTest
    @CsvSource({"reference,false", "reference,true", "tiled,false", "tiled,true"})
    void everyPixelIsWrittenOnce(String rasterizer, boolean verticesOnPixelCenters) {
        for (int cell : new int[] {3, 7, 40}) {
            Mesh tiling = tiling(300 / cell, cell, verticesOnPixelCenters);
            assertThat(pixels(rasterizer, Scene.of(Node.of(tiling, HALF)), pixelView(260), CLEAR))
                    .containsOnly(WRITTEN_ONCE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "tiled"})
    void everySampleIsWrittenOnce(String rasterizer) {
        Scene scene = Scene.of(Node.of(tiling(30, 7, false), HALF));
        assertThat(pixels(rasterizer, scene, pixelView(160), CLEAR.withSamples(4)))
                .containsOnly(WRITTEN_ONCE);
    }

    /** Solid triangles take another road, on which a pixel that is written twice cannot be seen, so each is drawn alone. */
    @Test
    void solidTrianglesShareNoPixelAndLeaveNone() {
        for (int cell : new int[] {3, 6, 13}) {
            Mesh tiling = tiling(14, cell, cell != 13);
            int[] writes = new int[100 * cell * cell];
            try (Rasterizer rasterizer = Pictures.rasterizer("tiled")) {
                for (int first = 0; first < 3 * tiling.primitiveCount(); first += 3) {
                    Scene scene = Scene.of(Node.of(triangleOf(tiling, first), SOLID));
                    int[] ids = Pictures.draw(rasterizer, scene, pixelView(10 * cell), CLEAR)
                            .ids();
                    Arrays.setAll(writes, i -> writes[i] + 1 + ids[i]);
                }
            }
            assertThat(writes).containsOnly(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "tiled"})
    void everyPixelIsWrittenOnceAfterClipping(String rasterizer) {
        // A wall so slanted, and of cells so large, that it passes behind the eye and through the guard band.
        Node wall = Node.of(tiling(12, 40, false), HALF)
                .setTransform(Transforms.translation(0, 0, -2).times(Transforms.rotation(Vec3.Y, Angle.degrees(55))));
        View view = View.of(Pose.IDENTITY, Perspective.of(Angle.degrees(60), 1e-4, 1e4), Viewport.of(200, 200));
        assertThat(pixels(rasterizer, Scene.of(wall), view, CLEAR)).containsOnly(WRITTEN_ONCE);
    }

    @Test
    void everyPixelIsWrittenOnceAt8192By8192() {
        Mesh tiling = tiling(12, 900, true);
        assertThat(pixels("tiled", Scene.of(Node.of(tiling, HALF)), pixelView(8192), CLEAR))
                .containsOnly(WRITTEN_ONCE);
        assertThat(pixels("tiled", Scene.of(Node.of(tiling, SOLID)), pixelView(8192), CLEAR))
                .containsOnly(0xFFFFFFFF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "tiled"})
    void pixelCentersOnTheTopAndLeftSidesBelongToASquare(String rasterizer) {
        Mesh square = Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, -1.5f, 1.5f, 0, -1.5f, -0.5f, 0, 0.5f, -0.5f, 0, 0.5f, 1.5f, 0)
                .indices(0, 1, 2, 0, 2, 3)
                .build();
        assertThat(Pictures.draw(rasterizer, Scene.of(Node.of(square, SOLID)), pixelView(4), CLEAR)
                        .ids())
                .containsExactly(0, 0, -1, -1, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1);
    }

    /** Returns the different values among a picture's pixels. */
    private static int[] pixels(String name, Scene scene, View view, RenderOptions options) {
        Frame frame = Frame.of(view.viewport().width(), view.viewport().height());
        try (Rasterizer rasterizer = Pictures.rasterizer(name)) {
            rasterizer.rasterize(scene, view, options, frame);
        }
        int[] p = frame.pixels();
        return IntStream.range(0, p.length)
                .filter(i -> i == 0 || p[i] != p[i - 1])
                .map(i -> p[i])
                .distinct()
                .toArray();
    }

    /** Returns a view in which a unit is a pixel. */
    private static View pixelView(int side) {
        return View.of(Pose.IDENTITY, Ortho.ofHeight(side, -1, 1), Viewport.of(side, side));
    }

    /** Returns a jittered grid about the origin, with its cells split either way and wound either way. */
    private static Mesh tiling(int cells, int cell, boolean onPixelCenters) {
        Random random = new Random(cells + 31L * cell);
        float[] positions = new float[3 * (cells + 1) * (cells + 1)];
        for (int i = 0; i < 2 * (cells + 1) * (cells + 1); i++) {
            int line = i % 2 == 0 ? i / 2 % (cells + 1) : i / 2 / (cells + 1);
            double place = (line - cells / 2.0 + random.nextDouble(-0.2, 0.2)) * cell;
            positions[3 * (i / 2) + i % 2] = (float) (onPixelCenters ? Math.floor(place) + 0.5 : place);
        }
        int[] indices = IntStream.range(0, cells * cells)
                .map(i -> i + i / cells)
                .flatMap(a -> random.nextBoolean()
                        ? IntStream.of(a, a + 1, a + cells + 2, a, a + cells + 1, a + cells + 2)
                        : IntStream.of(a, a + 1, a + cells + 1, a + 1, a + cells + 2, a + cells + 1))
                .toArray();
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, positions)
                .indices(indices)
                .build();
    }

    private static Mesh triangleOf(Mesh mesh, int firstIndex) {
        float[] positions = new float[9];
        for (int corner = 0; corner < 3; corner++) {
            mesh.get(Mesh.Attribute.POSITION)
                    .get(3 * mesh.indices().get(firstIndex + corner), positions, 3 * corner, 3);
        }
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, positions)
                .build();
    }
}
