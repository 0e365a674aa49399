package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.List;

/** A parallel view in which the point (x, -y, -depth) lands on the position (x, y), and things to put in it. */
final class Flat {
    static final int WIDTH = 48;
    static final int HEIGHT = 32;
    static final View VIEW =
            View.of(Pose.IDENTITY, new Ortho(ViewWindow.of(0, WIDTH, -HEIGHT, 0), 1, 100), Viewport.of(WIDTH, HEIGHT));
    static final RenderOptions NO_LIGHTS = RenderOptions.DEFAULT.withLights(List.of());

    private Flat() {}

    /** Returns a rectangle that faces the viewer at a depth. */
    static Mesh rectangle(float left, float top, float right, float bottom, float depth) {
        float z = -depth;
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, left, -top, z, left, -bottom, z, right, -bottom, z, right, -top, z)
                .indices(0, 1, 2, 0, 2, 3)
                .build();
    }

    /** Returns a material that gives off some light, and where there are no lights shows nothing else. */
    static Material glowing(Color light) {
        return Material.metallicRoughness(Color.BLACK).withEmissive(light);
    }

    static double[] channels(Color color) {
        return new double[] {color.red(), color.green(), color.blue()};
    }

    /** Returns the red, green and blue of a pixel's linear light. */
    static double[] lightAt(Frame frame, int x, int y) {
        int at = 4 * (y * frame.width() + x);
        return new double[] {frame.linear()[at], frame.linear()[at + 1], frame.linear()[at + 2]};
    }

    /** Checks a pixel against linear red, green and blue, which are cut off at 0 and 1, to one level in 255. */
    static void assertShows(Frame frame, int x, int y, double[] linear) {
        for (int channel = 0; channel < 3; channel++) {
            double value = Math.max(0, Math.min(1, linear[channel]));
            double encoded = value <= 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
            int level = (frame.pixelAt(x, y) >> (16 - 8 * channel)) & 0xFF;
            assertThat((double) level).as("channel %d at %d, %d", channel, x, y).isCloseTo(255 * encoded, within(1.0));
        }
    }
}
