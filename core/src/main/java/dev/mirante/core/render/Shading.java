package dev.mirante.core.render;

import dev.mirante.core.models.ClassicModel;
import dev.mirante.core.models.PhysicalModel;
import dev.mirante.core.shading.ShadingModel;
import java.util.Optional;

/** How surfaces are lit. */
public enum Shading {
    /** As each material says. */
    AUTO,
    /** Not at all: the base colour as it is. */
    UNLIT,
    /** By each face's own normal, with no highlight. */
    FLAT,
    /** Blinn-Phong at the vertices, interpolated. */
    GOURAUD,
    /** Blinn-Phong at each pixel. */
    PHONG,
    /** The metallic-roughness model at each pixel. */
    PBR;

    /** Returns the formula, which {@link #AUTO} leaves to each material. */
    public Optional<ShadingModel> model() {
        return Optional.ofNullable(
                switch (this) {
                    case AUTO -> null;
                    case UNLIT -> ClassicModel.UNLIT;
                    case FLAT -> ClassicModel.FLAT;
                    case GOURAUD -> ClassicModel.GOURAUD;
                    case PHONG -> ClassicModel.PHONG;
                    case PBR -> PhysicalModel.PBR;
                });
    }
}
