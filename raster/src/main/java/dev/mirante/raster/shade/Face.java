package dev.mirante.raster.shade;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Mat3;
import dev.mirante.raster.geometry.PerCorner;
import dev.mirante.raster.geometry.Row;
import dev.mirante.raster.geometry.Weights;

/** The values at one primitive's corners, each worked out when it is asked for. Vectors are in eye space. */
public final class Face {
    public final Weights weights = new Weights();

    final PerCorner x = new PerCorner();
    final PerCorner y = new PerCorner();
    final PerCorner z = new PerCorner();
    public final PerCorner normalX = new PerCorner();
    public final PerCorner normalY = new PerCorner();
    public final PerCorner normalZ = new PerCorner();
    final PerCorner u = new PerCorner();
    final PerCorner v = new PerCorner();

    void findPositions(Surface surface) {
        findCoordinate(surface, 0, x);
        findCoordinate(surface, 1, y);
        findCoordinate(surface, 2, z);
    }

    private void findCoordinate(Surface surface, int axis, PerCorner to) {
        Affine m = surface.item.eyeFromMesh();
        to.set(
                weights.inEye(0, axis, surface.placement, m),
                weights.inEye(1, axis, surface.placement, m),
                weights.inEye(2, axis, surface.placement, m));
    }

    /** Returns the dot product of a corner's normal and position, both of which have been found. */
    double offsetOf(int corner) {
        return normalX.get(corner) * x.get(corner)
                + normalY.get(corner) * y.get(corner)
                + normalZ.get(corner) * z.get(corner);
    }

    /** Finds the vertices' normals, or else the face's, turned to the side that the eye sees. */
    public void findNormals(Surface surface) {
        if (surface.normals.length == 0) {
            findFaceNormal(surface);
            return;
        }
        turnNormals(surface.normalX, surface.normals, normalX);
        turnNormals(surface.normalY, surface.normals, normalY);
        turnNormals(surface.normalZ, surface.normals, normalZ);
    }

    private void turnNormals(Row row, float[] n, PerCorner to) {
        int a = 3 * weights.vertexA;
        int b = 3 * weights.vertexB;
        int c = 3 * weights.vertexC;
        double side = weights.side;
        to.set(
                side * row.along(n[a], n[a + 1], n[a + 2]),
                side * row.along(n[b], n[b + 1], n[b + 2]),
                side * row.along(n[c], n[c + 1], n[c + 2]));
    }

    /** Gives every corner the face's normal, on the side that the eye sees. */
    void findFaceNormal(Surface surface) {
        float[] p = surface.placement.positions;
        int a = 3 * weights.vertexA;
        int b = 3 * weights.vertexB;
        int c = 3 * weights.vertexC;
        double ux = (double) p[b] - p[a];
        double uy = (double) p[b + 1] - p[a + 1];
        double uz = (double) p[b + 2] - p[a + 2];
        double vx = (double) p[c] - p[a];
        double vy = (double) p[c + 1] - p[a + 1];
        double vz = (double) p[c + 2] - p[a + 2];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double scale = weights.side / (Math.abs(nx) + Math.abs(ny) + Math.abs(nz) + Double.MIN_NORMAL);
        normalX.setAll(scale * surface.normalX.along(nx, ny, nz));
        normalY.setAll(scale * surface.normalY.along(nx, ny, nz));
        normalZ.setAll(scale * surface.normalZ.along(nx, ny, nz));
    }

    void findUvs(Surface surface, TextureMap map) {
        float[] uvs =
                MeshArrays.values(surface.item.mesh(), map.uvSet() == 0 ? Mesh.Attribute.UV0 : Mesh.Attribute.UV1);
        Mat3 m = map.transform();
        findUv(uvs, m, 0, u);
        findUv(uvs, m, 1, v);
    }

    private void findUv(float[] uvs, Mat3 m, int row, PerCorner to) {
        double perS = m.get(row, 0);
        double perT = m.get(row, 1);
        double offset = m.get(row, 2);
        if (uvs.length == 0) {
            to.setAll(offset);
            return;
        }
        int a = 2 * weights.vertexA;
        int b = 2 * weights.vertexB;
        int c = 2 * weights.vertexC;
        to.set(
                perS * uvs[a] + perT * uvs[a + 1] + offset,
                perS * uvs[b] + perT * uvs[b + 1] + offset,
                perS * uvs[c] + perT * uvs[c + 1] + offset);
    }
}
