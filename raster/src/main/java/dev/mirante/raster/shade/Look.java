package dev.mirante.raster.shade;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.DrawItem;
import java.util.ArrayList;
import java.util.List;

/**
 * What the pixels of one batch have in common: a shading, and a material but for its base colour. It says which values
 * are interpolated for them.
 */
public final class Look {
    private static final Slot[] SLOTS = Slot.values();

    /** This look's place among the frame's. */
    public final int number;

    Material material = Material.DEFAULT;
    Shading shading = Shading.UNLIT;

    /** Whether the base colour differs between items or vertices. Otherwise it is the material's. */
    boolean colorVaries;

    /** Whether it differs within a primitive. */
    boolean hasVertexColors;

    boolean hasAlpha;
    boolean needsPosition;
    boolean isBumped;

    /** One map for each different way in which the maps in use lie on the surface and are filtered. */
    final List<TextureMap> placings = new ArrayList<>();

    Look(int number) {
        this.number = number;
    }

    void set(DrawItem item, Stage stage) {
        material = item.material();
        shading = item.shading();
        hasVertexColors = item.mesh().has(Mesh.Attribute.COLOR);
        colorVaries = hasVertexColors;
        hasAlpha = material.alphaMode() != Material.AlphaMode.OPAQUE;
        needsPosition = stage.hasLocalLamps && needsNormal();
        isBumped = uses(Slot.NORMAL);
        placings.clear();
        for (Slot slot : SLOTS) {
            if (uses(slot) && placingOf(map(slot)) < 0) {
                placings.add(map(slot));
            }
        }
    }

    /** Takes in another item if it can be shaded in the same batches, and returns whether it can. */
    boolean admit(DrawItem item) {
        Material other = item.material();
        if (shading != item.shading() || (other != material && !hasFinishOf(other))) {
            return false;
        }
        hasVertexColors = hasVertexColors || item.mesh().has(Mesh.Attribute.COLOR);
        colorVaries = colorVaries || hasVertexColors || !same(other.baseColor(), material.baseColor());
        return true;
    }

    private boolean hasFinishOf(Material other) {
        boolean same = material.alphaMode() == other.alphaMode()
                && material.alphaCutoff() == other.alphaCutoff()
                && material.shininess() == other.shininess()
                && material.metallic() == other.metallic()
                && material.roughness() == other.roughness()
                && material.normalScale() == other.normalScale()
                && material.occlusionStrength() == other.occlusionStrength()
                && same(material.specular(), other.specular())
                && same(material.emissive(), other.emissive());
        for (int i = 0; same && i < SLOTS.length; i++) {
            same = material.map(SLOTS[i]).equals(other.map(SLOTS[i]));
        }
        return same;
    }

    private static boolean same(Color a, Color b) {
        return a.red() == b.red() && a.green() == b.green() && a.blue() == b.blue() && a.alpha() == b.alpha();
    }

    boolean needsNormal() {
        return shading != Shading.UNLIT && shading != Shading.GOURAUD;
    }

    boolean variesOnlyInNormal() {
        return needsNormal() && shading != Shading.FLAT && !colorVaries && !needsWeightSum();
    }

    boolean isShiny() {
        return shading == Shading.PHONG && !isBlack(material.specular());
    }

    boolean needsViewer() {
        return shading == Shading.PBR || isShiny();
    }

    boolean glows() {
        return !isBlack(material.emissive());
    }

    private static boolean isBlack(Color color) {
        return color.red() + color.green() + color.blue() == 0;
    }

    /** Returns whether anything is interpolated that is not just a direction, and so must be divided. */
    boolean needsWeightSum() {
        return hasVertexColors || needsPosition || isBumped || shading == Shading.GOURAUD || !placings.isEmpty();
    }

    boolean uses(Slot slot) {
        return material.map(slot).isPresent()
                && switch (slot) {
                    case BASE_COLOR -> true;
                    case NORMAL -> shading == Shading.PHONG || shading == Shading.PBR;
                    case METALLIC_ROUGHNESS -> shading == Shading.PBR;
                    case OCCLUSION, EMISSIVE -> shading != Shading.UNLIT;
                };
    }

    TextureMap map(Slot slot) {
        return material.map(slot).orElseThrow();
    }

    /** Returns the index among the {@link #placings} of the one that a map shares, or -1. */
    int placingOf(TextureMap map) {
        for (int i = 0; i < placings.size(); i++) {
            TextureMap other = placings.get(i);
            if (map.uvSet() == other.uvSet()
                    && map.wrapU() == other.wrapU()
                    && map.wrapV() == other.wrapV()
                    && map.magnification() == other.magnification()
                    && map.minification() == other.minification()
                    && map.isMipmapped() == other.isMipmapped()
                    && map.texture().width() == other.texture().width()
                    && map.texture().height() == other.texture().height()
                    && map.transform().equals(other.transform())) {
                return i;
            }
        }
        return -1;
    }

    static float channel(Color color, int channel) {
        return (float)
                switch (channel) {
                    case 0 -> color.red();
                    case 1 -> color.green();
                    case 2 -> color.blue();
                    default -> color.alpha();
                };
    }
}
