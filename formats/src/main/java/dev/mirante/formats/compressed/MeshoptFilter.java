package dev.mirante.formats.compressed;

import dev.mirante.core.work.Cancellation;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DataFormatException;

/** The transforms by which meshopt makes attributes compress better, undone in place. */
enum MeshoptFilter {
    OCTAHEDRAL,
    QUATERNION,
    EXPONENTIAL,
    COLOR;

    private static final int BYTES_PER_CHECK = 1 << 18;

    static MeshoptFilter named(String name) throws DataFormatException {
        for (MeshoptFilter filter : values()) {
            if (filter.name().equals(name)) {
                return filter;
            }
        }
        throw new DataFormatException("its filter '" + name + "' is not one of " + List.of(values()));
    }

    void apply(ByteBuffer data, int stride) throws DataFormatException {
        if (this != EXPONENTIAL && stride != 8 && (stride != 4 || this == QUATERNION)) {
            throw new DataFormatException("the filter " + this + " cannot have a stride of " + stride);
        }
        Element element = new Element(data, stride / 4);
        for (int at = 0; at < data.capacity(); at += this == EXPONENTIAL ? Float.BYTES : stride) {
            if (at % BYTES_PER_CHECK == 0) {
                Cancellation.check();
            }
            element.start = at;
            switch (this) {
                case OCTAHEDRAL -> unfoldDirection(element);
                case QUATERNION -> completeQuaternion(element);
                case EXPONENTIAL ->
                    data.putFloat(at, Math.scalb((float) (data.getInt(at) << 8 >> 8), data.getInt(at) >> 24));
                case COLOR -> fromYCoCg(element);
            }
        }
    }

    /** Four numbers of one or two bytes each. */
    private static final class Element {
        private final ByteBuffer data;
        private final int size;
        private final int ones;
        private int start;

        Element(ByteBuffer data, int size) {
            this.data = data;
            this.size = size;
            ones = size == 1 ? 0xFF : 0xFFFF;
        }

        int signed(int k) {
            return size == 1 ? data.get(start + k) : data.getShort(start + 2 * k);
        }

        int unsigned(int k) {
            return signed(k) & ones;
        }

        /** Stores a value from -1 to 1. */
        void setSigned(int k, double value) {
            set(k, value * (ones >> 1));
        }

        /** Stores a value from 0 to 1. */
        void setUnsigned(int k, double value) {
            set(k, value * ones);
        }

        private void set(int k, double value) {
            int rounded = (int) (value + Math.copySign(0.5, value));
            if (size == 1) {
                data.put(start + k, (byte) rounded);
            } else {
                data.putShort(start + 2 * k, (short) rounded);
            }
        }
    }

    private static void unfoldDirection(Element e) {
        double one = e.signed(2);
        double x = e.signed(0) / one;
        double y = e.signed(1) / one;
        double z = 1 - Math.abs(x) - Math.abs(y);
        x -= Math.copySign(Math.min(z, 0), x);
        y -= Math.copySign(Math.min(z, 0), y);
        double length = Math.sqrt(x * x + y * y + z * z);
        e.setSigned(0, x / length);
        e.setSigned(1, y / length);
        e.setSigned(2, z / length);
    }

    /** The largest component is left out, and the last number's two low bits say which that is. */
    private static void completeQuaternion(Element e) {
        int largest = e.signed(3) & 3;
        double scale = Math.sqrt(0.5) / (e.signed(3) | 3);
        double x = e.signed(0) * scale;
        double y = e.signed(1) * scale;
        double z = e.signed(2) * scale;
        e.setSigned((largest + 1) % 4, x);
        e.setSigned((largest + 2) % 4, y);
        e.setSigned((largest + 3) % 4, z);
        e.setSigned(largest, Math.sqrt(Math.max(0, 1 - x * x - y * y - z * z)));
    }

    /** Alpha's highest set bit marks how many bits the others have, and its lowest is repeated to fill them. */
    private static void fromYCoCg(Element e) {
        int full = 2 * Integer.highestOneBit(e.unsigned(3)) - 1;
        int luma = e.unsigned(0);
        int orange = e.signed(1);
        int green = e.signed(2);
        int alpha = e.unsigned(3) & (full >> 1);
        e.setUnsigned(0, (double) (luma + orange - green) / full);
        e.setUnsigned(1, (double) (luma + green) / full);
        e.setUnsigned(2, (double) (luma - orange - green) / full);
        e.setUnsigned(3, (double) (alpha << 1 | (alpha & 1)) / full);
    }
}
