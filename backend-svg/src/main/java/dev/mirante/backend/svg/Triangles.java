package dev.mirante.backend.svg;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Bvh;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The faces that are in view, in picture space, each with its plane. Once filled, threads may share it. */
final class Triangles {
    /** How far rounding may have moved a vertex, as a share of its surface's largest coordinate. */
    private static final double FLOAT_NOISE = 0x1p-21;

    /** In a close-up of a huge mesh, the tolerance grows with that noise only this far. */
    private static final double MOST_EPSILONS = 32;

    private final PictureSpace space;
    private double[] xyz = new double[48];
    private int vertexCount;
    private int[] corners = new int[48];
    private double[] planes = new double[64];
    private float[] tolerances = new float[16];
    private int[] nodeIds = new int[16];
    private int count;

    /** The sides that are drawn as edges. Side 3t + k lies opposite corner k of triangle t. */
    private final BitSet drawn = new BitSet();

    private final BitSet caps = new BitSet();

    private Triangles(PictureSpace space) {
        this.space = space;
    }

    static Triangles of(List<Surface> surfaces, PictureSpace space) {
        Triangles triangles = new Triangles(space);
        surfaces.forEach(triangles::add);
        return triangles;
    }

    private void add(Surface surface) {
        Topology topology = surface.topology();
        reserve(topology.vertexCount(), topology.faceCount());
        Vertices vertices = new Vertices(surface);
        for (int face = 0; face < topology.faceCount(); face++) {
            Pace.check(face);
            if (surface.keepsFace(face)) {
                int first = count;
                vertices.addFace(face);
                caps.set(first, count, surface.isCap(face));
            }
        }
    }

    /** One surface's vertices in eye space, while its faces are added. */
    private final class Vertices {
        private final int[] faces;
        private final BitSet drawnSides;
        private final int firstVertex = vertexCount;
        private final int nodeId;
        private final double[] eye;
        private final byte[] regions;
        private final double noise;

        Vertices(Surface surface) {
            Topology topology = surface.topology();
            faces = topology.corners();
            drawnSides = surface.drawnSides();
            nodeId = surface.nodeId();
            eye = new double[3 * topology.vertexCount()];
            regions = new byte[topology.vertexCount()];
            Vec3 origin = surface.origin();
            double reach2 = 0;
            for (int v = 0; v < regions.length; v++) {
                Pace.check(v);
                Vec3 p = surface.inEye(v);
                store(p, eye, v);
                regions[v] = (byte) space.regionOf(p);
                store(space.project(p), xyz, vertexCount++);
                reach2 = Math.max(reach2, p.minus(origin).dot(p.minus(origin)));
            }
            noise = FLOAT_NOISE * Math.sqrt(reach2);
        }

        void addFace(int face) {
            int a = faces[3 * face];
            int b = faces[3 * face + 1];
            int c = faces[3 * face + 2];
            if ((regions[a] & regions[b] & regions[c]) != 0) {
                return;
            }
            Vec3 corner = load(eye, a);
            Vec3 normal = load(eye, b).minus(corner).cross(load(eye, c).minus(corner));
            double length = Math.sqrt(normal.dot(normal));
            if (!(length > 0 && Double.isFinite(length))) {
                return;
            }
            Vec4 plane = space.plane(corner, normal.times(1 / length));
            double epsilons = noise * space.magnificationAt(corner) / space.epsilon();
            float tolerance = (float) (space.epsilon() * Math.max(1, Math.min(epsilons, MOST_EPSILONS)));
            if ((regions[a] | regions[b] | regions[c]) == 0) {
                setCorners(firstVertex + a, firstVertex + b, firstVertex + c);
                for (int k = 0; k < 3; k++) {
                    if (drawnSides.get(3 * face + (k + 1) % 3)) {
                        drawn.set(3 * count + k);
                    }
                }
                finish(plane, tolerance);
            } else {
                addFan(space.projectFace(corner, load(eye, b), load(eye, c)), plane, tolerance);
            }
        }

        private void addFan(List<Vec3> polygon, Vec4 plane, float tolerance) {
            reserve(polygon.size(), 0);
            int first = vertexCount;
            for (Vec3 corner : polygon) {
                store(corner, xyz, vertexCount++);
            }
            for (int v = first + 2; v < vertexCount; v++) {
                setCorners(first, v - 1, v);
                finish(plane, tolerance);
            }
        }

        private void setCorners(int a, int b, int c) {
            reserve(0, 1);
            corners[3 * count] = a;
            corners[3 * count + 1] = b;
            corners[3 * count + 2] = c;
        }

        private void finish(Vec4 plane, float tolerance) {
            planes[4 * count] = plane.x();
            planes[4 * count + 1] = plane.y();
            planes[4 * count + 2] = plane.z();
            planes[4 * count + 3] = plane.w();
            tolerances[count] = tolerance;
            nodeIds[count++] = nodeId;
        }
    }

