package dev.mirante.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;

/** An engine under test, and a parallel view in which the point (x, -y, -depth) lands on the position (x, y). */
record Easel(Mirante engine) {
    static final int WIDTH = 64;
    static final int HEIGHT = 48;
    static final View FLAT =
            View.of(Pose.IDENTITY, new Ortho(ViewWindow.of(0, WIDTH, -HEIGHT, 0), 1, 100), Viewport.of(WIDTH, HEIGHT));
    static final RenderOptions ONE_SAMPLE = RenderOptions.DEFAULT.withSamples(1);
    static final Color RED = Color.linear(1, 0, 0);
    static final Color BLUE = Color.linear(0, 0, 1);

    Frame draw(Scene scene, View view, RenderOptions options) {
        return engine.render(scene, view, options, Frame.Output.DEPTH, Frame.Output.IDS);
    }

    Frame draw(RenderOptions options, Node... nodes) {
        return draw(Scene.of(nodes), FLAT, options);
    }

    /** Returns a rectangle that faces the viewer, with the whole of a texture on it. */
    static Mesh rectangle(float left, float top, float right, float bottom) {
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .set(Mesh.Attribute.POSITION, left, -top, 0, left, -bottom, 0, right, -bottom, 0, right, -top, 0)
                .set(Mesh.Attribute.UV0, 0, 0, 0, 1, 1, 1, 1, 0)
                .indices(0, 1, 2, 0, 2, 3)
                .build();
    }

    /** Returns a node that fills the flat view at some depth. */
    static Node wall(Material material, double depth) {
        return Node.of(rectangle(0, 0, WIDTH, HEIGHT), material).setPosition(0, 0, -depth);
    }

    /** Checks a pixel to within two levels in each channel. */
    static void assertColor(int actual, Color expected) {
        assertThat(PictureComparison.distance(actual, expected.toArgb()))
                .as("%08x against %08x", actual, expected.toArgb())
                .isLessThanOrEqualTo(2);
    }
}
