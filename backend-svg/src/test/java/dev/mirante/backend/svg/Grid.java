package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.VIEWPORT;

import dev.mirante.math.Vec2;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Files things under the squares of the picture that their bounds touch, so that brute force has less to try.
 *
 * @param <T> the things
 */
final class Grid<T> {
    private static final int SIDE = 64;

    private record Entry<T>(T item, Rectangle2D bounds) {}

    private final List<List<Entry<T>>> squares =
            Stream.<List<Entry<T>>>generate(ArrayList::new).limit(SIDE * SIDE).toList();

    Grid(List<T> items, Function<T, Rectangle2D> boundsOf) {
        for (T item : items) {
            Rectangle2D bounds = boundsOf.apply(item);
            Entry<T> entry = new Entry<>(item, bounds);
            for (int row = row(bounds.getMinY()); row <= row(bounds.getMaxY()); row++) {
                for (int column = column(bounds.getMinX()); column <= column(bounds.getMaxX()); column++) {
                    squares.get(SIDE * row + column).add(entry);
                }
            }
        }
    }

    /** Returns the things whose bounds hold a pixel. */
    List<T> at(Vec2 pixel) {
        List<T> items = new ArrayList<>();
        for (Entry<T> entry : squares.get(SIDE * row(pixel.y()) + column(pixel.x()))) {
            if (entry.bounds().contains(pixel.x(), pixel.y())) {
                items.add(entry.item());
            }
        }
        return items;
    }

    private static int row(double y) {
        return (int) Math.max(0, Math.min(SIDE - 1, SIDE * y / VIEWPORT.height()));
    }

    private static int column(double x) {
        return (int) Math.max(0, Math.min(SIDE - 1, SIDE * x / VIEWPORT.width()));
    }
}
