package dev.mirante.core.scene;

import dev.mirante.core.mesh.Boxes;
import dev.mirante.core.mesh.Influences;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.mesh.Posing;
import dev.mirante.core.mesh.Skinner;
import dev.mirante.core.scene.Mesh.Attribute;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a bind mesh in one node's pose: first morphed, then skinned. Each attribute is worked out when it is
 * first read after a move, by whichever thread that is, into an array that is used again.
 */
final class PosedVertices implements Posing {
    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private static final float[] NONE = {};
    private static final long NEVER = -1;

    /** A pose that reaches farther would overflow floats, and is drawn as a point. */
    private static final float FARTHEST = Float.MAX_VALUE / 8;

    final Mesh bind;
    final Poser poser;

    private final @Nullable Influences influences;
    private final @Nullable Skinner skinner;
    private final float[] matrices;
    private final float[] box = Boxes.empty(1);
    private final float[] margins = new float[Boxes.SIZE];
    private final float[][] morphed = new float[ATTRIBUTES.length][];
    private final float[][] skinned = new float[ATTRIBUTES.length][];

    // The revisions for which the arrays were last written. Writing one publishes its array.
    private final AtomicLongArray morphedAt = new AtomicLongArray(ATTRIBUTES.length);
    private final AtomicLongArray skinnedAt = new AtomicLongArray(ATTRIBUTES.length);
    private volatile long placedAt = NEVER;

    PosedVertices(Mesh bind, Poser poser) {
        this.bind = bind;
        this.poser = poser;
        influences = poser.skin() == null ? null : bind.influences();
        matrices = influences == null ? NONE : new float[Influences.MATRIX * influences.jointCount()];
        skinner = influences == null ? null : new Skinner(influences, matrices);
        for (int at = 0; at < ATTRIBUTES.length; at++) {
            morphed[at] = NONE;
            skinned[at] = NONE;
            morphedAt.set(at, NEVER);
            skinnedAt.set(at, NEVER);
        }
    }

    @Override
    public Mesh bindMesh() {
        return bind;
    }

    @Override
    public @Nullable Influences influences() {
        return influences;
    }

    @Override
    public long revision(int attribute) {
        return bind.revision(ATTRIBUTES[attribute])
                + (isMorphed(attribute) ? poser.weightsRevision() : 0)
                + (isSkinned(attribute) ? poser.jointsRevision() : 0);
    }

    @Override
    public long unskinnedRevision(int attribute) {
        return isMorphed(attribute) ? bind.revision(ATTRIBUTES[attribute]) + poser.weightsRevision() : NEVER;
    }

    private boolean isMorphed(int attribute) {
        return bind.morphTargets().move(ATTRIBUTES[attribute]);
    }

    private boolean isSkinned(int attribute) {
        return influences != null
                && switch (ATTRIBUTES[attribute]) {
                    case POSITION, NORMAL, TANGENT -> bind.has(ATTRIBUTES[attribute]);
                    case UV0, UV1, COLOR -> false;
                };
    }

    @Override
    public float[] unskinned(int attribute) {
        if (!isMorphed(attribute)) {
            return MeshArrays.values(bind, ATTRIBUTES[attribute]);
        }
        long revision = unskinnedRevision(attribute);
        if (morphedAt.get(attribute) != revision) {
            morph(attribute, revision);
        }
        return morphed[attribute];
    }

    private synchronized void morph(int attribute, long revision) {
        if (morphedAt.get(attribute) != revision) {
            float[] base = MeshArrays.values(bind, ATTRIBUTES[attribute]);
            bind.morphTargets().mix(ATTRIBUTES[attribute], poser.weights(), base, room(morphed, attribute, base));
            morphedAt.set(attribute, revision);
        }
    }

    @Override
    public float[] values(int attribute) {
        if (skinner == null || !isSkinned(attribute)) {
            return unskinned(attribute);
        }
        long revision = revision(attribute);
        if (skinnedAt.get(attribute) != revision) {
            skin(skinner, attribute, revision);
        }
        return skinned[attribute];
    }

    private synchronized void skin(Skinner skinner, int attribute, long revision) {
        if (skinnedAt.get(attribute) != revision) {
            place();
            float[] from = unskinned(attribute);
            float[] to = room(skinned, attribute, from);
            switch (ATTRIBUTES[attribute]) {
                case NORMAL -> skinner.normals(from, to);
                case TANGENT -> skinner.tangents(from, to);
                default -> skinner.positions(from, to);
            }
            skinnedAt.set(attribute, revision);
        }
    }

    private static float[] room(float[][] arrays, int attribute, float[] like) {
        if (arrays[attribute].length != like.length) {
            arrays[attribute] = new float[like.length];
        }
        return arrays[attribute];
    }

    @Override
    public float[] jointMatrices() {
        place();
        return matrices;
    }

    @Override
    public float[] box() {
        place();
        return box;
    }

    /** Brings the joints' matrices and the box up to date. */
    private void place() {
        long revision = bind.revision(Attribute.POSITION) + poser.revision();
        if (placedAt != revision) {
            synchronized (this) {
                if (placedAt != revision) {
                    bind.morphTargets().findMargins(poser.weights(), margins);
                    if (influences == null) {
                        boxMorphed();
                    } else {
                        boxSkinned(influences.jointCount());
                    }
                    placedAt = revision;
                }
            }
        }
    }

    private void boxMorphed() {
        float[] unposed = MeshArrays.box(bind);
        for (int i = 0; i < box.length; i++) {
            // Each target that is added in rounds once more.
            float rounding = bind.morphTargetCount() * Math.ulp(Math.abs(unposed[i]) + Math.abs(margins[i]));
            float side = unposed[i] + margins[i] + (i < 3 ? -rounding : rounding);
            boolean usable = bind.primitiveCount() > 0 && Float.isFinite(side);
            box[i] = usable ? side : unposed[i];
        }
    }

    /** A vertex is a weighted mean of its images under its joints, so the box around all such images holds it. */
    private void boxSkinned(int joints) {
        Boxes.clear(box);
        float[] jointBoxes = bind.jointBoxes();
        for (int joint = 0; joint < joints; joint++) {
            poser.nodeFromBind(joint).copyAbout(bind.origin(), matrices, Influences.MATRIX * joint);
            Boxes.includeImage(box, jointBoxes, margins, matrices, joint);
        }
        for (int axis = 0; axis < 3; axis++) {
            if (!(box[axis] >= -FARTHEST && box[axis + 3] <= FARTHEST)) {
                Arrays.fill(matrices, 0);
                Arrays.fill(box, 0);
            }
        }
    }
}
