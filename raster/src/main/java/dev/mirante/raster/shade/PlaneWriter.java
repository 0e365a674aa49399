package dev.mirante.raster.shade;

import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.surface.SurfaceShader;
import dev.mirante.raster.geometry.PerCorner;
import dev.mirante.raster.geometry.Weights;
import org.jspecify.annotations.Nullable;

/** Turns the values at a primitive's corners into planes on the screen, in the order of a {@link Batch}'s channels. */
final class PlaneWriter {
    private final Face face = new Face();
    final Weights weights = face.weights;
    private final PerCorner values = new PerCorner();
    private @Nullable CornerShader corners;
    float[] planes = {};
    private int next;

    /** Takes the corners of the n-th of some primitives, whose {@link #weights} have been set. */
    void takeCorners(Surface surface, int n, Stage stage) {
        face.findPositions(surface);
        face.findNormals(surface);
        corners().set(n, face, stage.viewer);
    }

    void shadeCorners(Look look, int primitives) {
        corners().shade(look, primitives);
    }

    private CornerShader corners() {
        if (corners == null) {
            corners = new CornerShader();
        }
        return corners;
    }

    /** Writes the planes of the n-th of those primitives, whose {@link #weights} have been set. */
    void write(Surface surface, int n, int firstPlane) {
        Recipe recipe = surface.look.recipe;
        next = firstPlane;
        if (recipe.position || recipe.tangent) {
            face.findPositions(surface);
        }
        if (recipe.normal) {
            face.findNormals(surface);
            putNormals();
        }
        if (!surface.look.variesOnlyInNormal) {
            writeDirections(surface, recipe);
            writeValues(surface, recipe, n);
        }
    }

    private void writeDirections(Surface surface, Recipe recipe) {
        if (recipe.offset) {
            values.set(face.offsetOf(0), face.offsetOf(1), face.offsetOf(2));
            put(values);
        }
        if (recipe.faceNormal) {
            face.findFaceNormal(surface);
            putNormals();
        }
        if (recipe.tangent && surface.item.mesh().has(Mesh.Attribute.TANGENT)) {
            putStoredTangents(surface);
        } else if (recipe.tangent) {
            face.findUvs(surface, SurfaceShader.tangentMap(surface.item.material()));
            putTangent(surface);
        }
    }

    private void writeValues(Surface surface, Recipe recipe, int n) {
        Look look = surface.look;
        if (recipe.scale) {
            put(Math.cbrt(Math.abs(surface.item.eyeFromMesh().determinant())), 0, 0);
        }
        putColor(surface);
        if (recipe.position) {
            put(face.x);
            put(face.y);
            put(face.z);
        }
        for (int i = 0; i < recipe.corners; i++) {
            corners().get(n, i, values);
            put(values);
        }
        if (look.needsWeightSum) {
            put(1, weights.perColumn.sum(), weights.perRow.sum());
        }
        for (int i = 0; i < look.placings.size(); i++) {
            face.findUvs(surface, look.placings.get(i));
            putFootprint(look.placings.get(i), look.footprint);
        }
    }

    private void putNormals() {
        put(face.normalX);
        put(face.normalY);
        put(face.normalZ);
    }

    /** Seen from behind, the whole frame is reversed. */
    private void putStoredTangents(Surface surface) {
        float[] t = MeshArrays.values(surface.item.mesh(), Mesh.Attribute.TANGENT);
        Affine m = surface.item.eyeFromMesh();
        double size = Double.MIN_NORMAL;
        for (int i = 0; i < 9; i++) {
            size += Math.abs(m.get(i / 3, i % 3));
        }
        for (int row = 0; row < 3; row++) {
            values.setAll(0);
            for (int corner = 0; corner < 3; corner++) {
                int at = 4 * weights.vertex(corner);
                values.add(
                        corner,
                        (m.get(row, 0) * t[at] + m.get(row, 1) * t[at + 1] + m.get(row, 2) * t[at + 2])
                                * weights.side
                                / size);
            }
            put(values);
        }
        put(t[4 * weights.vertexA + 3] * (surface.item.isMirrored() ? -weights.side : weights.side), 0, 0);
    }

    private void putColor(Surface surface) {
        Color base = surface.item.material().baseColor();
        if (surface.look.recipe.color) {
            putChannel(surface, 0, base.red());
            putChannel(surface, 1, base.green());
            putChannel(surface, 2, base.blue());
        }
        if (surface.look.recipe.alpha) {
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

    private void putFootprint(TextureMap map, double share) {
        putCoordinate(face.u, share * map.texture().width());
        putCoordinate(face.v, share * map.texture().height());
    }

    /**
     * A coordinate is a quotient of planes, T/S. Its derivatives are (T'S - TS')/S², and those numerators are planes
     * too. They are written in texels.
     */
    private void putCoordinate(PerCorner corners, double texels) {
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
