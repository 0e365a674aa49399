package dev.mirante.backend.svg;

import java.util.Arrays;
import java.util.function.Consumer;

/** A union of intervals along one line, in order. Intervals with no more than a small gap between them become one. */
final class Cover {
    private final double gap;
    private double[] ends = new double[16];
    private int size;

    Cover(double gap) {
        this.gap = gap;
    }

    void clear() {
        size = 0;
    }

    /** Returns where the first interval is kept that reaches a place. */
    private int reaching(double start) {
        int first = 0;
        for (int high = size / 2; first < high; ) {
            int middle = (first + high) >>> 1;
            if (ends[2 * middle + 1] + gap < start) {
                first = middle + 1;
            } else {
                high = middle;
            }
        }
        return 2 * first;
    }

    /** Returns how much of an interval is left when the covered parts at its two ends are taken off. */
    double open(double start, double end) {
        int first = reaching(start);
        int last = reaching(end);
        double from = first < size && ends[first] - gap <= start ? Math.max(start, ends[first + 1]) : start;
        double to = last < size && ends[last] - gap <= end ? Math.min(end, ends[last]) : end;
        return to - from;
    }

    void add(double start, double end) {
        int from = reaching(start);
        int to = from;
        while (to < size && ends[to] - gap <= end) {
            to += 2;
        }
        double low = to > from ? Math.min(start, ends[from]) : start;
        double high = to > from ? Math.max(end, ends[to - 1]) : end;
        if (size + 2 > ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        System.arraycopy(ends, to, ends, from + 2, size - to);
        size += 2 - (to - from);
        ends[from] = low;
        ends[from + 1] = high;
    }

    /** Adds what two others have in common. */
    void addCommon(Cover a, Cover b) {
        for (int i = 0, j = 0; i < a.size && j < b.size; ) {
            double start = Math.max(a.ends[i], b.ends[j]);
            double end = Math.min(a.ends[i + 1], b.ends[j + 1]);
            if (start < end) {
                add(start, end);
            }
            if (a.ends[i + 1] < b.ends[j + 1]) {
                i += 2;
            } else {
                j += 2;
            }
        }
    }

    /** Returns whether all of a line of some length is covered. */
    boolean isFull(double length) {
        return size == 2 && ends[0] <= gap && ends[1] >= length - gap && 2 * (ends[1] - ends[0]) > length;
    }

    /** Hands out the open and the covered parts of the line. No part but the whole is as short as a gap. */
    void divide(Stretch line, Consumer<Stretch> open, Consumer<Stretch> covered) {
        double length = line.length();
        if (isFull(length)) {
            covered.accept(line);
            return;
        }
        double done = 0;
        for (int i = 0; i < size; i += 2) {
            if (ends[i + 1] - ends[i] > gap) {
                double start = ends[i] <= gap ? 0 : ends[i] / length;
                double end = ends[i + 1] >= length - gap ? 1 : ends[i + 1] / length;
                if (start > done) {
                    open.accept(line.part(done, start));
                }
                covered.accept(line.part(start, end));
                done = end;
            }
        }
        if (done < 1) {
            open.accept(line.part(done, 1));
        }
    }
}
