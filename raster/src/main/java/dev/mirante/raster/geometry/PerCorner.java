package dev.mirante.raster.geometry;

/** A number for each corner of a primitive. It is overwritten for primitive after primitive. */
public final class PerCorner {
    public double a;
    public double b;
    public double c;

    public void set(double newA, double newB, double newC) {
        a = newA;
        b = newB;
        c = newC;
    }

    public void setAll(double value) {
        set(value, value, value);
    }

    public double get(int corner) {
        return corner == 0 ? a : corner == 1 ? b : c;
    }

    public void add(int corner, double amount) {
        a += corner == 0 ? amount : 0;
        b += corner == 1 ? amount : 0;
        c += corner == 2 ? amount : 0;
    }

    public double dot(PerCorner other) {
        return a * other.a + b * other.b + c * other.c;
    }

    public double sum() {
        return a + b + c;
    }
}
