package dev.mirante.core.spi;

import dev.mirante.core.models.ClassicModel;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.core.shading.ShadingModel;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One mesh to draw in this frame, with the options settled for it. Items are reused from frame to frame. */
public final class DrawItem {
    private static final Part NOTHING =
            new Part(Mesh.builder(Mesh.Primitive.POINTS).build(), Material.DEFAULT);
    private static final Map<Shading, ShadingModel> MODELS = new EnumMap<>(Shading.class);

    static {
        for (Shading shading : Shading.values()) {
            shading.model().ifPresent(model -> MODELS.put(shading, model));
        }
    }

    private final Affine eyeFromMesh = new Affine();
    private Part part;
    private int nodeId;
    private Shading shading = Shading.UNLIT;
    private Cull cull = Cull.NONE;
    private ShadingModel model = ClassicModel.UNLIT;
    private boolean sorted;
    private boolean forShadow;
    private boolean receivesShadows;

    DrawItem(Part part) {
        this.part = part;
    }

    @SuppressWarnings("ReferenceEquality")
    void set(int nodeId, Part part, Affine eyeFromObject, RenderOptions options) {
        this.nodeId = nodeId;
        eyeFromMesh.setTranslated(eyeFromObject, part.mesh().origin());
        boolean triangles = part.mesh().primitive() == Mesh.Primitive.TRIANGLES;
        Shading asked = shadingOf(part.material(), options.shading());
        Shading newShading = triangles ? asked : Shading.UNLIT;
        ShadingModel newModel = triangles
                ? modelOf(part.material(), options, asked)
                : asked == Shading.UNLIT ? ClassicModel.UNLIT : ClassicModel.GLOWING;
        Cull newCull = triangles ? cullOf(part.material(), options.cull()) : Cull.NONE;
        // Each store of a reference makes the garbage collector scan this item again, even if nothing changes.
        if (this.part != part || shading != newShading || model != newModel || cull != newCull) {
            this.part = part;
            shading = newShading;
            model = newModel;
            cull = newCull;
        }
        sorted = options.visibility() == Visibility.PAINTER || alphaMode() == Material.AlphaMode.BLEND;
    }

    void release() {
        if (!part.equals(NOTHING)) {
            part = NOTHING;
        }
    }

    void setShadowing(boolean drawnForShadow, boolean receives) {
        forShadow = drawnForShadow;
        receivesShadows = receives;
    }

    private static ShadingModel modelOf(Material material, RenderOptions options, Shading named) {
        Optional<ShadingModel> own = options.shadingModel().isPresent() ? options.shadingModel() : material.shading();
        return options.shading() == Shading.AUTO && own.isPresent()
                ? own.get()
                : Objects.requireNonNull(MODELS.get(named));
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

    /** Returns the id of the item's node. */
    public int nodeId() {
        return nodeId;
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return part.mesh();
    }

    /** Returns the material. */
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

    /** Returns the shading model. */
    public ShadingModel model() {
        return model;
    }

    /** Returns what alpha means in this pass. A blended surface casts the shadow of a cut-out. */
    public Material.AlphaMode alphaMode() {
        Material.AlphaMode mode = material().alphaMode();
        return forShadow && mode == Material.AlphaMode.BLEND ? Material.AlphaMode.MASK : mode;
    }

    /** Returns the alpha below which a mask cuts out. */
    public double alphaCutoff() {
        return material().alphaMode() == Material.AlphaMode.MASK ? material().alphaCutoff() : 0.5;
    }

    /** Returns whether shadows fall on this item. */
    public boolean receivesShadows() {
        return receivesShadows;
    }

    /** Returns the shading for a backend that cannot run the {@link #model}. It is never {@code AUTO}. */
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
