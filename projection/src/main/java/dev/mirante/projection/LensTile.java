package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Optional;

/** One tile of a curved projection's picture, stretched over whichever viewport it is drawn into. */
record LensTile(CurvedProjection base, Viewport tile, Viewport poster) implements CurvedProjection {
    @Override
    public Optional<Vec2> pixelOf(Vec3 direction, Viewport viewport) {
        return base.pixelOf(direction, poster)
                .map(inPoster -> viewport.toWindow(tile.toNdc(inPoster.plus(poster.origin())))
                        .minus(viewport.origin()));
    }

    @Override
    public Optional<Vec3> directionAt(Vec2 pixel, Viewport viewport) {
        Vec2 inWindow = tile.toWindow(viewport.toNdc(pixel.plus(viewport.origin())));
        return base.directionAt(inWindow.minus(poster.origin()), poster);
    }

    @Override
    public double near() {
        return base.near();
    }

    @Override
    public double far() {
        return base.far();
    }

    @Override
    public String label() {
        return base.label();
    }

    @Override
    public double distanceTo(Vec3 eyePoint) {
        return base.distanceTo(eyePoint);
    }
}
