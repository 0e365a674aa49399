package dev.mirante.core.query;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.section.Sectioner;
import dev.mirante.math.Plane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last cut of a scene in which something was picked, kept until the scene or the planes change. */
final class CutScene {
    private static final Memo<CutScene> MEMO = new Memo<>(CutScene::new);

    /**
     * What is left of a scene.
     *
     * @param whole the scene before it was cut
     * @param planes the planes that cut it
     * @param left the parts that are left, and the caps
     * @param originals the scene's own nodes, by the ids that the cut ones share
     */
    record Cut(SceneTree whole, List<Plane> planes, SceneTree left, List<Node> originals) {}

    private final Sectioner sectioner = new Sectioner();
    private @Nullable Cut last;

    private CutScene() {}

    static Cut of(Scene scene, List<Plane> planes) {
        return MEMO.of(scene).cut(scene, planes);
    }

    private synchronized Cut cut(Scene scene, List<Plane> planes) {
        SceneTree whole = SceneTree.of(scene);
        if (last == null || !last.whole.equals(whole) || !last.planes.equals(planes)) {
            last = new Cut(whole, planes, SceneTree.of(sectioner.cut(scene, planes)), scene.nodes());
        }
        return last;
    }
}
