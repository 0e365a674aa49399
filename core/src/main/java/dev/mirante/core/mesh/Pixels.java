package dev.mirante.core.mesh;

/** The array of a texture, which {@link MeshArrays#pixels} opens to Mirante's own loops. */
public abstract class Pixels extends Owner {
    final int[] own;

    protected Pixels(int[] own) {
        this.own = own;
    }
}
