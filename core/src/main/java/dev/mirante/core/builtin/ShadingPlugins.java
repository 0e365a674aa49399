package dev.mirante.core.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.render.Shading;
import dev.mirante.core.render.ShadingPlugin;
import dev.mirante.core.shading.ShadingModel;
import java.util.Locale;

/** Offers Mirante's own shading models. */
public abstract class ShadingPlugins implements ShadingPlugin {
    private final Shading shading;
    private final String description;

    ShadingPlugins(Shading shading, String description) {
        this.shading = shading;
        this.description = description;
    }

    @Override
    public String name() {
        return shading.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public ShadingModel create(Arguments arguments) {
        return shading.model().orElseThrow();
    }

    /** Offers {@code unlit}. */
    public static final class Unlit extends ShadingPlugins {
        public Unlit() {
            super(Shading.UNLIT, "The base colour as it is");
        }
    }

    /** Offers {@code flat}. */
    public static final class Flat extends ShadingPlugins {
        public Flat() {
            super(Shading.FLAT, "By each face's own normal, with no highlight");
        }
    }

    /** Offers {@code gouraud}. */
    public static final class Gouraud extends ShadingPlugins {
        public Gouraud() {
            super(Shading.GOURAUD, "Blinn-Phong at the vertices, interpolated");
        }
    }

    /** Offers {@code phong}. */
    public static final class Phong extends ShadingPlugins {
        public Phong() {
            super(Shading.PHONG, "Blinn-Phong at each pixel");
        }
    }

    /** Offers {@code pbr}. */
    public static final class Pbr extends ShadingPlugins {
        public Pbr() {
            super(Shading.PBR, "The metallic-roughness model of glTF, with its layers");
        }
    }
}
