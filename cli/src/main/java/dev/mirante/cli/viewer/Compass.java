package dev.mirante.cli.viewer;

import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.window.Anchor;
import dev.mirante.core.window.TextStyle;
import dev.mirante.core.window.Window;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.List;

/** The world's axes, turned as a view shows them, in a corner of its pane. */
final class Compass {
    static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private static final int SIDE = 110;
    private static final double BRIGHTNESS = 0.6;
    private static final double LETTERS_AT = 1.3;

    private final Scene scene = Scene.of(Node.of(Shapes.axes(1), Material.unlit(Color.gray(BRIGHTNESS))));

    static Color colorOf(Vec3 axis) {
        return Color.linear(axis.x(), axis.y(), axis.z()).times(BRIGHTNESS);
    }

    void draw(Window window, View view) {
        Viewport pane = view.viewport();
        int side = (int) (SIDE * window.pixelRatio());
        if (2 * side > Math.min(pane.width(), pane.height())) {
            return;
        }
        Viewport corner = new Viewport(pane.x() + pane.width() - side, pane.y() + pane.height() - side, side, side);
        View turned = View.of(view.pose().withPosition(Vec3.ZERO), Ortho.ofHeight(3.2, -2, 2), corner);
        window.draw(
                scene,
                turned,
                RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT).withLineWidth(2 * window.pixelRatio()));
        for (Vec3 axis : AXES) {
            String name = String.valueOf("XYZ".charAt(AXES.indexOf(axis)));
            TextStyle style = TextStyle.OUTLINED.withColor(colorOf(axis)).withOutline(Color.WHITE);
            turned.project(axis.times(LETTERS_AT))
                    .ifPresent(at -> window.print(name, at.pixel(), Anchor.CENTER, style));
        }
    }
}
