package dev.mirante.examples.village;

import static dev.mirante.examples.village.Sculpture.v;

import dev.mirante.camera.Portal;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.stream.Stream;

/** A standing mirror: a second view of the scene, drawn into the texture of its glass. */
final class Mirror {
    private static final double WIDTH = 1.6;
    private static final double HEIGHT = 2.4;
    private static final Viewport PIXELS = Viewport.of(160, 240);

    private final Frame picture = Frame.of(PIXELS.width(), PIXELS.height());
    private final Texture texture = Texture.of(PIXELS.width(), PIXELS.height(), picture.pixels());
    private final Pose pose;
    private final Portal portal;
    private final Node glass;
    private final Node node;

    Mirror(Vec3 foot, Vec3 facing) {
        pose = Pose.of(foot.plus(v(0, 0.2 + HEIGHT / 2, 0)), facing, Vec3.Y);
        portal = Portal.mirror(pose, WIDTH, HEIGHT);
        Material silver = Material.unlit(Color.srgb(0xeef6fa))
                .withMap(Material.Slot.BASE_COLOR, TextureMap.of(texture).withMipmaps(false));
        glass = new Node("the mirror")
                .add(Shapes.plane(WIDTH, HEIGHT), silver)
                .setRotation(Quaternion.about(Vec3.X, Angle.degrees(90)));
        node = new Sculpture()
                .box(0xd9a83c, v(0, 0, -0.07), v(WIDTH + 0.24, HEIGHT + 0.24, 0.1))
                .box(Props.WOOD, v(0, -HEIGHT / 2 - 0.2, -0.07), v(WIDTH + 0.5, 0.24, 0.6))
                .toNode("the mirror")
                .setTransform(pose.worldFromEye())
                .add(glass);
    }

    Node node() {
        return node;
    }

    /** Draws what a viewer sees in the glass, if the glass is in sight. */
    void reflect(Scene scene, View viewer, RenderOptions look, Renderer renderer) {
        boolean inSight = Stream.of(v(0, 0, 0), v(-1, -1, 0), v(1, -1, 0), v(-1, 1, 0), v(1, 1, 0))
                .map(corner -> pose.toWorld(v(corner.x() * WIDTH / 2, corner.y() * HEIGHT / 2, 0)))
                .anyMatch(viewer::sees);
        if (inSight) {
            portal.findFaceView(viewer, PIXELS).ifPresent(inside -> {
                renderer.render(scene, inside, look, picture);
                texture.update(picture.pixels());
            });
        }
    }
}
