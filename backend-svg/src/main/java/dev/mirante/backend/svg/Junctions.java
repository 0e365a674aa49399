package dev.mirante.backend.svg;

import dev.mirante.geometry.PointSet;
import dev.mirante.math.Vec3;
import java.util.Arrays;

/** Numbers the places on the page where lines end. Ends that are closer than a tolerance are one place. */
final class Junctions {
    private final double tolerance;
    /** Squares twice the tolerance wide, so that a search covers four. The third coordinate counts a square's places. */
    private final PointSet squares;

    private double[] xy = new double[16];

    Junctions(int expected, double tolerance) {
        this.tolerance = tolerance;
        squares = new PointSet(expected);
    }

    int add(Vec3 p) {
        double column = p.x() / (2 * tolerance);
        double row = p.y() / (2 * tolerance);
        for (int i = 0; i < 4; i++) {
            int near = findIn(Math.floor(column + (i & 1) - 0.5), Math.floor(row + (i >> 1) - 0.5), p);
            if (near >= 0) {
                return near;
            }
        }
        int taken = 0;
        while (squares.find(Math.floor(column), Math.floor(row), taken) >= 0) {
            taken++;
        }
        int place = squares.add(Math.floor(column), Math.floor(row), taken);
        if (2 * place == xy.length) {
            xy = Arrays.copyOf(xy, 4 * place);
        }
        xy[2 * place] = p.x();
        xy[2 * place + 1] = p.y();
        return place;
    }

    private int findIn(double column, double row, Vec3 p) {
        for (int i = 0; ; i++) {
            int place = squares.find(column, row, i);
            if (place < 0 || (Math.abs(x(place) - p.x()) <= tolerance && Math.abs(y(place) - p.y()) <= tolerance)) {
                return place;
            }
        }
    }

    int size() {
        return squares.size();
    }

    double x(int place) {
        return xy[2 * place];
    }

    double y(int place) {
        return xy[2 * place + 1];
    }
}
