package dev.mirante.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Draws a square through the file's own camera, and looks at the middle of each quarter. */
class PictureTest extends Reading {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;
    private static final int WHITE = 0xFFFFFFFF;
    private static final int BLACK = 0xFF000000;
    private static final String MAP = "/materials/0/pbrMetallicRoughness/baseColorTexture";
    private static final Mirante ENGINE = Mirante.create();

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    private static Draft unlit(int width, int... pixels) {
        return Draft.square(MaterialTest.TEXTURED)
                .set("/materials/0/extensions/KHR_materials_unlit", "{}")
                .texture(width, pixels)
                .set("/textures/0/sampler", 0)
                .set("/samplers", "[{magFilter: 9728}]");
    }

    private List<Integer> quarters(Draft draft) {
        draft.set("/cameras", "[{type: 'orthographic', orthographic: {xmag: 1, ymag: 1, znear: 1, zfar: 9}}]")
                .set("/scenes/0/nodes", "[0, " + draft.add("nodes", "{camera: 0, translation: [0, 0, 5]}") + "]");
        Scene scene = load(draft);
        View view = View.of(scene.cameras().get(0), Viewport.of(18, 18));
        Frame frame = ENGINE.render(scene, view, RenderOptions.DEFAULT.withBackground(Color.BLACK));
        return List.of(frame.pixelAt(4, 4), frame.pixelAt(13, 4), frame.pixelAt(4, 13), frame.pixelAt(13, 13));
    }

    @Test
    void drawsATextureUpright() {
        assertThat(quarters(unlit(2, RED, GREEN, BLUE, WHITE))).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void keepsTheFrontOfAMirroredNodeAndHidesItsBack() {
        assertThat(quarters(unlit(2, RED, GREEN, BLUE, WHITE).set("/nodes/0/scale", "[-1, 1, 1]")))
                .containsExactly(GREEN, RED, WHITE, BLUE);
        assertThat(quarters(unlit(1, RED).set("/nodes/0/scale", "[1, 1, -1]"))).containsOnly(BLACK);
    }

    /** The extension's own example: the picture's lower left quarter, turned clockwise. */
    @Test
    void transformsATexture() {
        int[] pixels = new int[16];
        pixels[8] = RED;
        pixels[9] = GREEN;
        pixels[12] = BLUE;
        pixels[13] = WHITE;
        Draft draft = unlit(4, pixels)
                .set(
                        MAP + "/extensions/KHR_texture_transform",
                        "{offset: [0, 1], rotation: 1.5707963, scale: [0.5, 0.5]}");
        assertThat(quarters(draft)).containsExactly(BLUE, RED, WHITE, GREEN);
    }

    @Test
    void usesAlphaAsTheModeSays() {
        Draft draft = unlit(2, 0x00FF0000, 0x7FFF0000, 0x80FF0000, RED);
        assertThat(quarters(draft)).containsOnly(RED);
        assertThat(quarters(draft.set("/materials/0/alphaMode", "'MASK'"))).containsExactly(BLACK, BLACK, RED, RED);
        List<Integer> blended = quarters(draft.set("/materials/0/alphaMode", "'BLEND'"));
        assertThat(blended).startsWith(BLACK).endsWith(RED);
        assertThat((blended.get(2) >> 16) & 0xFF)
                .as("half of the light, in sRGB")
                .isBetween(186, 190);
    }

    /** By appendix B, a rough white dielectric under 1 lux gives (0.96 + 0.04 / 4) / π = 0.309, or 151 in sRGB. */
    @Test
    void lightsASurfaceInLux() {
        Draft draft = Draft.square("{pbrMetallicRoughness: {metallicFactor: 0}}")
                .set("/extensions/KHR_lights_punctual/lights", "[{type: 'point', intensity: 10000, color: [0, 1, 0]}]");
        draft.add("nodes", "{translation: [0, 0, 100], extensions: {KHR_lights_punctual: {light: 0}}}");
        int pixel = quarters(draft.set("/nodes/0/children", "[1]")).get(0);
        assertThat(pixel & 0xFF00FF).isZero();
        assertThat((pixel >> 8) & 0xFF).isBetween(149, 153);
    }
}
