package dev.mirante.core.surface;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.shading.Property;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The formulas that shade some items. The names of their varyings are {@link Varying}s. The results are red, green and
 * blue; then alpha, if the items are not opaque; and then, if the job asks for it, the indirect light.
 */
public final class SurfaceShader {
    private final Subject subject = new Subject();
    private final Formula formula;
    private final Formula corners;
    private final Set<Varying.Kind> kinds = EnumSet.noneOf(Varying.Kind.class);

    SurfaceShader(SurfaceShaders.Key key, SurfaceJob job, Material material) {
        subject.take(job, material);
        Terms terms = new Terms(key, subject);
        List<Scalar> results = new ArrayList<>(terms.light(Point.Sources.ALL).toList());
        if (key.hasAlpha()) {
            results.add(terms.alpha());
        }
        if (key.indirect()) {
            results.addAll(terms.light(Point.Sources.SURROUNDINGS)
                    .minus(terms.light(Point.Sources.NONE))
                    .toList());
        }
        formula = Formula.of(results);
        corners = Formula.of(terms.corners());
        for (Scalar varying : formula.varyings()) {
            kinds.add(((Varying) varying.source()).kind());
        }
        subject.release();
    }

    /** Returns the formula for each pixel. */
    public Formula formula() {
        return formula;
    }

    /** Returns the formula for each corner of a triangle. It reads at most a position, the way to the viewer and a normal. */
    public Formula corners() {
        return corners;
    }

    /** Returns whether the formula for each pixel reads a kind of varying. */
    public boolean reads(Varying.Kind kind) {
        return kinds.contains(kind);
    }

    /** Fills the bindings of both formulas for one of the materials and jobs that this shader was handed out for. */
    public void bind(SurfaceJob job, Material material, Formula.Bindings ofPixels, Formula.Bindings ofCorners) {
        subject.take(job, material);
        formula.bind(ofPixels);
        corners.bind(ofCorners);
        subject.release();
    }

    /** Returns the map whose coordinates give the tangents of a mesh that has none. The shader must read tangents. */
    public static TextureMap tangentMap(Material material) {
        return material.map(Material.Slot.NORMAL)
                .or(() -> material.map(Property.CLEARCOAT_NORMAL))
                .orElseThrow();
    }
}
