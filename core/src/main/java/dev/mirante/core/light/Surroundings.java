package dev.mirante.core.light;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.sky.Radiance;
import dev.mirante.core.spi.Lighting;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;

/** The light from all round: ambient lamps, and an environment or else a plain sky. Directions are in eye space. */
public final class Surroundings {
    private final Supplier<Illumination> light;
    private final Supplier<Image> atlas;
    private final Illumination.Form form;
    private final Triple ambient;
    private final Scalar strength;
    private final Triple[] rows = new Triple[3];

    public Surroundings(Supplier<Illumination> light) {
        this.light = light;
        atlas = () -> light.get().atlas();
        form = light.get().form();
        ambient = color(Lighting::ambient);
        strength = Scalar.uniform(() -> light.get().strength());
        Arrays.setAll(
                rows,
                row -> Triple.from(column ->
                        Scalar.uniform(() -> light.get().environmentFromEye.get(row, column))));
    }

    public boolean hasEnvironment() {
        return form.environment();
    }

    /** Returns the colour that a white matte surface gets. */
    public Triple matte(Triple normal) {
        return hasEnvironment()
                ? Radiance.matte(atlas, turned(normal)).times(strength).plus(ambient)
                : ambient;
    }

    /** Returns the light from about a direction. */
    public Triple broadly(Triple direction) {
        return hasEnvironment()
                ? Radiance.broad(atlas, turned(direction)).times(strength).plus(ambient)
                : ambient;
    }

    /** Returns what a perfect mirror of some roughness shows along a direction. */
    public Triple glossy(Triple direction, Scalar roughness) {
        if (hasEnvironment()) {
            return Radiance.glossy(atlas, turned(direction), roughness)
                    .times(strength)
                    .plus(ambient);
        }
        // A bright sky over dark ground, whose horizon a rough surface blurs.
        Scalar height = direction.dot(vector(Lighting::up));
        Scalar blur = roughness.squared().plus(0.05);
        Scalar sky = height.times(0.75)
                .over(height.squared().plus(blur.squared()).sqrt())
                .plus(1);
        return color(Lighting::sky).times(sky);
    }

    /** Returns a direction in the axes of the environment's picture. */
    public Triple turned(Triple direction) {
        return direction.transformedBy(rows[0], rows[1], rows[2]);
    }

    private Triple color(Function<Lighting, Vec3> value) {
        return form.gray() ? Triple.of(vector(value).x()) : vector(value);
    }

    private Triple vector(Function<Lighting, Vec3> value) {
        return Triple.from(
                axis -> Scalar.uniform(() -> value.apply(light.get().lighting).get(axis)));
    }
}