    private void reserve(int moreVertices, int moreTriangles) {
        if (3 * (vertexCount + moreVertices) > xyz.length) {
            xyz = Arrays.copyOf(xyz, 3 * (vertexCount + Math.max(moreVertices, vertexCount / 2)));
        }
        if (count + moreTriangles > nodeIds.length) {
            int capacity = count + Math.max(moreTriangles, count / 2);
            corners = Arrays.copyOf(corners, 3 * capacity);
            planes = Arrays.copyOf(planes, 4 * capacity);
            tolerances = Arrays.copyOf(tolerances, capacity);
            nodeIds = Arrays.copyOf(nodeIds, capacity);
        }
    }

    private static void store(Vec3 p, double[] points, int index) {
        points[3 * index] = p.x();
        points[3 * index + 1] = p.y();
        points[3 * index + 2] = p.z();
    }

    private static Vec3 load(double[] points, int index) {
        return new Vec3(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
    }

    /** Returns a tree of the triangles' boxes, each grown by its tolerance. */
    Bvh index() {
        float[] boxes = new float[6 * count];
        double nearest = Double.POSITIVE_INFINITY;
        for (int t = 0; t < count; t++) {
            Pace.check(t);
            storeBox(t, boxes, 6 * t);
            nearest = Math.min(nearest, boxes[6 * t + 2]);
        }
        return new Bvh(boxes, space.depthScaleAt(nearest), Cancellation::check);
    }

    float[] boxOf(int triangle) {
        float[] box = new float[6];
        storeBox(triangle, box, 0);
        return box;
    }

    private void storeBox(int t, float[] boxes, int at) {
        for (int axis = 0; axis < 3; axis++) {
            double a = xyz[3 * corners[3 * t] + axis];
            double b = xyz[3 * corners[3 * t + 1] + axis];
            double c = xyz[3 * corners[3 * t + 2] + axis];
            double margin = axis < 2 ? tolerances[t] : tolerances[t] / space.depthScaleAt(a);
            boxes[at + axis] = Math.nextDown((float) (Math.min(a, Math.min(b, c)) - margin));
            boxes[at + 3 + axis] = Math.nextUp((float) (Math.max(a, Math.max(b, c)) + margin));
        }
    }

    /** Leaves out some triangles, and numbers the rest anew. */
    void remove(BitSet gone) {
        int kept = 0;
        for (int t = gone.nextClearBit(0); t < count; t = gone.nextClearBit(t + 1), kept++) {
            System.arraycopy(corners, 3 * t, corners, 3 * kept, 3);
            System.arraycopy(planes, 4 * t, planes, 4 * kept, 4);
            tolerances[kept] = tolerances[t];
            nodeIds[kept] = nodeIds[t];
            caps.set(kept, caps.get(t));
            for (int k = 0; k < 3; k++) {
                drawn.set(3 * kept + k, drawn.get(3 * t + k));
            }
        }
        count = kept;
    }

    int count() {
        return count;
    }

    /** Returns the vertex at a corner. Faces of one surface that meet have vertices in common. */
    int vertex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** Returns whether the side opposite a corner is known to be drawn as an edge. */
    boolean isDrawnOpposite(int triangle, int corner) {
        return drawn.get(3 * triangle + corner);
    }

    double x(int vertex) {
        return xyz[3 * vertex];
    }

    double y(int vertex) {
        return xyz[3 * vertex + 1];
    }

    Vec3 position(int vertex) {
        return load(xyz, vertex);
    }

    /** Returns the function whose value is {@link #heightAbove}. */
    Vec4 plane(int triangle) {
        return new Vec4(
                planes[4 * triangle], planes[4 * triangle + 1], planes[4 * triangle + 2], planes[4 * triangle + 3]);
    }

    /** Returns how many pixels a point lies in front of a triangle's plane. */
    double heightAbove(int triangle, Vec3 p) {
        int at = 4 * triangle;
        return planes[at] * p.x() + planes[at + 1] * p.y() + planes[at + 2] * p.z() + planes[at + 3];
    }

    /** Returns how many pixels a vertex lies in front of a triangle's plane. */
    double heightAbove(int triangle, int vertex) {
        int at = 4 * triangle;
        int v = 3 * vertex;
        return planes[at] * xyz[v] + planes[at + 1] * xyz[v + 1] + planes[at + 2] * xyz[v + 2] + planes[at + 3];
    }

    /** Returns the height within which a point lies in a triangle's plane. */
    double tolerance(int triangle) {
        return tolerances[triangle];
    }

    boolean isCap(int triangle) {
        return caps.get(triangle);
    }

    int nodeId(int triangle) {
        return nodeIds[triangle];
    }
}
