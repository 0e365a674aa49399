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
}
