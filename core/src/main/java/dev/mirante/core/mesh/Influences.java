package dev.mirante.core.mesh;

import java.util.Arrays;

/**
 * Which joints move each vertex of a mesh, and by how much. Vertices that are moved alike form a group, whose transform
 * is blended once: a model with hard edges has each position many times over.
 */
public final class Influences {
    /** The floats of a joint's transform: its top three rows. */
    public static final int MATRIX = 12;

    /** The vertices group by group, and where each group starts among them. */
    final int[] vertices;

    final int[] vertexStarts;

    /** The joints of each group that have any weight, their weights, which add up to 1, and where each group starts. */
    final int[] joints;

    final float[] weights;
    final int[] jointStarts;

    private final int jointCount;
    private final int mostPerVertex;

    /** Takes the same number of joints for each vertex. One with no weight at all follows joint 0. */
    public Influences(int vertexCount, int[] allJoints, float[] allWeights) {
        check(vertexCount, allJoints, allWeights);
        int each = vertexCount == 0 ? 0 : allJoints.length / vertexCount;
        int[] groups = group(vertexCount, each, allJoints, allWeights);
        int groupCount = Arrays.stream(groups).max().orElse(-1) + 1;
        vertices = new int[vertexCount];
        vertexStarts = new int[groupCount + 1];
        sortByGroup(groups);

        int[] keptJoints = new int[groupCount * each];
        float[] keptWeights = new float[keptJoints.length];
        jointStarts = new int[groupCount + 1];
        int size = 0;
        int most = 0;
        for (int group = 0; group < groupCount; group++) {
            int from = each * vertices[vertexStarts[group]];
            double total = 0;
            for (int at = from; at < from + each; at++) {
                total += allWeights[at];
            }
            for (int at = from; at < from + each; at++) {
                if (allWeights[at] > 0) {
                    keptJoints[size] = allJoints[at];
                    keptWeights[size++] = (float) (allWeights[at] / total);
                }
            }
            if (total == 0) {
                keptWeights[size++] = 1;
            }
            jointStarts[group + 1] = size;
            most = Math.max(most, size - jointStarts[group]);
        }
        joints = Arrays.copyOf(keptJoints, size);
        weights = Arrays.copyOf(keptWeights, size);
        jointCount = Arrays.stream(joints).max().orElse(-1) + 1;
        mostPerVertex = most;
    }

    private static void check(int vertexCount, int[] joints, float[] weights) {
        if (joints.length != weights.length
                || joints.length < vertexCount
                || joints.length % Math.max(1, vertexCount) != 0) {
            throw new IllegalArgumentException(joints.length + " joints and " + weights.length
                    + " weights do not give the same number of both to each of " + vertexCount + " vertices");
        }
        for (int i = 0; i < joints.length; i++) {
            if (!(weights[i] >= 0 && Float.isFinite(weights[i]))) {
                throw new IllegalArgumentException("weight " + weights[i] + " must be finite and not negative");
            }
            if (weights[i] > 0 && (joints[i] < 0 || joints[i] == Integer.MAX_VALUE)) {
                throw new IllegalArgumentException("no skin has a joint " + joints[i]);
            }
        }
    }

    /**
     * Numbers the groups. Each slot of the table remembers one vertex only, so a collision costs a second group of the
     * same joints and never a search.
     */
    private static int[] group(int vertexCount, int each, int[] joints, float[] weights) {
        int[] groups = new int[vertexCount];
        int bits = Math.min(20, 35 - Integer.numberOfLeadingZeros(vertexCount));
        int[] lastSeen = new int[1 << bits];
        int count = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            int from = each * vertex;
            long hash = 0;
            for (int at = from; at < from + each; at++) {
                hash = (hash + ((long) joints[at] << 32) + Float.floatToRawIntBits(weights[at])) * 0x9E3779B97F4A7C15L;
            }
            int slot = (int) (hash >>> (64 - bits));
            int other = each * lastSeen[slot];
            boolean alike = vertex > 0
                    && Arrays.equals(joints, from, from + each, joints, other, other + each)
                    && Arrays.equals(weights, from, from + each, weights, other, other + each);
            groups[vertex] = alike ? groups[lastSeen[slot]] : count++;
            lastSeen[slot] = vertex;
        }
        return groups;
    }

    private void sortByGroup(int[] groups) {
        for (int group : groups) {
            vertexStarts[group + 1]++;
        }
        for (int group = 1; group < vertexStarts.length; group++) {
            vertexStarts[group] += vertexStarts[group - 1];
        }
        int[] next = vertexStarts.clone();
        for (int vertex = 0; vertex < groups.length; vertex++) {
            vertices[next[groups[vertex]]++] = vertex;
        }
    }

    int groupCount() {
        return vertexStarts.length - 1;
    }

    /** Returns how many joints a skin must have: one more than the greatest in use. */
    public int jointCount() {
        return jointCount;
    }

    /** Returns the most joints that move any one vertex. */
    public int mostPerVertex() {
        return mostPerVertex;
    }

    /** Returns {@link #mostPerVertex} pairs of a joint and its weight for each vertex. Those to spare are zeros. */
    public float[] pairs() {
        float[] pairs = new float[2 * mostPerVertex * vertices.length];
        for (int group = 0; group < groupCount(); group++) {
            for (int at = vertexStarts[group]; at < vertexStarts[group + 1]; at++) {
                int to = 2 * mostPerVertex * vertices[at];
                for (int term = jointStarts[group]; term < jointStarts[group + 1]; term++) {
                    pairs[to++] = joints[term];
                    pairs[to++] = weights[term];
                }
            }
        }
        return pairs;
    }

    /** Returns for each joint the {@link Boxes box} around the positions that it moves. */
    public float[] boxesOf(float[] positions) {
        float[] boxes = Boxes.empty(jointCount);
        for (int group = 0; group < groupCount(); group++) {
            for (int term = jointStarts[group]; term < jointStarts[group + 1]; term++) {
                for (int at = vertexStarts[group]; at < vertexStarts[group + 1]; at++) {
                    Boxes.include(boxes, joints[term], positions, vertices[at]);
                }
            }
        }
        return boxes;
    }
}
