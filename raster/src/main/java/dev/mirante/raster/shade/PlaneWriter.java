package dev.mirante.raster.shade;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.raster.geometry.Weights;

/** Turns the values at a primitive's corners into planes on the screen, in the order of a {@link Batch}'s channels. */
final class PlaneWriter {
    private static final double[] ONES = {1, 1, 1};

    final Face face = new Face();

    private final Weights weights = face.weights;
    private final CornerLighting cornerLighting = new CornerLighting();
    private final double[] values = new double[3];
    private final float[] planes;
    private int next;

    PlaneWriter(float[] planes) {
        this.planes = planes;
    }

    /** Writes the planes of the primitive whose weights the face holds. */
    void write(Surface surface, Stage stage, int firstPlane) {
        Look look = surface.look;
        next = firstPlane;
        if (look.shading == Shading.FLAT || (look.shading != Shading.UNLIT && surface.normals.length == 0)) {
            face.findFaceNormal(surface);
        } else if (look.shading != Shading.UNLIT) {
            face.findVertexNormals(surface);
        }
        if (look.needsNormal()) {
            put(face.normalX);
            put(face.normalY);
            put(face.normalZ);
        }
        if (look.needsWeightSum()) {
            writeDividedPlanes(surface, stage);
        }
    }

    private void writeDividedPlanes(Surface surface, Stage stage) {
        Look look = surface.look;
        put(ONES);
        for (int channel = 0; look.colorVaries && channel < (look.hasAlpha ? 4 : 3); channel++) {
            putColor(surface, channel);
        }
        if (look.needsPosition || look.isBumped || look.shading == Shading.GOURAUD) {
            face.findPositions(surface);
        }
        if (look.needsPosition) {
            put(face.x);
            put(face.y);
            put(face.z);
        }
        if (look.shading == Shading.GOURAUD) {
            cornerLighting.light(face, stage, look.material.shininess());
            for (int sum = 0; sum < 2 * stage.tints; sum++) {
                put(cornerLighting.sums[sum]);
            }
        }
        if (look.isBumped) {
            face.findUvs(surface, look.map(Material.Slot.NORMAL));
            putTangent(surface);
        }
        for (int i = 0; i < look.placings.size(); i++) {
            face.findUvs(surface, look.placings.get(i));
            putFootprint(look.placings.get(i));
        }
    }

    private void putColor(Surface surface, int channel) {
        float base = Look.channel(surface.item.material().baseColor(), channel);
        for (int corner = 0; corner < 3; corner++) {
            values[corner] =
                    surface.colors.length > 0 ? base * surface.colors[4 * weights.vertices[corner] + channel] : base;
        }
        put(values);
    }

    /** The tangent points to the texture's right. Seen from behind, it is reversed along with the normal. */
    private void putTangent(Surface surface) {
        double v1 = face.v[1] - face.v[0];
        double v2 = face.v[2] - face.v[0];
        double winding = Math.signum((face.u[1] - face.u[0]) * v2 - (face.u[2] - face.u[0]) * v1) * weights.side;
        double x = (face.x[1] - face.x[0]) * v2 - (face.x[2] - face.x[0]) * v1;
        double y = (face.y[1] - face.y[0]) * v2 - (face.y[2] - face.y[0]) * v1;
        double z = (face.z[1] - face.z[0]) * v2 - (face.z[2] - face.z[0]) * v1;
        double scale = winding / (Math.abs(x) + Math.abs(y) + Math.abs(z) + Double.MIN_NORMAL);
        put(x * scale, 0, 0);
        put(y * scale, 0, 0);
        put(z * scale, 0, 0);
        // With v running down, an unmirrored texture's corners run clockwise on a face that is seen from the front.
        put(surface.item.isMirrored() ? winding : -winding, 0, 0);
    }

    private void putFootprint(TextureMap map) {
        putCoordinate(face.u, map.texture().width());
        putCoordinate(face.v, map.texture().height());
    }

    /**
     * A coordinate is a quotient of planes, T/S. Its derivatives are (T'S - TS')/S², and those numerators are planes
     * too. They are written in texels.
     */
    private void putCoordinate(double[] corners, int texels) {
        double value = weighted(weights.atAnchor, corners);
        double perColumn = weighted(weights.perColumn, corners);
        double perRow = weighted(weights.perRow, corners);
        double sumPerColumn = weighted(weights.perColumn, ONES);
        double sumPerRow = weighted(weights.perRow, ONES);
        double twist = (perColumn * sumPerRow - perRow * sumPerColumn) * texels;
        put(value, perColumn, perRow);
        put((perColumn - value * sumPerColumn) * texels, 0, twist);
        put((perRow - value * sumPerRow) * texels, -twist, 0);
    }

    private void put(double[] corners) {
        put(
                weighted(weights.atAnchor, corners),
                weighted(weights.perColumn, corners),
                weighted(weights.perRow, corners));
    }

    private void put(double atAnchor, double perColumn, double perRow) {
        planes[next] = (float) atAnchor;
        planes[next + 1] = (float) perColumn;
        planes[next + 2] = (float) perRow;
        next += 3;
    }

    private static double weighted(double[] weights, double[] corners) {
        return weights[0] * corners[0] + weights[1] * corners[1] + weights[2] * corners[2];
    }
}
