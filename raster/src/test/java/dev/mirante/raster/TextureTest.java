package dev.mirante.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.LookAt;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.Simd;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import dev.mirante.raster.kernel.Pyramid;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextureTest {
    private static final Mesh SQUARE = Mesh.builder(Mesh.Primitive.TRIANGLES)
            .set(Mesh.Attribute.POSITION, new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0})
            .set(Mesh.Attribute.UV0, new float[] {0, 1, 1, 1, 1, 0, 0, 0})
            .indices(new int[] {0, 1, 2, 0, 2, 3})
            .build();

    @ParameterizedTest
    @EnumSource(
            value = Simd.class,
            names = {"ON", "OFF"})
    void aTexelOnEachPixelComesOutAsItWentIn(Simd simd) {
        int[] texels = IntStream.range(0, 16 * 16)
                .map(i -> 0xFF000000 | (i << 16) | ((255 - i) << 8) | (i ^ 0x55))
                .toArray();
        TextureMap map = TextureMap.of(Texture.of(16, 16, texels));

        assertThat(draw(map, Viewport.of(16, 16), simd)).isEqualTo(texels);
    }

    @ParameterizedTest
    @EnumSource(
            value = Simd.class,
            names = {"ON", "OFF"})
    void aTextureOfAMillionColumnsIsReadAtTheRightPlaces(Simd simd) {
        int[] texels = IntStream.range(0, 1 << 20)
                .map(i -> 0xFF000000 | (i >> 16) * 0x111111)
                .toArray();
        TextureMap map = TextureMap.of(Texture.of(1 << 20, 1, texels)).withMipmaps(false);

        assertThat(draw(map, Viewport.of(16, 16), simd))
                .startsWith(IntStream.range(0, 16)
                        .map(i -> 0xFF000000 | i * 0x111111)
                        .toArray());
    }

    @Test
    void noMipmapReachesIntoTheNext() {
        Random random = new Random(1);
        Pyramid pyramid = new Pyramid();
        for (int trial = 0; trial < 20_000; trial++) {
            int width = 1 + random.nextInt(1 << random.nextInt(15));
            int height = 1 + random.nextInt(1 << random.nextInt(15));
            pyramid.set(width, height);
            for (int level = 0; Math.max(width, height) >> level > 0; level++) {
                int columns = Math.max(1, width >> level);
                int rows = Math.max(1, height >> level);
                int lastStrip = columns - columns % Pyramid.STRIP;
                int end = pyramid.start(level) + Pyramid.indexInLevel(lastStrip, rows + 1, rows) + Pyramid.PITCH;

                assertThat(end).isLessThanOrEqualTo(Math.min(pyramid.start(level + 1), pyramid.length()));
            }
        }
    }

    private static int[] draw(TextureMap map, Viewport size, Simd simd) {
        Scene scene = Scene.of(Node.of(SQUARE, Material.unlit(Color.WHITE).withMap(Material.Slot.BASE_COLOR, map)));
        View view = View.of(LookAt.of(Vec3.Z, Vec3.ZERO), Ortho.ofHeight(2, 0.5, 2), size);
        try (Rasterizer rasterizer = Pictures.rasterizer(EngineOptions.DEFAULT.withSimd(simd))) {
            return Pictures.draw(rasterizer, scene, view, Pictures.ONE_SAMPLE).pixels();
        }
    }
}
