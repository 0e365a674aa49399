package dev.mirante.core.sheet;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where the views stand on the paper. The front view shares a column with the top view and a row with the side view.
 * The isometric takes the fourth corner, or a column of its own beside a tall part.
 */
record Layout(double scale, double isometricScale, Area front, Area top, Area side, Area isometric) {
    /** The least room on a side of a view that has a dimension, a caption, or at most a section's marks. */
    private static final double DIMENSION = 15;

    private static final double CAPTION = 10;
    private static final double BARE = 7;

    /** The least widths of columns, which their captions need. */
    private static final double NARROWEST = 26;

    private static final double NARROWEST_ISOMETRIC = 34;

    /** The isometric may be smaller than the other views, but not by more than this factor. */
    private static final double MOST_SHRINKING = 5.001;

    /** Finds the largest scales at which a part fits, given its width, height and depth and its isometric's size. */
    static Layout choose(Sheet sheet, Vec3 size, Vec2 isometricSize) {
        Fitter fitter = new Fitter(sheet, size, isometricSize);
        Layout largest = Scales.downFrom(sheet.paper().widthInMillimeters() / size.length())
                .mapToObj(fitter::atScale)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        OptionalDouble asked = sheet.scale();
        if (asked.isEmpty()) {
            return largest;
        }
        return fitter.atScale(asked.getAsDouble())
                .orElseThrow(() -> new IllegalArgumentException("at " + Scales.text(asked.getAsDouble())
                        + " the views do not fit on " + sheet.paper() + ": the largest standard scale that does is "
                        + Scales.text(largest.scale())));
    }

    private record Fitter(Sheet sheet, Vec3 size, Vec2 isometricSize) {
        Optional<Layout> atScale(double scale) {
            return Scales.downFrom(scale)
                    .takeWhile(smaller -> smaller * MOST_SHRINKING >= scale)
                    .mapToObj(smaller -> arrange(scale, smaller, false).or(() -> arrange(scale, smaller, true)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }

        private Optional<Layout> arrange(double scale, double isometricScale, boolean ownColumn) {
            Vec3 s = size.times(scale);
            Vec2 iso = isometricSize.times(isometricScale);
            boolean topFirst = sheet.arrangement() == Arrangement.THIRD_ANGLE;
            double first = Math.max(NARROWEST, s.x());
            double second = Math.max(NARROWEST, s.z());
            double last = Math.max(NARROWEST_ISOMETRIC, iso.x());
            double topRow = ownColumn ? s.z() : Math.max(s.z(), iso.y());

            Area border = Area.withinBorder(sheet.paper());
            double height = border.height() - TitleBlock.HEIGHT;
            double[] x = ownColumn
                    ? spread(border.left(), border.width(), DIMENSION, first, 2 * BARE, second, 2 * BARE, last, BARE)
                    : spread(border.left(), border.width(), DIMENSION, first, 2 * BARE, Math.max(second, last), BARE);
            double[] y = topFirst
                    ? spread(border.top(), height, BARE, topRow, CAPTION + DIMENSION, s.y(), CAPTION)
                    : spread(border.top(), height, DIMENSION, s.y(), CAPTION + BARE, topRow, CAPTION);
            if (x.length == 0 || y.length == 0 || iso.y() + 2 * CAPTION > height) {
                return Optional.empty();
            }
            double frontY = y[topFirst ? 1 : 0];
            double topY = y[topFirst ? 0 : 1];
            return Optional.of(new Layout(
                    scale,
                    isometricScale,
                    Area.around(new Vec2(x[0], frontY), new Vec2(s.x(), s.y())),
                    Area.around(new Vec2(x[0], topY), new Vec2(s.x(), s.z())),
                    Area.around(new Vec2(x[1], frontY), new Vec2(s.z(), s.y())),
                    Area.around(ownColumn ? new Vec2(x[2], border.top() + height / 2) : new Vec2(x[1], topY), iso)));
        }

        /**
         * Sets out gaps and lengths in turn, and shares what is left of a span among the gaps. Returns the centres of
         * the lengths, or none if the span is too short.
         */
        private static double[] spread(double start, double span, double... gapsAndLengths) {
            int count = gapsAndLengths.length / 2;
            double spare = (span - Arrays.stream(gapsAndLengths).sum()) / (count + 1);
            double[] centers = new double[spare < 0 ? 0 : count];
            double edge = start;
            for (int i = 0; i < centers.length; i++) {
                edge += gapsAndLengths[2 * i] + spare + gapsAndLengths[2 * i + 1];
                centers[i] = edge - gapsAndLengths[2 * i + 1] / 2;
            }
            return centers;
        }
    }
}
