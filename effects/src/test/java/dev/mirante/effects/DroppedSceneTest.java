package dev.mirante.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DroppedSceneTest {
    @ParameterizedTest
    @EnumSource
    void isCollectedWhileItsRendererLives(Engines engine) throws InterruptedException {
        RenderOptions plain = RenderOptions.DEFAULT;
        RenderOptions rich = plain.withShadows(true)
                .withGround(true)
                .withStyle(Style.EDGES)
                .withSections(List.of(new Plane(Vec3.X, 0)))
                .withEffects(List.of(Fog.FITTED, Outline.DEFAULT));
        try (Renderer renderer = engine.get().newRenderer()) {
            assertCollected("plain", drawAndDrop(renderer, Projections.PERSPECTIVE, plain));
            assertCollected(
                    "tone-mapped", drawAndDrop(renderer, Projections.PERSPECTIVE, plain.withToneMap(ToneMap.ACES)));
            assertCollected("with every pass", drawAndDrop(renderer, Projections.PERSPECTIVE, rich));
            assertCollected("through a lens", drawAndDrop(renderer, Projections.FISHEYE, plain));
        }
    }

    private static Map<String, WeakReference<Object>> drawAndDrop(
            Renderer renderer, Projections projection, RenderOptions options) {
        Mesh mesh = Shapes.sphere(0.8, 8);
        Texture texture = Texture.of(1, 1, new int[] {0xFFFF0000});
        Node node = Node.of(mesh, Material.DEFAULT.withMap(Material.Slot.BASE_COLOR, TextureMap.of(texture)));
        Scene scene = Scene.of(node);
        Frame frame = Frame.of(32, 24, Frame.Output.IDS);
        renderer.render(scene, projection.view().withViewport(Viewport.of(32, 24)), options, frame);
        assertThat(frame.ids()).contains(0);
        return Map.of(
                "scene", new WeakReference<>(scene),
                "node", new WeakReference<>(node),
                "mesh", new WeakReference<>(mesh),
                "texture", new WeakReference<>(texture));
    }

    /** What hangs on a scene may go only in a collection after the scene's own. */
    private static void assertCollected(String how, Map<String, WeakReference<Object>> dropped)
            throws InterruptedException {
        for (int attempt = 0; attempt < 20 && !survivors(dropped).isEmpty(); attempt++) {
            System.gc();
            Thread.sleep(10L * attempt);
        }
        assertThat(survivors(dropped)).as(how).isEmpty();
    }

    private static List<String> survivors(Map<String, WeakReference<Object>> dropped) {
        return dropped.keySet().stream()
                .filter(name -> !dropped.get(name).refersTo(null))
                .toList();
    }
}
