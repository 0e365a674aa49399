package dev.mirante.core.scene;

import dev.mirante.core.mesh.Boxes;
import dev.mirante.core.scene.Mesh.Attribute;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A mesh's other shapes, each as displacements of some attributes, which weights mix in. */
final class MorphTargets {
    static final MorphTargets NONE = new MorphTargets(List.of());

    private final List<Map<Attribute, float[]>> targets;
    private final Set<Attribute> moved = EnumSet.noneOf(Attribute.class);

    /** For each target, the box around its displacements of positions. */
    private final float[] reaches;

    MorphTargets(List<Map<Attribute, float[]>> targets) {
        this.targets = List.copyOf(targets);
        reaches = new float[Boxes.SIZE * targets.size()];
        for (int target = 0; target < targets.size(); target++) {
            moved.addAll(targets.get(target).keySet());
            float[] displacements = targets.get(target).getOrDefault(Attribute.POSITION, new float[0]);
            for (int vertex = 0; vertex < displacements.length / 3; vertex++) {
                Boxes.include(reaches, target, displacements, vertex);
            }
        }
    }

    int count() {
        return targets.size();
    }

    boolean move(Attribute attribute) {
        return moved.contains(attribute);
    }

    /** Writes how far each side of a box of positions can move under some weights. */
    void findMargins(double[] weights, float[] margins) {
        Arrays.fill(margins, 0);
        for (int target = 0; target < Math.min(count(), weights.length); target++) {
            for (int axis = 0; axis < 3; axis++) {
                float one = (float) weights[target] * reaches[Boxes.SIZE * target + axis];
                float other = (float) weights[target] * reaches[Boxes.SIZE * target + axis + 3];
                margins[axis] += Math.min(one, other);
                margins[axis + 3] += Math.max(one, other);
            }
        }
    }

    /** Writes an attribute's values plus the displacements of each target times its weight. */
    void mix(Attribute attribute, double[] weights, float[] base, float[] to) {
        System.arraycopy(base, 0, to, 0, base.length);
        for (int target = 0; target < Math.min(count(), weights.length); target++) {
            float weight = (float) weights[target];
            float[] displacements = targets.get(target).get(attribute);
            if (weight != 0 && displacements != null) {
                for (int i = 0; i < to.length; i++) {
                    to[i] += weight * displacements[i];
                }
            }
        }
        switch (attribute) {
            case NORMAL, TANGENT -> normalize(attribute.size(), base, to);
            case COLOR -> confine(0, 1, base, to);
            case POSITION, UV0, UV1 -> confine(-Float.MAX_VALUE, Float.MAX_VALUE, base, to);
        }
    }

    /** A direction that the targets cancel stays as it was, and so does a tangent's w. */
    private static void normalize(int width, float[] base, float[] values) {
        for (int at = 0; at < values.length; at += width) {
            double x = values[at];
            double y = values[at + 1];
            double z = values[at + 2];
            double length = Math.sqrt(x * x + y * y + z * z);
            int kept = length > 0 && Double.isFinite(length) ? 3 : 0;
            for (int k = 0; k < width; k++) {
                values[at + k] = k < kept ? (float) (values[at + k] / length) : base[at + k];
            }
        }
    }

    private static void confine(float least, float most, float[] base, float[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= least && values[i] <= most)) {
                values[i] = Float.isFinite(values[i]) ? Math.max(least, Math.min(most, values[i])) : base[i];
            }
        }
    }
}
