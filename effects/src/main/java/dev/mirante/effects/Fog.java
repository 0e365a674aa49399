package dev.mirante.effects;

import dev.mirante.core.effect.Place;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.scene.Color;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Even haze. A surface's light becomes light · t + colour · (1 - t), where t = exp(-density · distance). The distance is
 * from the eye, or in a parallel projection from the eye's plane. The background is left as it is.
 */
public final class Fog implements SurfaceEffect {
    /** Fog of the background's colour, through which the scene's diagonal keeps three quarters of the light. */
    public static final Fog FITTED = new Fog(Double.NaN, Optional.empty());

    private static final double FITTED_DEPTH = -Math.log(0.75);

    private final double density;
    private final Optional<Color> color;

    private Fog(double density, Optional<Color> color) {
        this.density = density;
        this.color = color;
    }

    /** Creates fog of a density, per unit of the world's length, and a colour. */
    public Fog(double density, Color color) {
        this(Ranges.notNegative("density", density), Optional.of(color));
    }

    /** Returns this fog with another density, per unit of the world's length. */
    public Fog withDensity(double density) {
        return new Fog(Ranges.notNegative("density", density), color);
    }

    /** Returns this fog with another colour. */
    public Fog withColor(Color color) {
        return new Fog(density, Optional.of(color));
    }

    @Override
    public Triple tint(Triple light, Place place) {
        Scalar perLength = Double.isNaN(density) ? Scalar.of(FITTED_DEPTH).over(place.sceneSize()) : Scalar.of(density);
        Scalar kept = decay(place.distance().positive().times(perLength));
        return light.times(kept)
                .plus(color.map(Color::toTriple).orElse(place.background()).times(kept.oneMinus()));
    }

    /** Returns exp(-t) to within 1e-5, by arithmetic that can be vectorized: the 16th power of its series at t / 16. */
    private static Scalar decay(Scalar t) {
        Scalar root = Scalar.ONE.over(t.min(64).over(16).polynomial(1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0));
        return root.squared().squared().squared().squared();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fog fog && Double.compare(density, fog.density) == 0 && color.equals(fog.color);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(density) + color.hashCode();
    }
}
