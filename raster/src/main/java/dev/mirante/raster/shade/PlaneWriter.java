package dev.mirante.raster.shade;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.raster.geometry.PerCorner;
import dev.mirante.raster.geometry.Weights;

/** Turns the values at a primitive's corners into planes on the screen, in the order of a {@link Batch}'s channels. */
final class PlaneWriter {
    private final Face face = new Face();
    final Weights weights = face.weights;
    private final CornerLighting cornerLighting = new CornerLighting();
    private final PerCorner values = new PerCorner();
    private final float[] planes;
    private int next;

    PlaneWriter(float[] planes) {
        this.planes = planes;
    }

    /** Writes the planes of the primitive whose {@link #weights} have been set. */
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
        if (look.colorVaries) {
            putColor(surface);
        }
        if (look.needsWeightSum()) {
            writeDividedPlanes(surface, stage);
        }
    }

    private void writeDividedPlanes(Surface surface, Stage stage) {
        Look look = surface.look;
        put(1, weights.perColumn.sum(), weights.perRow.sum());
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

    private void putColor(Surface surface) {
        Color base = surface.item.material().baseColor();
        putChannel(surface, 0, base.red());
        putChannel(surface, 1, base.green());
        putChannel(surface, 2, base.blue());
        if (surface.look.hasAlpha) {
            putChannel(surface, 3, base.alpha());
        }
    }

    /** Where no vertex of the look has a colour, the planes are level and will not be divided. */
    private void putChannel(Surface surface, int channel, double base) {
        if (!surface.look.hasVertexColors) {
            put(base, 0, 0);
            return;
        }
        float[] colors = surface.colors;
        if (colors.length == 0) {
            values.setAll(base);
        } else {
            values.set(
                    base * colors[4 * weights.vertexA + channel],
                    base * colors[4 * weights.vertexB + channel],
                    base * colors[4 * weights.vertexC + channel]);
        }
        put(values);
    }

    /** The tangent points to the texture's right. Seen from behind, it is reversed along with the normal. */
    private void putTangent(Surface surface) {
        double v1 = face.v.b - face.v.a;
        double v2 = face.v.c - face.v.a;
        double winding = Math.signum((face.u.b - face.u.a) * v2 - (face.u.c - face.u.a) * v1) * weights.side;
        double x = (face.x.b - face.x.a) * v2 - (face.x.c - face.x.a) * v1;
        double y = (face.y.b - face.y.a) * v2 - (face.y.c - face.y.a) * v1;
        double z = (face.z.b - face.z.a) * v2 - (face.z.c - face.z.a) * v1;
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
    private void putCoordinate(PerCorner corners, int texels) {
        double value = weights.atAnchor.dot(corners);
        double perColumn = weights.perColumn.dot(corners);
        double perRow = weights.perRow.dot(corners);
        double sumPerColumn = weights.perColumn.sum();
        double sumPerRow = weights.perRow.sum();
        double twist = (perColumn * sumPerRow - perRow * sumPerColumn) * texels;
        put(value, perColumn, perRow);
        put((perColumn - value * sumPerColumn) * texels, 0, twist);
        put((perRow - value * sumPerRow) * texels, -twist, 0);
    }

    private void put(PerCorner corners) {
        put(weights.atAnchor.dot(corners), weights.perColumn.dot(corners), weights.perRow.dot(corners));
    }

    private void put(double atAnchor, double perColumn, double perRow) {
        planes[next] = (float) atAnchor;
        planes[next + 1] = (float) perColumn;
        planes[next + 2] = (float) perRow;
        next += 3;
    }
}
