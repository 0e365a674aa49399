package dev.mirante.raster.shade;

import dev.mirante.core.lanes.Lanes;
import dev.mirante.core.surface.Varying;
import dev.mirante.math.Vec4;
import dev.mirante.raster.geometry.PerCorner;
import dev.mirante.raster.kernel.Triples;
import java.util.ArrayList;
import java.util.List;

/** Runs a look's formula for corners over a batch's new primitives, as Gouraud shading needs. */
final class CornerShader {
    private static final int CAPACITY = 3 * Batch.CAPACITY;

    private final Lanes lanes = new Lanes(CAPACITY);
    private final Triples position = new Triples(CAPACITY);
    private final Triples toViewer = new Triples(CAPACITY);
    private final Triples normal = new Triples(CAPACITY);
    private final List<float[]> results = new ArrayList<>();

    /** Takes the corners of the n-th primitive, whose positions and normals have been found. */
    void set(int n, Face face, Vec4 viewer) {
        for (int corner = 0; corner < 3; corner++) {
            int at = 3 * n + corner;
            position.x[at] = (float) face.x.get(corner);
            position.y[at] = (float) face.y.get(corner);
            position.z[at] = (float) face.z.get(corner);
            toViewer.x[at] = (float) (viewer.x() - face.x.get(corner) * viewer.w());
            toViewer.y[at] = (float) (viewer.y() - face.y.get(corner) * viewer.w());
            toViewer.z[at] = (float) (viewer.z() - face.z.get(corner) * viewer.w());
            normal.x[at] = (float) face.normalX.get(corner);
            normal.y[at] = (float) face.normalY.get(corner);
            normal.z[at] = (float) face.normalZ.get(corner);
        }
    }

    void shade(Look look, int primitives) {
        lanes.load(look.recipe.ofCorners);
        int register = 0;
        for (int i = 0; i < look.recipe.cornerVaryings.size(); i++) {
            Varying varying = look.recipe.cornerVaryings.get(i);
            Triples values = switch (varying.kind()) {
                case POSITION -> position;
                case TO_VIEWER -> toViewer;
                case NORMAL -> normal;
                default ->
                    throw new IllegalArgumentException(
                            "a term for corners must ask the corner, not the pixel, for " + varying.kind());
            };
            lanes.give(register++, values.get(varying.component()));
        }
        for (int i = 0; i < look.recipe.corners; i++) {
            if (i == results.size()) {
                results.add(new float[CAPACITY]);
            }
            lanes.give(register++, results.get(i));
        }
        lanes.run(look.ofCorners, 3 * primitives);
    }

    /** Gets one result at the corners of the n-th primitive. */
    void get(int n, int result, PerCorner to) {
        float[] values = results.get(result);
        to.set(values[3 * n], values[3 * n + 1], values[3 * n + 2]);
    }
}
