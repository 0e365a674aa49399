package dev.mirante.core.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.List;

/** Requests and scenes in few words. A spec of "-" is left out. */
final class Requests {
    static final Plugins PLUGINS = Plugins.discover(List.of());
    static final Viewport VIEWPORT = Viewport.of(640, 480);
    static final Box BOUNDS = new Box(new Vec3(1, 0, -3), new Vec3(4, 2, 1));

    private Requests() {}

    static ViewRequest request(String camera, String projection) {
        ViewRequest request = ViewRequest.of(VIEWPORT);
        request = camera.equals("-") ? request : request.withCamera(Spec.parse(camera));
        return projection.equals("-") ? request : request.withProjection(Spec.parse(projection));
    }

    static View view(String camera, String projection) {
        return request(camera, projection).resolve(scene(), PLUGINS);
    }

    static Scene scene() {
        Mesh diagonal = Mesh.builder(Mesh.Primitive.LINES)
                .set(Mesh.Attribute.POSITION, 1, 0, -3, 4, 2, 1)
                .build();
        return Scene.of(Node.of(diagonal, Material.DEFAULT));
    }

    static void assertSamePicture(View actual, View expected) {
        for (Vec3 corner : BOUNDS.corners()) {
            WindowPoint is = actual.project(corner).orElseThrow();
            WindowPoint shouldBe = expected.project(corner).orElseThrow();
            assertThat(is.pixel().distanceTo(shouldBe.pixel()))
                    .as("%s in %s", corner, actual)
                    .isLessThan(1e-8);
            assertThat(is.depth()).isCloseTo(shouldBe.depth(), within(1e-9));
        }
    }
}
