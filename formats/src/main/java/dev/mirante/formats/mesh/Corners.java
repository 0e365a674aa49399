package dev.mirante.formats.mesh;

import java.util.BitSet;

/** A list of corners, each the index of a position and perhaps of rows of the {@link Table}s. */
public final class Corners {
    final Ints positions = new Ints();
    final Ints uvs = new Ints();
    final Ints colors = new Ints();
    Ints normals = new Ints();

    /** Creates an empty list. */
    public Corners() {}

    public int size() {
        return positions.size();
    }

    public void add(int position) {
        positions.add(position);
    }

    public void setUv(int corner, int row) {
        uvs.set(corner, row);
    }

    public void setNormal(int corner, int row) {
        normals.set(corner, row);
    }

    public void setColor(int corner, int row) {
        colors.set(corner, row);
    }

    public void clear() {
        positions.clear();
        uvs.clear();
        normals.clear();
        colors.clear();
    }

    void add(Corners source, int corner) {
        positions.add(source.positions.get(corner));
        if (source.namesRows()) {
            set(size() - 1, source, corner);
        }
    }

    void set(int target, Corners source, int corner) {
        positions.set(target, source.positions.get(corner));
        uvs.set(target, source.uvs.get(corner));
        normals.set(target, source.normals.get(corner));
        colors.set(target, source.colors.get(corner));
    }

    void remove(BitSet corners) {
        positions.remove(corners);
        uvs.remove(corners);
        normals.remove(corners);
        colors.remove(corners);
    }

    boolean namesRows() {
        return (uvs.size() | normals.size() | colors.size()) != 0;
    }
}
