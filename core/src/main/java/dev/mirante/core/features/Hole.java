package dev.mirante.core.features;

import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Concave cylinders and cones that follow each other on one axis.
 *
 * @param walls the walls in order from the mouth, each running inwards
 * @param entry where the axis passes the rim of the mouth
 * @param exit where it passes the rim at the other end
 * @param openEnds 2 if the hole goes through, 1 if it is blind, and 0 for a cavity
 */
public record Hole(List<Wall> walls, Vec3 entry, Vec3 exit, int openEnds) {
    public Vec3 start() {
        return walls.get(0).start();
    }

    public Vec3 end() {
        return walls.get(walls.size() - 1).end();
    }

    /** Returns the direction in which it is drilled. */
    public Vec3 axis() {
        return end().minus(start()).normalized();
    }

    /** Returns the greatest radius. */
    public double radius() {
        return walls.stream().mapToDouble(Wall::radius).max().orElseThrow();
    }

    /** Returns the narrowest cylinder, or if there is none the first cone. */
    public Wall bore() {
        return walls.stream()
                .filter(Wall::isCylinder)
                .min(Comparator.comparingDouble(Wall::radius))
                .orElse(walls.get(0));
    }

    public boolean isThrough() {
        return openEnds == 2;
    }

    /** Returns the same hole from its other end. */
    public Hole reversed() {
        List<Wall> back = new ArrayList<>(walls.stream().map(Wall::reversed).toList());
        Collections.reverse(back);
        return new Hole(back, exit, entry, openEnds);
    }
}
