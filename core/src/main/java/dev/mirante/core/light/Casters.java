package dev.mirante.core.light;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.DrawList;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Follows what casts shadows in a scene from frame to frame, and says where something has changed. */
public final class Casters {
    /** More changes than this are taken together. */
    private static final int MOST_CHANGES = 6;

    private static final class Caster {
        final double[] transform = new double[12];
        Part part;
        long revision = -1;
        Box box = Box.EMPTY;

        Caster(Part part) {
            this.part = part;
        }
    }

    private final SceneWalker walker = new SceneWalker();
    private final List<Caster> casters = new ArrayList<>();
    private final List<Box> changes = new ArrayList<>();
    private Box bounds = Box.EMPTY;
    private long revision;
    private int count;

    public void update(Scene scene) {
        changes.clear();
        count = 0;
        walker.walk(scene, Mat4.IDENTITY, (node, part, worldFromObject) -> {
            if (walker.castsShadows() && DrawList.Purpose.SHADOW.takes(part)) {
                visit(part, worldFromObject);
            }
        });
        while (casters.size() > count) {
            note(casters.remove(casters.size() - 1).box);
        }
        if (!changes.isEmpty()) {
            revision++;
            bounds = casters.stream().map(caster -> caster.box).reduce(Box.EMPTY, Box::union);
        }
    }

    /** Returns a box around all that casts. */
    public Box bounds() {
        return bounds;
    }

    /** Returns how many updates have found a change. */
    public long revision() {
        return revision;
    }

    /** Returns boxes that hold all that the latest update found changed, as it was and as it is. */
    List<Box> changes() {
        return changes;
    }

    private void visit(Part part, Affine worldFromObject) {
        if (count == casters.size()) {
            casters.add(new Caster(part));
        }
        Caster caster = casters.get(count++);
        Optional<TextureMap> cutOut = part.material().alphaMode() == Material.AlphaMode.OPAQUE
                ? Optional.empty()
                : part.material().map(Material.Slot.BASE_COLOR);
        long latest = part.mesh().revision()
                + (cutOut.isPresent() ? cutOut.get().texture().revision() : 0);
        boolean same = caster.revision == latest && caster.part.equals(part);
        for (int i = 0; i < caster.transform.length; i++) {
            same &= caster.transform[i] == worldFromObject.get(i / 4, i % 4);
            caster.transform[i] = worldFromObject.get(i / 4, i % 4);
        }
        if (!same) {
            Box before = caster.box;
            caster.part = part;
            caster.revision = latest;
            caster.box = boxOf(part.mesh(), worldFromObject);
            note(before.union(caster.box));
        }
    }

    /** Returns a box around a placed mesh, without working out its pose. */
    public static Box boxOf(Mesh mesh, Affine worldFromObject) {
        float[] b = MeshArrays.box(mesh);
        return b[0] > b[3]
                ? Box.EMPTY
                : new Box(
                                mesh.origin().plus(new Vec3(b[0], b[1], b[2])),
                                mesh.origin().plus(new Vec3(b[3], b[4], b[5])))
                        .transformedBy(worldFromObject.toMat4());
    }

    /** Joins a change to one that it touches, as those of a character's limbs do. */
    private void note(Box change) {
        for (int i = 0; i < changes.size(); i++) {
            if (i == MOST_CHANGES - 1 || changes.get(i).intersects(change)) {
                changes.set(i, changes.get(i).union(change));
                return;
            }
        }
        changes.add(change);
    }
}
