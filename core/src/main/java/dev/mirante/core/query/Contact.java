package dev.mirante.core.query;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;

/**
 * A place on a primitive that a search has met.
 *
 * @param placed the part
 * @param primitive the number of its triangle, segment or point
 * @param distance how far along the ray it was met
 * @param weights the shares of the primitive's corners in the place
 */
record Contact(Placed placed, int primitive, double distance, Vec3 weights) {
    /** Returns an attribute's value at the place, with zero for all that the mesh lacks. */
    double value(Mesh.Attribute attribute, int component) {
        Mesh mesh = placed.mesh();
        float[] values = MeshArrays.values(mesh, attribute);
        double sum = 0;
        for (int corner = 0; values.length > 0 && corner < mesh.primitive().vertexCount(); corner++) {
            sum += weights.get(corner) * values[attribute.size() * vertex(corner) + component];
        }
        return sum;
    }

    Vec2 uv(int set) {
        Mesh.Attribute attribute = set == 0 ? Mesh.Attribute.UV0 : Mesh.Attribute.UV1;
        return new Vec2(value(attribute, 0), value(attribute, 1));
    }

    /** Returns the place in the world. */
    Vec3 point() {
        Vec3 p = vector(Mesh.Attribute.POSITION);
        Affine m = placed.worldFromMesh;
        return new Vec3(
                m.apply(0, p.x(), p.y(), p.z()), m.apply(1, p.x(), p.y(), p.z()), m.apply(2, p.x(), p.y(), p.z()));
    }

    /** Returns a vector of the world that points out of a triangle's front. It is zero for what has no area. */
    Vec3 front() {
        if (placed.mesh().primitive() != Mesh.Primitive.TRIANGLES) {
            return Vec3.ZERO;
        }
        Vec3 first = stored(0);
        return normalToWorld(stored(1).minus(first).cross(stored(2).minus(first)));
    }

    /** Returns the blend of the vertices' normals in the world, of any length. */
    Vec3 vertexNormal() {
        return normalToWorld(vector(Mesh.Attribute.NORMAL));
    }

    /** Returns the triangle in the world. */
    Corners corners() {
        return new Corners(at(Vec3.X).point(), at(Vec3.Y).point(), at(Vec3.Z).point());
    }

    /** Returns another place on the same primitive. */
    Contact at(Vec3 otherWeights) {
        return new Contact(placed, primitive, distance, otherWeights);
    }

    private Vec3 normalToWorld(Vec3 n) {
        Affine m = placed.worldFromMesh;
        Vec3 normal = new Vec3(
                m.cofactor(0, 0) * n.x() + m.cofactor(0, 1) * n.y() + m.cofactor(0, 2) * n.z(),
                m.cofactor(1, 0) * n.x() + m.cofactor(1, 1) * n.y() + m.cofactor(1, 2) * n.z(),
                m.cofactor(2, 0) * n.x() + m.cofactor(2, 1) * n.y() + m.cofactor(2, 2) * n.z());
        return m.determinant() < 0 ? normal.negated() : normal;
    }

    private Vec3 vector(Mesh.Attribute attribute) {
        return new Vec3(value(attribute, 0), value(attribute, 1), value(attribute, 2));
    }

    private Vec3 stored(int corner) {
        float[] positions = MeshArrays.values(placed.mesh(), Mesh.Attribute.POSITION);
        int at = 3 * vertex(corner);
        return new Vec3(positions[at], positions[at + 1], positions[at + 2]);
    }

    private int vertex(int corner) {
        Mesh mesh = placed.mesh();
        return MeshArrays.indices(mesh)[mesh.primitive().vertexCount() * primitive + corner];
    }
}
