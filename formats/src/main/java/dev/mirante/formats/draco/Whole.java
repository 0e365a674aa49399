package dev.mirante.formats.draco;

/** A vector of whole numbers. Its arithmetic overflows just as the encoder's did. */
record Whole(long x, long y, long z) {
    static final Whole ZERO = new Whole(0, 0, 0);

    Whole plus(Whole v) {
        return new Whole(x + v.x, y + v.y, z + v.z);
    }

    Whole minus(Whole v) {
        return new Whole(x - v.x, y - v.y, z - v.z);
    }

    Whole times(long factor) {
        return new Whole(x * factor, y * factor, z * factor);
    }

    Whole over(long divisor) {
        return new Whole(x / divisor, y / divisor, z / divisor);
    }

    long dot(Whole v) {
        return x * v.x + y * v.y + z * v.z;
    }

    Whole cross(Whole v) {
        return new Whole(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
    }

    long sumOfSizes() {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }
}
