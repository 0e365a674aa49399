package dev.mirante.effects;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** A frame's linear light, read at positions in pixels. */
record Shot(Frame frame) {
    /** Returns the centres of all pixels. */
    List<Vec2> pixels() {
        int width = frame.width();
        return IntStream.range(0, width * frame.height())
                .mapToObj(at -> new Vec2(at % width + 0.5, Math.floorDiv(at, width) + 0.5))
                .toList();
    }

    /** Returns the centres of the pixels that something covers wholly. */
    List<Vec2> covered() {
        return pixels().stream().filter(pixel -> alpha(pixel) > 0.999).toList();
    }

    Vec3 color(Vec2 position) {
        return new Vec3(channel(position, 0), channel(position, 1), channel(position, 2));
    }

    double green(Vec2 position) {
        return channel(position, 1);
    }

    double alpha(Vec2 position) {
        return channel(position, 3);
    }

    double totalGreen() {
        return pixels().stream().mapToDouble(this::green).sum();
    }

    /** Returns the share of pixels at which another shot differs by more than some amount in a channel. */
    double shareUnlike(Shot other, double tolerance) {
        List<Vec2> all = pixels();
        return (double) all.stream()
                        .filter(pixel -> IntStream.range(0, 4)
                                .anyMatch(c -> !(Math.abs(channel(pixel, c) - other.channel(pixel, c)) <= tolerance)))
                        .count()
                / all.size();
    }

    /** Returns where a view shows a point. */
    static Vec2 placeOf(Vec3 point, View view) {
        return view.project(point).orElseThrow().pixel();
    }

    private double channel(Vec2 position, int channel) {
        return frame.linear()[4 * (((int) position.y()) * frame.width() + (int) position.x()) + channel];
    }
}
