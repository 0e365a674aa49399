package dev.mirante.raster.reference;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.raster.geometry.PerCorner;
import dev.mirante.raster.geometry.Placement;
import dev.mirante.raster.geometry.Weights;
import java.util.function.IntFunction;

/** The point of a primitive that one sample sees, and the primitive's values at its corners. All is in eye space. */
final class Fragment {
    private final DrawItem item;
    private final Placement placement;
    private final Weights weights = new Weights();

    Fragment(DrawItem item, Placement placement, int face, int x, int y) {
        this.item = item;
        this.placement = placement;
        weights.set(placement, face, x, y);
    }

    DrawItem item() {
        return item;
    }

    /** Interpolates between values at the three corners. */
    Vec3 mix(IntFunction<Vec3> corner) {
        PerCorner w = weights.atAnchor;
        return corner.apply(0)
                .times(w.a)
                .plus(corner.apply(1).times(w.b))
                .plus(corner.apply(2).times(w.c));
    }

    Vec3 position(int corner) {
        Affine m = item.eyeFromMesh();
        return new Vec3(
                weights.inEye(corner, 0, placement, m),
                weights.inEye(corner, 1, placement, m),
                weights.inEye(corner, 2, placement, m));
    }

    /** Returns -z, held within the corners' range: snapping lets a sample lie just outside a steep face. */
    double depth() {
        Vec3 least = position(0).min(position(1)).min(position(2));
        Vec3 most = position(0).max(position(1)).max(position(2));
        return -Math.max(least.z(), Math.min(most.z(), mix(this::position).z()));
    }

    /** Returns 1 if the eye sees the front, and -1 if it sees the back. */
    int side() {
        return weights.side;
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
        Vec3 n = new Vec3(
                value(Mesh.Attribute.NORMAL, corner, 0),
                value(Mesh.Attribute.NORMAL, corner, 1),
                value(Mesh.Attribute.NORMAL, corner, 2));
        return new Vec3(cofactors(0).dot(n), cofactors(1).dot(n), cofactors(2).dot(n))
                .times(item.isMirrored() ? -side() : side());
    }

    private Vec3 cofactors(int row) {
        Affine m = item.eyeFromMesh();
        return new Vec3(m.cofactor(row, 0), m.cofactor(row, 1), m.cofactor(row, 2));
    }

    /** Returns the interpolated vertex colour, which is white if the mesh has none. */
    Vec4 color() {
        if (!item.mesh().has(Mesh.Attribute.COLOR)) {
            return new Vec4(1, 1, 1, 1);
        }
        double[] sum = new double[4];
        for (int i = 0; i < 12; i++) {
            sum[i % 4] += weights.atAnchor.get(i / 4) * value(Mesh.Attribute.COLOR, i / 4, i % 4);
        }
        return new Vec4(sum[0], sum[1], sum[2], sum[3]);
    }

    Vec2 uv(TextureMap map, int corner) {
        Mesh.Attribute set = map.uvSet() == 0 ? Mesh.Attribute.UV0 : Mesh.Attribute.UV1;
        Vec2 uv = item.mesh().has(set) ? new Vec2(value(set, corner, 0), value(set, corner, 1)) : Vec2.ZERO;
        return map.transform().transformPoint(uv);
    }

    Vec2 uv(TextureMap map) {
        return weighted(map, weights.atAnchor, Vec2.ZERO);
    }

    /** Returns the derivative of the texture coordinates along a row of pixels. */
    Vec2 uvPerColumn(TextureMap map) {
        return weighted(map, weights.perColumn, uv(map));
    }

    Vec2 uvPerRow(TextureMap map) {
        return weighted(map, weights.perRow, uv(map));
    }

    private Vec2 weighted(TextureMap map, PerCorner factors, Vec2 origin) {
        Vec2 sum = Vec2.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            sum = sum.plus(uv(map, corner).minus(origin).times(factors.get(corner)));
        }
        return sum;
    }

    private double value(Mesh.Attribute attribute, int corner, int component) {
        return MeshArrays.values(item.mesh(), attribute)[attribute.size() * weights.vertex(corner) + component];
    }
}
