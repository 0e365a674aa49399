package dev.mirante.raster.reference;

import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.function.IntFunction;

/** The point of a primitive that one sample sees, and the primitive's values at its corners. All is in eye space. */
final class Fragment {
    private final DrawItem item;
    private final int[] vertices = new int[3];
    private final int side;

    /** Each corner's weight, and how it grows from one pixel to the next on the right and to the next below. */
    private final Vec3 weights;

    private final Vec3 perColumn;
    private final Vec3 perRow;

    /** Finds the weights without clipping or dividing by w (Olano and Greer, 1997), for a place on the grid. */
    Fragment(Projector projector, int face, double x, double y) {
        item = projector.item;
        Vec3[] p = new Vec3[3];
        for (int corner = 0; corner < 3; corner++) {
            vertices[corner] = projector.vertexOf(face, corner);
            Vec4 clip = projector.project(vertices[corner]).position();
            p[corner] = new Vec3(clip.x() - x * clip.w(), clip.y() - y * clip.w(), clip.w());
        }
        boolean triangle = item.mesh().primitive() == Mesh.Primitive.TRIANGLES;
        if (!triangle) {
            // A segment is a triangle whose third corner is a direction across it, and has no weight.
            p[2] = new Vec3(p[0].cross(p[1]).x(), p[0].cross(p[1]).y(), 0);
        }
        Vec3[] edges = {p[1].cross(p[2]), p[2].cross(p[0]), triangle ? p[0].cross(p[1]) : Vec3.ZERO};
        IntFunction<Vec3> byCorner = axis -> new Vec3(edges[0].get(axis), edges[1].get(axis), edges[2].get(axis));
        double sum = edges[0].z() + edges[1].z() + edges[2].z();
        side = sum * projector.frontSign < 0 ? -1 : 1;
        weights = sum == 0 ? Vec3.X : byCorner.apply(2).times(1 / sum);
        perColumn = sum == 0 ? Vec3.ZERO : byCorner.apply(0).times(Projector.PIXEL / sum);
        perRow = sum == 0 ? Vec3.ZERO : byCorner.apply(1).times(Projector.PIXEL / sum);
    }

    DrawItem item() {
        return item;
    }

    /** Interpolates between values at the three corners. */
    Vec3 mix(IntFunction<Vec3> corner) {
        return corner.apply(0)
                .times(weights.x())
                .plus(corner.apply(1).times(weights.y()))
                .plus(corner.apply(2).times(weights.z()));
    }

    Vec3 position(int corner) {
        Vec3 p = vector(Mesh.Attribute.POSITION, corner);
        Affine m = item.eyeFromMesh();
        return new Vec3(
                m.apply(0, p.x(), p.y(), p.z()), m.apply(1, p.x(), p.y(), p.z()), m.apply(2, p.x(), p.y(), p.z()));
    }

    /** Returns -z, held within the corners' range: snapping lets a sample lie just outside a steep face. */
    double depth() {
        Vec3 least = position(0).min(position(1)).min(position(2));
        Vec3 most = position(0).max(position(1)).max(position(2));
        return -Math.max(least.z(), Math.min(most.z(), mix(this::position).z()));
    }

    /** Returns 1 if the eye sees the front, and -1 if it sees the back. */
    int side() {
        return side;
    }

    /** Returns the face's normal on the side that the eye sees, of any length. */
    Vec3 faceNormal() {
        Vec3 normal = position(1).minus(position(0)).cross(position(2).minus(position(0)));
        return normal.times(item.isMirrored() ? -side() : side());
    }

    /** Returns a corner's normal on the side that the eye sees, of any length. */
    Vec3 normal(int corner) {
        if (!item.mesh().has(Mesh.Attribute.NORMAL)) {
            return faceNormal();
        }
        Vec3 n = vector(Mesh.Attribute.NORMAL, corner);
        return new Vec3(cofactors(0).dot(n), cofactors(1).dot(n), cofactors(2).dot(n))
                .times(item.isMirrored() ? -side() : side());
    }

    private Vec3 cofactors(int row) {
        Affine m = item.eyeFromMesh();
        return new Vec3(m.cofactor(row, 0), m.cofactor(row, 1), m.cofactor(row, 2));
    }

    /** Returns the material's base colour times the interpolated colour of the vertices. */
    Vec4 baseColor() {
        Color base = item.material().baseColor();
        boolean colored = item.mesh().has(Mesh.Attribute.COLOR);
        Vec3 rgb = colored ? mix(corner -> vector(Mesh.Attribute.COLOR, corner)) : new Vec3(1, 1, 1);
        double alpha = colored
                ? mix(corner -> Vec3.X.times(value(Mesh.Attribute.COLOR, corner, 3)))
                        .x()
                : 1;
        return new Vec4(base.red() * rgb.x(), base.green() * rgb.y(), base.blue() * rgb.z(), base.alpha() * alpha);
    }

    /**
     * Returns the unit way to a map's right, and the sign that takes the normal's cross product with that to the map's top.
     * Seen from behind, the whole frame is reversed.
     */
    Vec4 tangent(TextureMap map) {
        Vec3 right;
        double sign;
        if (item.mesh().has(Mesh.Attribute.TANGENT)) {
            right = item.eyeFromMesh()
                    .toMat4()
                    .transformDirection(mix(corner -> vector(Mesh.Attribute.TANGENT, corner)))
                    .times(side);
            sign = value(Mesh.Attribute.TANGENT, 0, 3) * (item.isMirrored() ? -side : side);
        } else {
            Vec2 uv1 = uv(map, 1).minus(uv(map, 0));
            Vec2 uv2 = uv(map, 2).minus(uv(map, 0));
            Vec3 edge1 = position(1).minus(position(0));
            Vec3 edge2 = position(2).minus(position(0));
            double turn = Math.signum(uv1.cross(uv2)) * side;
            right = edge1.times(uv2.y()).minus(edge2.times(uv1.y())).times(turn);
            Vec3 top = edge1.times(uv2.x()).minus(edge2.times(uv1.x())).times(turn);
            sign = Math.signum(faceNormal().cross(right).dot(top));
        }
        return ReferenceShader.unit(right).asDirection().plus(new Vec4(0, 0, 0, sign));
    }

    Vec2 uv(TextureMap map, int corner) {
        Mesh.Attribute set = map.uvSet() == 0 ? Mesh.Attribute.UV0 : Mesh.Attribute.UV1;
        Vec2 uv = item.mesh().has(set) ? new Vec2(value(set, corner, 0), value(set, corner, 1)) : Vec2.ZERO;
        return map.transform().transformPoint(uv);
    }

    Vec2 uv(TextureMap map) {
        return weighted(map, weights, Vec2.ZERO);
    }

    /** Returns the derivative of the texture coordinates along a row of pixels. */
    Vec2 uvPerColumn(TextureMap map) {
        return weighted(map, perColumn, uv(map));
    }

    Vec2 uvPerRow(TextureMap map) {
        return weighted(map, perRow, uv(map));
    }

    private Vec2 weighted(TextureMap map, Vec3 factors, Vec2 origin) {
        Vec2 sum = Vec2.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            sum = sum.plus(uv(map, corner).minus(origin).times(factors.get(corner)));
        }
        return sum;
    }

    private double value(Mesh.Attribute attribute, int corner, int component) {
        return item.mesh().get(attribute).get(attribute.size() * vertices[corner] + component);
    }

    private Vec3 vector(Mesh.Attribute attribute, int corner) {
        return new Vec3(value(attribute, corner, 0), value(attribute, corner, 1), value(attribute, corner, 2));
    }
}
