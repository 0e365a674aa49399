package dev.mirante.core.sky;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.mesh.Memo;
import dev.mirante.core.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A panorama made ready for shading, once for as long as it lives: its sun, and globes of the rest from sharp to matte,
 * side by side in one image.
 */
public final class Radiance {
    private static final int LAST_LEVEL = 7;
    private static final int LARGEST = 512;

    /** From this level on, the globes are of one size. */
    private static final int LAST_HALVING = 4;

    private static final int SMALLEST = LARGEST >> LAST_HALVING;
    private static final Memo<Radiance> MEMO = new Memo<>(Radiance::new);

    private final Image atlas = Image.of(2 * LARGEST + (LAST_LEVEL - LAST_HALVING - 1) * SMALLEST, LARGEST, 3);
    private Optional<Sun> sun = Optional.empty();
    private boolean ready;

    private Radiance() {}

    /** Returns the radiance of a panorama. If it is not ready yet, some workers make it. */
    public static Radiance of(Image panorama, Workers workers) {
        return MEMO.of(panorama).prepared(panorama, workers);
    }

    public static Radiance of(Image panorama) {
        return of(panorama, new Workers(1));
    }

    private synchronized Radiance prepared(Image panorama, Workers workers) {
        if (!ready) {
            Image rest = Image.wrap(
                    panorama.width(), panorama.height(), 3, panorama.values().clone());
            sun = Sun.takeFrom(rest);
            Blurs blurs = new Blurs(rest, LARGEST, workers);
            for (int level = 0, left = 0; level <= LAST_LEVEL; level++) {
                double s = (double) level / LAST_LEVEL;
                Globe globe = blurs.of(s * (1 + s) / 2, Math.max(SMALLEST, LARGEST >> level));
                for (int row = 0; row < globe.side; row++) {
                    int to = 3 * (row * atlas.width() + left);
                    System.arraycopy(globe.values, 3 * row * globe.side, atlas.values(), to, 3 * globe.side);
                }
                left += globe.side;
            }
            ready = true;
        }
        return this;
    }

    public Optional<Sun> sun() {
        return sun;
    }

    public Image atlas() {
        return atlas;
    }

    /** Returns what a white matte surface with some normal gets of an atlas. */
    public static Triple matte(Supplier<Image> atlas, Triple normal) {
        return read(atlas, Globe.placeOf(normal), Scalar.of(LAST_LEVEL));
    }

    /** Returns what lies within about half a radian of a direction in an atlas. */
    public static Triple broad(Supplier<Image> atlas, Triple direction) {
        return read(atlas, Globe.placeOf(direction), Scalar.of(LAST_LEVEL - 2));
    }

    /** Returns what a mirror of some roughness shows of an atlas. Level k is of roughness s (1 + s) / 2, s = k / 7. */
    public static Triple glossy(Supplier<Image> atlas, Triple direction, Scalar roughness) {
        Scalar level = roughness.times(8).plus(1).sqrt().minus(1).times(LAST_LEVEL / 2.0);
        Scalar sharper = level.min(LAST_LEVEL - 1).floor();
        List<Scalar> place = Globe.placeOf(direction);
        return read(atlas, place, sharper).mix(read(atlas, place, sharper.plus(1)), level.minus(sharper));
    }

    private static Triple read(Supplier<Image> atlas, List<Scalar> place, Scalar level) {
        Scalar halvings = level.min(LAST_HALVING);
        // The polynomial that is 1, 1/2, 1/4, 1/8 and 1/16 at 0 to 4.
        Scalar side = halvings.polynomial(384, -262, 83, -14, 1).times(LARGEST / 384.0);
        Scalar left = level.minus(halvings).times(SMALLEST).minus(side.times(2)).plus(2 * LARGEST + 0.5);
        Scalar x = place.get(0).times(side.minus(1)).plus(left);
        Scalar y = place.get(1).times(side.minus(1)).plus(0.5);
        return Triple.from(Image.blended(atlas, 3, x, y)::get);
    }
}
