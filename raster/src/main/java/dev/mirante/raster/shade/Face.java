package dev.mirante.raster.shade;

import dev.mirante.core.pipeline.MeshArrays;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.math.Mat3;
import dev.mirante.raster.geometry.Weights;

/** The values at one primitive's corners, each worked out when it is asked for. Vectors are in eye space. */
final class Face {
    final Weights weights = new Weights();

    /** Each of these holds a value for corner 0, 1 and 2. */
    final double[] x = new double[3];

    final double[] y = new double[3];
    final double[] z = new double[3];
    final double[] normalX = new double[3];
    final double[] normalY = new double[3];
    final double[] normalZ = new double[3];
    final double[] u = new double[3];
    final double[] v = new double[3];

    void findPositions(Surface surface) {
        for (int corner = 0; corner < 3; corner++) {
            x[corner] = weights.inEye(corner, 0, surface.placement, surface.item.eyeFromMesh());
            y[corner] = weights.inEye(corner, 1, surface.placement, surface.item.eyeFromMesh());
            z[corner] = weights.inEye(corner, 2, surface.placement, surface.item.eyeFromMesh());
        }
    }

    /** Finds the vertices' normals, turned to the side that the eye sees. */
    void findVertexNormals(Surface surface) {
        findVertexNormal(surface, 0);
        findVertexNormal(surface, 1);
        findVertexNormal(surface, 2);
    }

    private void findVertexNormal(Surface surface, int corner) {
        int at = 3 * weights.vertices[corner];
        double side = weights.side;
        float[] n = surface.normals;
        setNormal(corner, surface, side * n[at], side * n[at + 1], side * n[at + 2]);
    }

    /** Gives every corner the face's normal, on the side that the eye sees. */
    void findFaceNormal(Surface surface) {
        float[] p = surface.placement.positions;
        int a = 3 * weights.vertices[0];
        int b = 3 * weights.vertices[1];
        int c = 3 * weights.vertices[2];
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
        setNormal(0, surface, scale * nx, scale * ny, scale * nz);
        normalX[1] = normalX[2] = normalX[0];
        normalY[1] = normalY[2] = normalY[0];
        normalZ[1] = normalZ[2] = normalZ[0];
    }

    private void setNormal(int corner, Surface surface, double meshX, double meshY, double meshZ) {
        normalX[corner] = surface.normalX.along(meshX, meshY, meshZ);
        normalY[corner] = surface.normalY.along(meshX, meshY, meshZ);
        normalZ[corner] = surface.normalZ.along(meshX, meshY, meshZ);
    }

    void findUvs(Surface surface, TextureMap map) {
        float[] uvs =
                MeshArrays.values(surface.item.mesh(), map.uvSet() == 0 ? Mesh.Attribute.UV0 : Mesh.Attribute.UV1);
        Mat3 m = map.transform();
        for (int corner = 0; corner < 3; corner++) {
            double s = uvs.length > 0 ? uvs[2 * weights.vertices[corner]] : 0;
            double t = uvs.length > 0 ? uvs[2 * weights.vertices[corner] + 1] : 0;
            u[corner] = m.get(0, 0) * s + m.get(0, 1) * t + m.get(0, 2);
            v[corner] = m.get(1, 0) * s + m.get(1, 1) * t + m.get(1, 2);
        }
    }
}
