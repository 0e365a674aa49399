package dev.mirante.formats.obj;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.core.scene.Scene;
import dev.mirante.formats.mesh.Corners;
import dev.mirante.formats.mesh.Geometry;
import dev.mirante.formats.mesh.Limit;
import dev.mirante.formats.mesh.VertexColors;
import dev.mirante.formats.text.Line;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the statements of one OBJ file. */
final class ObjReader {
    private final ModelFile file;
    private final Lines lines;
    private final Line line;
    private final Geometry geometry;
    private final ObjParts parts;
    private final MaterialLibraries libraries;
    private final Corners corners = new Corners();
    private final ObjIndices positions = new ObjIndices("vertex");
    private final ObjIndices uvs = new ObjIndices("texture coordinate");
    private final ObjIndices normals = new ObjIndices("normal");
    private final Map<String, Integer> smoothingGroups = new HashMap<>();
    private final double[] extras = new double[4];
    private final int[] slots = new int[3 * 4];
    private int uvCount;
    private int normalCount;
    private @Nullable FileException firstUnknown;
    private @Nullable FileException tooFewVertices;
    private boolean warnedOfTooFew;

    ObjReader(ModelFile file, Lines lines) {
        this.file = file;
        this.lines = lines;
        line = lines.line();
        geometry = new Geometry(file);
        parts = new ObjParts(file.baseName(), geometry);
        libraries = new MaterialLibraries(file);
    }

    Scene read() throws IOException {
        while (lines.next()) {
            if (tooFewVertices != null) {
                forgive(tooFewVertices);
            }
            readStatement();
        }
        if (tooFewVertices != null) {
            throw tooFewVertices;
        }
        positions.require(geometry.positions.count(), file);
        uvs.requireUnlessAbsent(uvCount, file);
        normals.requireUnlessAbsent(normalCount, file);
        reportUnknown();
        if (geometry.isEmpty()) {
            parts.enter();
            geometry.addPointCloud();
        }
        geometry.colors.bindToPositions();
        VertexColors.decode(geometry.colors);
        return parts.toScene(libraries);
    }

    /** Too few vertices on the last line mean that the file is cut. Elsewhere they are an exporter's slip. */
    private void forgive(FileException slip) {
        if (!warnedOfTooFew) {
            file.warn(slip.reason() + "; it and any like it are ignored");
        }
        warnedOfTooFew = true;
        tooFewVertices = null;
    }

    private void readStatement() {
        if (line.take("v")) {
            readVertex();
        } else if (line.take("f")) {
            if (!addPlainFace()) {
                geometry.addPolygon(readCorners(3, "a face"));
            }
        } else if (line.take("vn")) {
            geometry.normals.addDirection(line.anyNumber(), line.anyNumber(), line.anyNumber());
            Limit.checkVertices(file, ++normalCount);
        } else if (line.take("vt")) {
            geometry.uvs.addUpwardUv(line.anyNumber(), line.hasWord() ? line.anyNumber() : 0);
            Limit.checkVertices(file, ++uvCount);
        } else {
            readRareStatement(line.keyword());
        }
    }

    private void readRareStatement(String keyword) {
        switch (keyword) {
            case "fo" -> geometry.addPolygon(readCorners(3, "a face"));
            case "l" -> geometry.addPolyline(readCorners(2, "a line"));
            case "p" -> geometry.addPoints(readCorners(1, "a point"));
            case "o" -> parts.setObject(line.hasWord() ? line.rest() : "");
            case "g" -> parts.setGroup(line.hasWord() ? line.rest() : "");
            case "s" -> geometry.beginSmoothingGroup(smoothingGroup(line.keyword()));
            case "usemtl" -> parts.setMaterial(line.rest());
            case "mtllib" -> libraries.add(line);
            case "curv", "curv2", "surf" -> file.warn("free-form curves and surfaces are not drawn");
            case "vp", "cstype", "deg", "bmat", "step", "parm", "trim", "hole", "scrv", "sp", "end", "con" -> {}
            case "mg", "bevel", "c_interp", "d_interp", "lod", "ctech", "stech" -> {}
            case "maplib", "usemap", "shadow_obj", "trace_obj" -> {}
            default -> {
                if (firstUnknown == null) {
                    firstUnknown = line.error(Line.quote(keyword) + " is not an OBJ statement");
                }
            }
        }
    }

    /** After x, y and z may come a weight, which only curves use, or a colour with or without alpha. */
    private void readVertex() {
        int index = geometry.positions.add(line.coordinate(), line.coordinate(), line.coordinate());
        Limit.checkVertices(file, index + 1L);
        int count = 0;
        while (count < extras.length && line.hasWord()) {
            extras[count++] = line.anyNumber();
        }
        if (count >= 3) {
            while (geometry.colors.count() < index) {
                geometry.colors.add(VertexColors.FULL);
            }
            for (int i = 0; i < 4; i++) {
                geometry.colors.add(i < count ? extras[i] : 1);
            }
        }
    }

    /** Most faces are triangles or quads that name only what has come before, and need no more care than this. */
    private boolean addPlainFace() {
        int size = line.slashedNumbers(slots);
        int positionCount = geometry.positions.count();
        for (int at = 0; at < 3 * size; at += 3) {
            if (slots[at] == 0 || slots[at] > positionCount || slots[at + 1] > uvCount || slots[at + 2] > normalCount) {
                return false;
            }
        }
        if (size < 3) {
            return false;
        }
        parts.enter();
        if (size == 3) {
            geometry.addTriangle(slots);
            return true;
        }
        corners.clear();
        for (int corner = 0; corner < size; corner++) {
            corners.add(slots[3 * corner] - 1);
            corners.setUv(corner, slots[3 * corner + 1] - 1);
            corners.setNormal(corner, slots[3 * corner + 2] - 1);
        }
        geometry.addPolygon(corners);
        return true;
    }

    private Corners readCorners(int fewest, String what) {
        corners.clear();
        while (line.hasWord()) {
            readCorner(corners.size());
        }
        if (corners.size() < fewest) {
            tooFewVertices = line.error(what + " needs at least " + fewest + (fewest == 1 ? " vertex" : " vertices")
                    + ", not " + corners.size());
        }
        parts.enter();
        return corners;
    }

    /** Reads v, v/vt, v//vn or v/vt/vn. */
    private void readCorner(int corner) {
        corners.add(positions.read(line, geometry.positions.count()));
        if (line.take('/')) {
            boolean hasNormal = line.take('/');
            if (!hasNormal && !line.atWordEnd()) {
                corners.setUv(corner, uvs.readOptional(line, uvCount));
                hasNormal = line.take('/');
            }
            if (hasNormal && !line.atWordEnd()) {
                corners.setNormal(corner, normals.readOptional(line, normalCount));
            }
        }
        if (!line.atWordEnd()) {
            throw line.badWord("is not a vertex: write v, v/vt, v//vn or v/vt/vn");
        }
    }

    private int smoothingGroup(String name) {
        if (name.isEmpty() || name.equals("off") || name.equals("0")) {
            return Geometry.FLAT;
        }
        Integer known = smoothingGroups.putIfAbsent(name, smoothingGroups.size() + 1);
        return known != null ? known : smoothingGroups.size();
    }

    /** Programs add statements of their own, so a strange one is fatal only in a file that has nothing else. */
    private void reportUnknown() {
        if (firstUnknown != null) {
            if (geometry.positions.count() == 0) {
                throw firstUnknown;
            }
            file.warn(firstUnknown.reason() + "; it and any like it are ignored");
        }
    }
}
