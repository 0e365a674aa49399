package dev.mirante.backend.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.camera.NamedView;
import dev.mirante.core.Mirante;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.projection.Viewport;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class DroppedSceneTest {
    @Test
    void anEngineLetsGoOfWhatItHasDrawn() {
        try (Mirante engine = Mirante.create()) {
            WeakReference<Mesh> dropped = drawAndDrop(engine);
            for (int i = 0; i < 5 && !dropped.refersTo(null); i++) {
                System.gc();
            }
            assertThat(dropped.get()).isNull();
        }
    }

    private static WeakReference<Mesh> drawAndDrop(Mirante engine) {
        Mesh box = Shapes.box(1, 2, 3);
        Scene scene = Scene.of(Node.of(box, Material.DEFAULT));
        engine.draw(scene, NamedView.ISOMETRIC.fit(scene.bounds(), Viewport.of(64, 64)));
        return new WeakReference<>(box);
    }
}
