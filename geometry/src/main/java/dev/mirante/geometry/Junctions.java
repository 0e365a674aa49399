package dev.mirante.geometry;

import java.util.Arrays;

/** Numbers places in a plane. Points that are closer than a tolerance are one place. */
public final class Junctions {
    private final double tolerance;
    /** Squares twice the tolerance wide, so that a search covers four. The third coordinate counts a square's places. */
    private final PointSet squares;

    private double[] xy = new double[16];

    public Junctions(int expected, double tolerance) {
        this.tolerance = tolerance;
        squares = new PointSet(expected);
    }

    /** Returns the number of the place of a point. A place lies where its first point did. */
    public int add(double x, double y) {
        double column = x / (2 * tolerance);
        double row = y / (2 * tolerance);
        for (int i = 0; i < 4; i++) {
            int near = findIn(Math.floor(column + (i & 1) - 0.5), Math.floor(row + (i >> 1) - 0.5), x, y);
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
        xy[2 * place] = x;
        xy[2 * place + 1] = y;
        return place;
    }

    private int findIn(double column, double row, double x, double y) {
        for (int i = 0; ; i++) {
            int place = squares.find(column, row, i);
            if (place < 0 || (Math.abs(x(place) - x) <= tolerance && Math.abs(y(place) - y) <= tolerance)) {
                return place;
            }
        }
    }

    public int size() {
        return squares.size();
    }

    public double x(int place) {
        return xy[2 * place];
    }

    public double y(int place) {
        return xy[2 * place + 1];
    }
}
