package dev.mirante.core.spi;

import dev.mirante.core.render.Cull;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;

/** One mesh to draw in this frame, with the options settled for it. Items are reused from frame to frame. */
public final class DrawItem {
    private final Affine eyeFromMesh = new Affine();
    private Part part;
    private int nodeId;
    private Shading shading = Shading.UNLIT;
    private Cull cull = Cull.NONE;
    private boolean sorted;

    DrawItem(Part part) {
        this.part = part;
    }

    @SuppressWarnings("ReferenceEquality")
    void set(int nodeId, Part part, Affine eyeFromObject, RenderOptions options) {
        this.nodeId = nodeId;
        eyeFromMesh.setTranslated(eyeFromObject, part.mesh().origin());
        boolean triangles = part.mesh().primitive() == Mesh.Primitive.TRIANGLES;
        Shading newShading = triangles ? shadingOf(part.material(), options.shading()) : Shading.UNLIT;
        Cull newCull = triangles ? cullOf(part.material(), options.cull()) : Cull.NONE;
        // Each store of a reference makes the garbage collector scan this item again, even if nothing changes.
        if (this.part != part || shading != newShading || cull != newCull) {
            this.part = part;
            shading = newShading;
            cull = newCull;
        }
        sorted = options.visibility() == Visibility.PAINTER || part.material().alphaMode() == Material.AlphaMode.BLEND;
    }

    private static Shading shadingOf(Material material, Shading asked) {
        if (asked != Shading.AUTO) {
            return asked;
        }
        return switch (material.model()) {
            case UNLIT -> Shading.UNLIT;
            case BLINN_PHONG -> Shading.PHONG;
            case METALLIC_ROUGHNESS -> Shading.PBR;
        };
    }

    private static Cull cullOf(Material material, Cull asked) {
        if (asked != Cull.AUTO) {
            return asked;
        }
        return material.isTwoSided() ? Cull.NONE : Cull.BACK;
    }

    public int nodeId() {
        return nodeId;
    }

    public Mesh mesh() {
        return part.mesh();
    }

    public Material material() {
        return part.material();
    }

    /** Returns the transform of the mesh's stored floats, its origin included, to eye space. */
    public Affine eyeFromMesh() {
        return eyeFromMesh;
    }

    /** Returns whether the transform turns counter-clockwise into clockwise. */
    public boolean isMirrored() {
        return eyeFromMesh.determinant() < 0;
    }

    /** Returns the shading, which is never {@code AUTO}. */
    public Shading shading() {
        return shading;
    }

    /** Returns the faces to leave out, which is never {@code AUTO}. */
    public Cull cull() {
        return cull;
    }

    /** Returns whether this item is drawn after the others, face by face in {@link FaceOrder}. */
    public boolean isSorted() {
        return sorted;
    }
}
