package dev.mirante.formats.movie;

import dev.mirante.core.render.Frame;
import dev.mirante.core.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Counts the colours of some frames, and chooses those that stand for them best: it keeps splitting the group with the
 * largest squared error at its mean, along its widest channel (Wan, Prusinkiewicz and Wong, 1990).
 */
final class ColorCensus {
    /** Colours are counted in cells of seven bits a channel. */
    static final int CELLS = 1 << 21;

    private final int[] counts = new int[CELLS];
    private final int[] examples = new int[CELLS];

    static int cellOf(int rgb) {
        return ((rgb >> 3) & 0x1FC000) | ((rgb >> 2) & 0x3F80) | ((rgb >> 1) & 0x7F);
    }

    static int channel(int rgb, int channel) {
        return (rgb >> (8 * channel)) & 0xFF;
    }

    void add(Frame frame) {
        for (int pixel : frame.pixels()) {
            if (Palette.isOpaque(pixel)) {
                counts[cellOf(pixel)]++;
                examples[cellOf(pixel)] = pixel;
            }
        }
    }

    /** Returns at most some colours, as {@code 0xRRGGBB}. */
    int[] choose(int most) {
        int[] cells = IntStream.range(0, CELLS).filter(cell -> counts[cell] > 0).toArray();
        if (cells.length == 0) {
            return cells;
        }
        PriorityQueue<Group> groups =
                new PriorityQueue<>(Comparator.comparingDouble(Group::error).reversed());
        groups.add(new Group(cells));
        while (groups.size() < most && groups.element().error() > 0) {
            Cancellation.check();
            groups.addAll(groups.remove().halves());
        }
        return groups.stream().mapToInt(Group::color).sorted().toArray();
    }

    private final class Group {
        private final int[] cells;
        private final double[] means = new double[3];
        private final double[] errors = new double[3];

        Group(int[] cells) {
            this.cells = cells;
            double total = Arrays.stream(cells).mapToDouble(this::weight).sum();
            for (int c = 0; c < 3; c++) {
                for (int cell : cells) {
                    means[c] += weight(cell) / total * channel(examples[cell], c);
                }
                for (int cell : cells) {
                    errors[c] += weight(cell) * Math.pow(channel(examples[cell], c) - means[c], 2);
                }
            }
        }

        /** The root of the count, so that a large plain area does not starve a small bright one. */
        private double weight(int cell) {
            return Math.sqrt(counts[cell]);
        }

        double error() {
            return cells.length == 1 ? 0 : errors[0] + errors[1] + errors[2];
        }

        int color() {
            return (int) ((Math.round(means[2]) << 16) | (Math.round(means[1]) << 8) | Math.round(means[0]));
        }

        List<Group> halves() {
            int widest = errors[0] >= Math.max(errors[1], errors[2]) ? 0 : errors[1] >= errors[2] ? 1 : 2;
            List<Group> halves = new ArrayList<>();
            for (boolean low : new boolean[] {true, false}) {
                halves.add(new Group(Arrays.stream(cells)
                        .filter(cell -> (channel(examples[cell], widest) <= means[widest]) == low)
                        .toArray()));
            }
            return halves;
        }
    }
}
