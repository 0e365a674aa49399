package dev.mirante.core.surface;

import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.light.Illumination;
import dev.mirante.core.scene.Material;
import dev.mirante.core.shading.ShadingModel;
import dev.mirante.core.spi.DrawItem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A renderer's shaders, each made when it is first needed. They serve one thread at a time. */
public final class SurfaceShaders {
    private static final int MOST_KEPT = 256;

    /** All that a shader's formulas depend on. */
    record Key(
            ShadingModel model,
            String finish,
            boolean colorVaries,
            boolean hasAlpha,
            boolean receivesShadows,
            Illumination.Form light,
            boolean indirect,
            boolean seesBehind,
            boolean parallel,
            List<SurfaceEffect> effects) {
        // Written out, since the JVM takes tens of milliseconds to make a record's own when they are first used.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && model.equals(key.model)
                    && finish.equals(key.finish)
                    && effects.equals(key.effects)
                    && light.directional() == key.light.directional()
                    && light.local() == key.light.local()
                    && flags() == key.flags();
        }

        @Override
        public int hashCode() {
            return (31 * model.hashCode() + finish.hashCode()) * 1021 + flags() + 7 * effects.hashCode();
        }

        private int flags() {
            return bits(colorVaries, hasAlpha, receivesShadows)
                    | bits(indirect, seesBehind, parallel) << 3
                    | bits(light.gray(), light.sized(), light.shadows()) << 6
                    | (light.environment() ? 1 << 9 : 0);
        }

        private static int bits(boolean a, boolean b, boolean c) {
            return (a ? 1 : 0) | (b ? 2 : 0) | (c ? 4 : 0);
        }
    }

    private static final ShadingModel NO_COLOR = point -> Triple.ZERO;

    /** In the order of their last use. */
    private final Map<Key, SurfaceShader> shaders = new LinkedHashMap<>(16, 0.75f, true);

    /** Creates none yet. */
    public SurfaceShaders() {}

    /**
     * Returns the shader for an item of a job.
     *
     * @param colorVaries whether the backend supplies {@link Varying.Kind#COLOR}, as it must for a mesh with colours
     */
    public SurfaceShader of(SurfaceJob job, DrawItem item, boolean colorVaries) {
        SurfaceJob.Values values = job.values;
        Key key = new Key(
                values.colors ? item.model() : NO_COLOR,
                Finish.of(item.material()).form,
                colorVaries,
                item.alphaMode() != Material.AlphaMode.OPAQUE,
                item.receivesShadows(),
                job.light.form(),
                values.colors && values.indirect,
                values.behind != null,
                job.planar().isParallel(),
                values.colors ? values.effects : List.of());
        SurfaceShader shader = shaders.get(key);
        if (shader == null) {
            if (shaders.size() == MOST_KEPT) {
                shaders.remove(shaders.keySet().iterator().next());
            }
            shader = new SurfaceShader(key, job, item.material());
            shaders.put(key, shader);
        }
        return shader;
    }

    /** Returns whether two items differ in nothing that shading needs but their base colours. */
    public static boolean areAlike(DrawItem one, DrawItem other) {
        Material a = one.material();
        Material b = other.material();
        return one.model().equals(other.model())
                && one.receivesShadows() == other.receivesShadows()
                && (a == b
                        || (one.alphaMode() == other.alphaMode()
                                && one.alphaCutoff() == other.alphaCutoff()
                                && Finish.of(a).isLike(Finish.of(b))));
    }
}
