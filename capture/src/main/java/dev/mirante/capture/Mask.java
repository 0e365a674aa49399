package dev.mirante.capture;

import dev.mirante.core.render.Frame;
import dev.mirante.core.work.Cancellation;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** The pixels of one object, as COCO counts them: down each column in turn, in runs that are outside and inside by turns. */
final class Mask {
    private final int pixels;
    private int[] runs = new int[16];
    private int runCount;

    /** The number of pixels that the runs cover. */
    private int end;

    private int area;
    private int left = Integer.MAX_VALUE;
    private int top = Integer.MAX_VALUE;
    private int right;
    private int bottom;

    private Mask(int pixels) {
        this.pixels = pixels;
    }

    /** Returns the mask of each object that a frame shows, from the object of each id. */
    static Map<Integer, Mask> allIn(Frame frame, IntUnaryOperator objectOfId) {
        Map<Integer, Mask> masks = new TreeMap<>();
        int[] ids = frame.ids();
        int width = frame.width();
        for (int x = 0; x < width; x++) {
            Cancellation.check();
            for (int y = 0; y < frame.height(); ) {
                int object = objectOfId.applyAsInt(ids[y * width + x]);
                int from = y;
                do {
                    y++;
                } while (y < frame.height() && objectOfId.applyAsInt(ids[y * width + x]) == object);
                if (object >= 0) {
                    masks.computeIfAbsent(object, unused -> new Mask(ids.length))
                            .add(x, from, y, frame.height());
                }
            }
        }
        return masks;
    }

    int area() {
        return area;
    }

    /** Returns x, y, width and height. */
    int[] box() {
        return new int[] {left, top, right - left, bottom - top};
    }

    int[] counts() {
        int[] counts = Arrays.copyOf(runs, runCount + (end < pixels ? 1 : 0));
        if (end < pixels) {
            counts[runCount] = pixels - end;
        }
        return counts;
    }

    private void add(int x, int from, int to, int height) {
        int start = x * height + from;
        if (runCount > 0 && start == end) {
            runs[runCount - 1] += to - from;
        } else {
            runs = runCount + 2 > runs.length ? Arrays.copyOf(runs, 2 * runs.length) : runs;
            runs[runCount++] = start - end;
            runs[runCount++] = to - from;
        }
        end = start + to - from;
        area += to - from;
        left = Math.min(left, x);
        right = x + 1;
        top = Math.min(top, from);
        bottom = Math.max(bottom, to);
    }
}
