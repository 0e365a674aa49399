package dev.mirante.core.effect;

import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Triple;
import java.util.Set;

/**
 * An effect that changes the light from each surface by where that surface is, as fog does. When no other kind of effect
 * comes before it, it becomes part of the shading: it then costs little, and is exact at smooth edges and through
 * transparent faces. Like a shading model, it is best written as a record.
 */
public interface SurfaceEffect extends Effect {
    /** Returns what reaches the eye of the light that leaves a place. */
    Triple tint(Triple light, Place place);

    @Override
    default Set<Effect.Input> inputs() {
        return Set.of(Effect.Input.DEPTH);
    }

    @Override
    default void apply(LinearPicture picture) {
        picture.recolor(pixel -> {
            Pixel surface = pixel.orNeighbor();
            Triple light = pixel.color().straight();
            return Rgba.covering(
                    light.mix(tint(light, surface), surface.hasSurface()),
                    pixel.color().alpha());
        });
    }
}
