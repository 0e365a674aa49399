package dev.mirante.raster.tiled;

import dev.mirante.core.mesh.Memo;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.work.Cancellation;

/**
 * A mesh's primitives in small groups of neighbours, each with its own list of vertices and with bounds by which it is
 * culled as a whole. All rasterizers share a mesh's clusters for as long as the mesh lives.
 */
final class Clusters {
    static final int MOST_PRIMITIVES = 128;
    static final int MOST_VERTICES = 3 * MOST_PRIMITIVES;

    /** The floats of a box: its centre, and half of its size. */
    static final int BOX = 6;

    /** The floats of a cone of normals: its axis, and the sine of its half angle, or infinity past a right angle. */
    static final int CONE = 4;

    /** A copy of more vertices than this might fill a heap that holds the mesh. */
    private static final int MOST_COPIED = 1 << 22;

    private static final Memo<Clusters> OF_MESH = new Memo<>(Clusters::new);

    /** The mesh's primitives, cluster by cluster. */
    int[] primitives = {};

    /** Where each cluster begins in {@link #primitives}, and where the last one ends. */
    int[] firstPrimitive = {};

    /** The mesh's vertices that each cluster uses. */
    int[] vertices = {};

    int[] firstVertex = {};

    /** The corners of each of the {@link #primitives}, counted from its cluster's first vertex. */
    char[] corners = {};

    float[] boxes = {};
    float[] cones = {};

    final ClusterTriples positions = new ClusterTriples(this);
    final ClusterTriples normals = new ClusterTriples(this);

    private long boxesRevision = -1;
    private long conesRevision = -1;
    private long normalsRevision = -1;

    /** Whether the mesh has had a second pose. What pays only over many frames, cones and copies, is then left out. */
    private boolean animated;

    private Clusters() {}

    /** Returns a mesh's clusters, which are of use after a {@link #refresh}. */
    static Clusters of(Mesh mesh) {
        return OF_MESH.of(mesh);
    }

    /** Groups the primitives on the first call, and measures the groups whenever the mesh has changed. */
    synchronized void refresh(Mesh mesh, boolean withCones) {
        float[] points = MeshArrays.values(mesh, Mesh.Attribute.POSITION);
        if (boxes.length == 0) {
            group(mesh);
            boxes = new float[BOX * count()];
            cones = new float[CONE * count()];
        } else if (!animated && boxesRevision != mesh.revision(Mesh.Attribute.POSITION) && isPosed(mesh)) {
            animated = true;
            for (int cluster = 0; cluster < count(); cluster++) {
                cones[CONE * cluster + 3] = Float.POSITIVE_INFINITY;
            }
        }
        long moves = mesh.revision(Mesh.Attribute.POSITION);
        if (normalsRevision != mesh.revision(Mesh.Attribute.NORMAL)) {
            normals.reset(MeshArrays.values(mesh, Mesh.Attribute.NORMAL));
            normalsRevision = mesh.revision(Mesh.Attribute.NORMAL);
        } else if (boxesRevision == moves && vertices.length <= MOST_COPIED && !animated) {
            normals.makeCopy();
        }
        if (boxesRevision != moves) {
            for (int cluster = 0; cluster < count(); cluster++) {
                if ((cluster & 1023) == 1023) {
                    Cancellation.check();
                }
                measureBox(cluster, points);
            }
            positions.reset(points);
            boxesRevision = moves;
        } else if (vertices.length <= MOST_COPIED && !animated) {
            positions.makeCopy();
        }
        if (withCones && !animated && conesRevision != moves) {
            double[] faces = new double[3 * MOST_PRIMITIVES];
            for (int cluster = 0; cluster < count(); cluster++) {
                measureCone(cluster, faces, findNormals(cluster, points, faces));
            }
            conesRevision = moves;
        }
    }

    static boolean isPosed(Mesh mesh) {
        return !MeshArrays.bindMesh(mesh).equals(mesh);
    }

    /** All poses of a mesh share its groups, and have only their bounds to themselves. */
    private synchronized void group(Mesh mesh) {
        if (isPosed(mesh)) {
            Mesh bind = MeshArrays.bindMesh(mesh);
            Clusters shared = of(bind);
            shared.group(bind);
            primitives = shared.primitives;
            firstPrimitive = shared.firstPrimitive;
            vertices = shared.vertices;
            firstVertex = shared.firstVertex;
            corners = shared.corners;
        } else if (firstPrimitive.length == 0) {
            new ClusterBuilder(mesh).buildInto(this);
        }
    }

    int count() {
        return firstPrimitive.length - 1;
    }

    int vertexCount(int cluster) {
        return firstVertex[cluster + 1] - firstVertex[cluster];
    }

    private void measureBox(int cluster, float[] positions) {
        for (int axis = 0; axis < 3; axis++) {
            float min = Float.POSITIVE_INFINITY;
            float max = Float.NEGATIVE_INFINITY;
            for (int i = firstVertex[cluster]; i < firstVertex[cluster + 1]; i++) {
                float value = positions[3 * vertices[i] + axis];
                min = value < min ? value : min;
                max = value > max ? value : max;
            }
            float center = min / 2 + max / 2;
            boxes[BOX * cluster + axis] = center;
            boxes[BOX * cluster + 3 + axis] = Math.nextUp(Math.max(max - center, center - min));
        }
    }

    /** Lists the unit normals of the triangles that have an area, and returns the length of the list. */
    private int findNormals(int cluster, float[] p, double[] normals) {
        int length = 0;
        for (int i = 3 * firstPrimitive[cluster]; i < 3 * firstPrimitive[cluster + 1]; i += 3) {
            int a = 3 * vertices[firstVertex[cluster] + corners[i]];
            int b = 3 * vertices[firstVertex[cluster] + corners[i + 1]];
            int c = 3 * vertices[firstVertex[cluster] + corners[i + 2]];
            double ux = (double) p[b] - p[a];
            double uy = (double) p[b + 1] - p[a + 1];
            double uz = (double) p[b + 2] - p[a + 2];
            double vx = (double) p[c] - p[a];
            double vy = (double) p[c + 1] - p[a + 1];
            double vz = (double) p[c + 2] - p[a + 2];
            double x = uy * vz - uz * vy;
            double y = uz * vx - ux * vz;
            double z = ux * vy - uy * vx;
            double size = Math.sqrt(x * x + y * y + z * z);
            if (size > 0) {
                normals[length++] = x / size;
                normals[length++] = y / size;
                normals[length++] = z / size;
            }
        }
        return length;
    }

    private void measureCone(int cluster, double[] normals, int length) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < length; i += 3) {
            x += normals[i];
            y += normals[i + 1];
            z += normals[i + 2];
        }
        double size = Math.sqrt(x * x + y * y + z * z) + Double.MIN_NORMAL;
        double cosine = length > 0 ? 1 : 0;
        for (int i = 0; i < length; i += 3) {
            cosine = Math.min(cosine, (x * normals[i] + y * normals[i + 1] + z * normals[i + 2]) / size);
        }
        cones[CONE * cluster] = (float) (x / size);
        cones[CONE * cluster + 1] = (float) (y / size);
        cones[CONE * cluster + 2] = (float) (z / size);
        cones[CONE * cluster + 3] = cosine > 0 ? (float) Math.sqrt(1 - cosine * cosine) : Float.POSITIVE_INFINITY;
    }
}
