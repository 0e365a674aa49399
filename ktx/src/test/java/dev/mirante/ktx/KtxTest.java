package dev.mirante.ktx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Limits;
import dev.mirante.core.Mirante;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Texture;
import dev.mirante.projection.Viewport;
import dev.mirante.testkit.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** libktx encoded the pictures. Most are four quadrants in 16 by 7 pixels, with three mipmaps. */
class KtxTest {
    private static final int[] QUADRANTS = {0xFFC82828, 0xFF28A048, 0xFF3040D0, 0x40808080};
    private static final Plugins PLUGINS = Plugins.discover(List.of());

    private Limits limits = Limits.DEFAULT;

    static byte[] picture(String name) {
        try (InputStream in = KtxTest.class.getResourceAsStream(name + ".ktx2")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Texture load(byte[] file) {
        return Formats.of(PLUGINS, limits).loadTexture(new ByteArrayInputStream(file), "a.ktx2");
    }

    @ParameterizedTest
    @CsvSource({
        "etc1s, 8, true",
        "etc1s-opaque, 8, false",
        "uastc, 1, true",
        "uastc-zstd, 1, true",
        "rgba, 0, true",
        "rgb, 0, false",
        "rgb-zstd, 0, false"
    })
    void decodesEachKind(String name, int tolerance, boolean alpha) {
        Texture texture = load(picture(name));
        assertThat(List.of(texture.width(), texture.height())).containsExactly(16, 7);
        for (int i = 0; i < 16 * 7; i++) {
            int expected = QUADRANTS[i / 64 * 2 + i % 16 / 8] | (alpha ? 0 : 0xFF000000);
            for (int shift = 0; shift < 32; shift += 8) {
                assertThat(texture.pixels().get(i) >> shift & 0xFF)
                        .isCloseTo(expected >> shift & 0xFF, within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "uastc, 12, 145, Vulkan's format 145",
        "uastc, 20, 64, 64x7 pixels take 512 bytes",
        "uastc, 36, 6, not one flat picture",
        "uastc, 80, 100000, cut short",
        "uastc-zstd, 96, 2000000000, but it has 2000000000",
        "etc1s, 52, 20, description of its format",
        "etc1s, 20, 2000000000, past the limit"
    })
    void namesTheCause(String name, int at, int value, String cause) {
        byte[] file = ByteBuffer.wrap(picture(name))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, value)
                .array();
        assertThatThrownBy(() -> load(file)).isInstanceOf(FileException.class).hasMessageContaining(cause);
    }

    /** Noise and flat areas in turn bring out both the history of patterns and the long runs. */
    @ParameterizedTest
    @ValueSource(strings = {"etc1s-noise", "etc1s-gray"})
    void etc1sComesOutAsFromLibktx(String name) throws IOException {
        byte[] file = picture(name);
        Texture reference = Transcoder.decode(ByteBuffer.wrap(file), KtxHeader.read(file));
        assertThat(load(file).pixels()).isEqualTo(reference.pixels());
    }

    @Test
    void theLimitHoldsForDecodedPixels() {
        limits = limits.withTexturePixels(100);
        assertThatThrownBy(() -> load(picture("etc1s"))).hasMessageContaining("16x7 is past the limit of 100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"etc1s", "uastc-zstd"})
    void theDuckDrawsAsItsPlainTwinDoes(String kind) {
        Path models = Needs.publicModels();
        Path duck = models.resolveSibling("samples/compressed/ktx2-gltf/Duck." + kind + ".glb");
        Needs.that(Files.exists(duck), "the sample " + duck);
        try (Mirante engine = Mirante.create()) {
            Scene twin = engine.load(models.resolve("gltf/Duck.glb"));
            View view = NamedView.ISOMETRIC.fit(twin.bounds(), Viewport.of(64, 64));
            int[] expected = engine.render(twin, view).pixels();
            int[] actual = engine.render(engine.load(duck), view).pixels();
            double difference = 0;
            for (int i = 0; i < 3 * actual.length; i++) {
                difference +=
                        Math.abs((actual[i / 3] >> (8 * (i % 3)) & 0xFF) - (expected[i / 3] >> (8 * (i % 3)) & 0xFF));
            }
            assertThat(difference / (3 * actual.length)).isLessThan(1);
        }
    }
}
