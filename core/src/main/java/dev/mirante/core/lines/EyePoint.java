package dev.mirante.core.lines;

import dev.mirante.core.scene.Affine;
import dev.mirante.math.Vec4;

/** A point of eye space that is overwritten for edge after edge. */
final class EyePoint {
    double x;
    double y;
    double z;

    void set(Affine eyeFromMesh, double[] positions, int vertex) {
        set(eyeFromMesh, positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    void set(Affine eyeFromMesh, float[] positions, int vertex) {
        set(eyeFromMesh, positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    private void set(Affine eyeFromMesh, double px, double py, double pz) {
        x = eyeFromMesh.apply(0, px, py, pz);
        y = eyeFromMesh.apply(1, px, py, pz);
        z = eyeFromMesh.apply(2, px, py, pz);
    }

    void setBetween(EyePoint a, EyePoint b, double t) {
        x = a.x + t * (b.x - a.x);
        y = a.y + t * (b.y - a.y);
        z = a.z + t * (b.z - a.z);
    }

    double dot(Vec4 row) {
        return row.x() * x + row.y() * y + row.z() * z + row.w();
    }
}
