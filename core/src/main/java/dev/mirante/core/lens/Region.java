package dev.mirante.core.lens;

import dev.mirante.core.work.Workers;
import java.util.List;
import java.util.function.IntConsumer;

/** The pixels from (left, top) up to but not including (right, bottom). */
record Region(int left, int top, int right, int bottom) {
    private static final int BAND = 16;

    /** Receives a pixel. */
    interface Visitor {
        void visit(int x, int y);
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    /** Cuts the longer side in two. */
    List<Region> halves() {
        int x = left + width() / 2;
        int y = top + height() / 2;
        return width() >= height()
                ? List.of(new Region(left, top, x, bottom), new Region(x, top, right, bottom))
                : List.of(new Region(left, top, right, y), new Region(left, y, right, bottom));
    }

    void forEach(Visitor visitor) {
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                visitor.visit(x, y);
            }
        }
    }

    /** Shares the rows out among some workers, in bands, and waits for them. */
    void forEachRow(Workers workers, IntConsumer row) {
        workers.run((height() + BAND - 1) / BAND, (worker, band) -> {
            for (int y = top + band * BAND; y < Math.min(bottom, top + (band + 1) * BAND); y++) {
                row.accept(y);
            }
        });
    }
}
