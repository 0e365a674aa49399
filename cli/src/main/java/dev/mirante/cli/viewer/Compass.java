package dev.mirante.cli.viewer;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.window.Anchor;
import dev.mirante.core.window.TextStyle;
import dev.mirante.core.window.Window;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.List;

/** The world's axes, turned as a view shows them, in a corner of its pane. */
final class Compass {
    static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private static final int SIDE = 110;
    private static final double LETTERS_AT = 1.3;

    private static final List<Color> COLORS = List.of(Color.srgb(0xf04848), Color.srgb(0x40b840), Color.srgb(0x4890ff));

    private final Node lines = new Node("axes");
    private final Scene scene = Scene.of(lines);

    Compass() {
        AXES.forEach(axis -> lines.add(lineTo(axis), Material.unlit(colorOf(axis))));
    }

    static Color colorOf(Vec3 axis) {
        return COLORS.get(AXES.indexOf(axis));
    }

    /** Returns the line from the origin to a point. */
    static Mesh lineTo(Vec3 end) {
        return Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, 0, 0, 0, (float) end.x(), (float) end.y(), (float) end.z())
                .build();
    }

    void draw(Window window, View view) {
        Viewport pane = view.viewport();
        int side = (int) (SIDE * window.pixelRatio());
        if (2 * side > Math.min(pane.width(), pane.height())) {
            return;
        }
        Viewport corner = new Viewport(pane.x() + pane.width() - side, pane.y() + pane.height() - side, side, side);
        View turned = View.of(Pose.IDENTITY, Ortho.ofHeight(3.2, -2, 2), corner);
        lines.setTransform(
                slantOf(view).times(view.pose().withPosition(Vec3.ZERO).eyeFromWorld()));
        window.draw(
                scene,
                turned,
                RenderOptions.DEFAULT.withBackground(Color.TRANSPARENT).withLineWidth(2 * window.pixelRatio()));
        for (Vec3 axis : AXES) {
            String name = String.valueOf("XYZ".charAt(AXES.indexOf(axis)));
            TextStyle style = TextStyle.OUTLINED.withColor(colorOf(axis)).withSize(20);
            turned.project(lines.transform().transformDirection(axis.times(LETTERS_AT)))
                    .ifPresent(at -> window.print(name, at.pixel(), Anchor.CENTER, style));
        }
    }

    /** Returns the shear by which an oblique view shows depth. */
    private static Mat4 slantOf(View view) {
        Vec3 projector = view.isParallel()
                ? view.pose()
                        .directionToEye(
                                view.rayThrough(view.viewport().center()).direction())
                : Vec3.Z;
        return Transforms.shear(Vec3.Z, new Vec3(projector.x(), projector.y(), 0).times(-1 / projector.z()));
    }
}
