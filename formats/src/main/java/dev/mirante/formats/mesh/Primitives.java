package dev.mirante.formats.mesh;

import dev.mirante.core.scene.Mesh;
import java.util.BitSet;

/** All of a file's triangles, or segments, or points, and the part to which each belongs. */
final class Primitives {
    final Mesh.Primitive kind;
    final Corners corners = new Corners();
    final Runs parts = new Runs();
    final BitSet diagonals = new BitSet();

    Primitives(Mesh.Primitive kind) {
        this.kind = kind;
    }

    /** Returns the corner after the face, segment or point that begins at one. Polygons must still be fans. */
    int endOfFace(int first) {
        int end = first + kind.vertexCount();
        while (diagonals.get(end - 1)) {
            end += kind.vertexCount();
        }
        return end;
    }

    BitSet firstTrianglesOfFaces() {
        BitSet starts = new BitSet();
        for (int corner = 0, face = 0; corner < corners.size(); corner = endOfFace(corner)) {
            Limit.checkTime(face++);
            starts.set(corner / 3);
        }
        return starts;
    }

    /** Removes some corners, which make whole faces. */
    void remove(BitSet removed) {
        BitSet old = (BitSet) diagonals.clone();
        diagonals.clear();
        for (int from = removed.nextClearBit(0), to = 0; from < old.length(); from = removed.nextClearBit(from + 1)) {
            Limit.checkTime(from);
            diagonals.set(to++, old.get(from));
        }
        corners.remove(removed);
        parts.remove(removed);
    }
}
