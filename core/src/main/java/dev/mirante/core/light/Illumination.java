package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.core.graph.Image;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.sky.Radiance;
import dev.mirante.core.spi.Lighting;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that lights one view, in its eye space. */
public final class Illumination {
    /**
     * What the formulas for some light depend on. All else is in their tables.
     *
     * @param gray whether every light is, so that it can be summed once for all three channels
     * @param sized whether any lamp has a size
     */
    public record Form(int directional, int local, boolean gray, boolean sized, boolean shadows, boolean environment) {}

    final Lighting lighting;
    final Form form;

    /** The indices of the directional lamps, and then those of the local ones. */
    final int[] order;

    /** For each lamp, the transform to the space of its shadow maps. */
    final List<Mat4> lampFromEye = new ArrayList<>();

    private final @Nullable Shadows shadows;
    private final @Nullable Environment environment;
    private final @Nullable Image atlas;
    final Mat4 environmentFromEye;

    public Illumination(Scene scene, Pose eye, RenderOptions options, @Nullable Shadows shadows) {
        this.shadows = shadows;
        lighting = Lighting.of(scene, eye.eyeFromWorld(), options);
        environment = options.environment().orElse(null);
        atlas = environment == null ? null : Radiance.of(environment.picture()).atlas();
        environmentFromEye = environment == null
                ? Mat4.IDENTITY
                : environment.axes(options.up()).eyeFromWorld().times(eye.worldFromEye());
        List<Lighting.Lamp> lamps = lighting.lamps();
        order = new int[lamps.size()];
        int directional = 0;
        int local = 0;
        boolean gray = isGray(lighting.ambient());
        boolean sized = false;
        for (int i = 0; i < order.length; i++) {
            order[lamps.get(i).local() ? order.length - ++local : directional++] = i;
            gray &= isGray(lamps.get(i).color());
            sized |= lamps.get(i).size() > 0;
            if (shadows != null) {
                lampFromEye.add(shadows.frameOf(i).eyeFromWorld().times(eye.worldFromEye()));
            }
        }
        form = new Form(directional, local, gray, sized, shadows != null, environment != null);
    }

    private static boolean isGray(Vec3 color) {
        return color.x() == color.y() && color.x() == color.z();
    }

    public Lighting lighting() {
        return lighting;
    }

    public Form form() {
        return form;
    }

    Shadows shadows() {
        return Objects.requireNonNull(shadows);
    }

    Image atlas() {
        return Objects.requireNonNull(atlas);
    }

    double strength() {
        return Objects.requireNonNull(environment).strength();
    }
}
