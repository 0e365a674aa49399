package dev.mirante.core.frame;

import dev.mirante.camera.View;
import dev.mirante.core.graph.Image;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.Viewport;
import java.util.List;

/** Makes the sights of views, and keeps that of the last curved lens. */
final class Sights {
    private final Workers workers;
    private List<Object> key = List.of();
    private Image steps = Image.of(1, 1, 4);

    Sights(Workers workers) {
        this.workers = workers;
    }

    /** Returns the sight of a view whose viewport is at the origin. */
    Sight of(View view) {
        if (!(view.projection() instanceof CurvedProjection lens)) {
            return Sight.of(PlanarView.of(view));
        }
        List<Object> wanted = List.of(lens.withDepthRange(1, 2), view.viewport());
        if (!wanted.equals(key)) {
            steps = stepsOf(lens, view.viewport());
            key = wanted;
        }
        return new Sight.Curved(steps);
    }

    private Image stepsOf(CurvedProjection lens, Viewport size) {
        Image image = Image.of(size.width(), size.height(), 4);
        float[] values = image.values();
        workers.run(size.height(), (worker, y) -> {
            for (int x = 0; x < size.width(); x++) {
                Vec2 center = new Vec2(x + 0.5, y + 0.5);
                Vec2 inwards = center.plus(new Vec2(0, center.y() < size.height() / 2.0 ? 0.25 : -0.25));
                int at = 4 * (y * size.width() + x);
                values[at + 3] = 1;
                lens.directionAt(center, size).ifPresent(direction -> {
                    double perDistance = 1 / lens.distanceTo(direction);
                    for (int axis = 0; axis < 3; axis++) {
                        values[at + axis] = (float) (direction.get(axis) * perDistance);
                    }
                    Vec3 next = lens.directionAt(inwards, size).orElse(direction);
                    values[at + 3] = (float) Math.max(1e-9, 4 * next.distanceTo(direction) * perDistance);
                });
            }
        });
        return image;
    }
}
