package dev.mirante.raster.shade;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.surface.SurfaceShaders;
import java.util.ArrayList;
import java.util.List;

/** What the pixels of one batch have in common: a shader, and a material but for its base colour. */
@SuppressWarnings("NullAway.Init") // The recipe comes once all items of a frame have been admitted.
public final class Look {
    /** This look's place among the frame's. */
    public final int number;

    /** The first of its items. */
    DrawItem item;

    /** Whether the base colour differs between items or vertices. Otherwise it is the material's. */
    boolean colorVaries;

    /** Whether it differs within a primitive. */
    boolean hasVertexColors;

    Recipe recipe;
    final Formula.Bindings ofPixels = new Formula.Bindings();
    final Formula.Bindings ofCorners = new Formula.Bindings();

    /** One map for each different way in which the maps in use lie on the surface and are filtered. */
    final List<TextureMap> placings = new ArrayList<>();

    /** Whether anything is interpolated that is not just a direction, and so must be divided. */
    boolean needsWeightSum;

    boolean variesOnlyInNormal;

    /** The share of a pixel's side that maps are filtered for. */
    double footprint;

    Look(int number) {
        this.number = number;
    }

    void set(DrawItem first) {
        item = first;
        hasVertexColors = first.mesh().has(Mesh.Attribute.COLOR);
        colorVaries = hasVertexColors;
    }

    /** Takes in another item if it can be shaded in the same batches, and returns whether it can. */
    boolean admit(DrawItem other) {
        if (!SurfaceShaders.areAlike(item, other)) {
            return false;
        }
        hasVertexColors = hasVertexColors || other.mesh().has(Mesh.Attribute.COLOR);
        colorVaries = colorVaries
                || hasVertexColors
                || !same(other.material().baseColor(), item.material().baseColor());
        return true;
    }

    private static boolean same(Color a, Color b) {
        return a.red() == b.red() && a.green() == b.green() && a.blue() == b.blue() && a.alpha() == b.alpha();
    }

    void complete(Recipe newRecipe) {
        recipe = newRecipe;
        placings.clear();
        for (int i = 0; i < recipe.readings.size(); i++) {
            if (placingOf(mapOf(i)) < 0) {
                placings.add(mapOf(i));
            }
        }
        boolean colors = recipe.color || recipe.alpha;
        needsWeightSum = (hasVertexColors && colors) || recipe.position || recipe.corners > 0 || !placings.isEmpty();
        variesOnlyInNormal = recipe.normal
                && !(colors || needsWeightSum || recipe.faceNormal || recipe.offset || recipe.tangent || recipe.scale);
    }

    TextureMap mapOf(int reading) {
        return recipe.readings.get(reading).texel.map(item.material());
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
}
