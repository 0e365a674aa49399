package dev.mirante.core.sheet;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where the views stand on the paper. The front view shares a column with the top view and a row with the side view.
 * The isometric takes the fourth corner, or a column of its own beside a tall part or a further section.
 *
 * @param square the front, top and side views
 */
record Layout(double scale, double isometricScale, List<Area> square, Area isometric, List<Area> sections) {
    /**
     * What is to be set out.
     *
     * @param size the part's real width, height and depth
     * @param isometric the real size of its isometric
     * @param sections those of the further sections
     * @param bands for the front, top and side views, the paper that ordinates take on the right and below
     * @param spans for the same, the width and height that those need
     * @param table the width of the hole table
     */
    record Needs(Vec3 size, Vec2 isometric, List<Vec2> sections, List<Vec2> bands, List<Vec2> spans, double table) {}

    /** The least room on a side of a view that has a dimension, a caption, or at most a section's marks. */
    private static final double DIMENSION = 15;

    private static final double CAPTION = 10;
    private static final double BARE = 7;

    /** The least widths of columns, which their captions need. */
    private static final double NARROWEST = 26;

    private static final double NARROWEST_ISOMETRIC = 34;

    /** The isometric may be smaller than the other views, but not by more than this factor. */
    private static final double MOST_SHRINKING = 5.001;

    /** Finds the layouts at some of the largest scales that fit, or the one at the scale that was asked for. There may be none. */
    static List<Layout> choose(Sheet sheet, Needs needs, int count) {
        Fitter fitter = new Fitter(sheet, needs);
        List<Layout> largest = Scales.downFrom(
                        sheet.paper().widthInMillimeters() / needs.size().length())
                .mapToObj(fitter::atScale)
                .flatMap(Optional::stream)
                .limit(count)
                .toList();

        OptionalDouble asked = sheet.scale();
        if (asked.isEmpty() || largest.isEmpty()) {
            return largest;
        }
        return List.of(fitter.atScale(asked.getAsDouble())
                .orElseThrow(() -> new IllegalArgumentException("at " + Scales.text(asked.getAsDouble())
                        + " the views do not fit on " + sheet.paper() + ": the largest standard scale that does is "
                        + Scales.text(largest.get(0).scale()))));
    }

    private record Fitter(Sheet sheet, Needs needs) {
        Optional<Layout> atScale(double scale) {
            return Scales.downFrom(scale)
                    .takeWhile(smaller -> smaller * MOST_SHRINKING >= scale)
                    .mapToObj(smaller -> arrange(scale, smaller, false).or(() -> arrange(scale, smaller, true)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }

        /** Cells count by columns, each with the front view's row first. The three views have cells 0, 1 and 2. */
        private Optional<Layout> arrange(double scale, double isometricScale, boolean ownColumn) {
            Vec3 s = needs.size().times(scale);
            Vec2 iso = needs.isometric().times(isometricScale);
            List<Vec2> cells =
                    new ArrayList<>(List.of(new Vec2(s.x(), s.y()), new Vec2(s.x(), s.z()), new Vec2(s.z(), s.y())));
            if (!ownColumn) {
                cells.add(iso);
            }
            int firstSection = cells.size();
            needs.sections().forEach(section -> cells.add(section.times(scale)));
            double[] widths = new double[(cells.size() + 1) / 2];
            double[] heights = new double[2];
            double[] right = new double[widths.length];
            double[] below = new double[2];
            for (int cell = 0; cell < cells.size(); cell++) {
                Vec2 span = cell < 3 ? needs.spans().get(cell) : Vec2.ZERO;
                Vec2 band = cell < 3 ? needs.bands().get(cell) : Vec2.ZERO;
                double least = cell == 3 && !ownColumn ? NARROWEST_ISOMETRIC : NARROWEST;
                widths[cell / 2] = Math.max(
                        widths[cell / 2],
                        Math.max(Math.max(least, span.x()), cells.get(cell).x()));
                heights[cell % 2] = Math.max(
                        heights[cell % 2], Math.max(span.y(), cells.get(cell).y()));
                right[cell / 2] = Math.max(right[cell / 2], band.x() + 1);
                below[cell % 2] = Math.max(below[cell % 2], band.y() + CAPTION / 2);
            }
            DoubleStream.Builder across = DoubleStream.builder().add(DIMENSION);
            for (int column = 0; column < widths.length; column++) {
                across.add(widths[column])
                        .add(Math.max(BARE, right[column]) + (column + 1 < widths.length || ownColumn ? BARE : 0));
            }
            if (ownColumn) {
                across.add(Math.max(NARROWEST_ISOMETRIC, iso.x())).add(BARE);
            }
            Area border = Area.withinBorder(sheet.paper());
            double height = border.height() - TitleBlock.height(sheet);
            double[] x = spread(
                    border.left(),
                    border.width() - needs.table(),
                    across.build().toArray());
            boolean topFirst = sheet.arrangement() == Arrangement.THIRD_ANGLE;
            double underFront = Math.max(CAPTION, below[0]);
            double underTop = Math.max(CAPTION, below[1]);
            double[] y = topFirst
                    ? spread(border.top(), height, BARE, heights[1], underTop + DIMENSION, heights[0], underFront)
                    : spread(border.top(), height, DIMENSION, heights[0], underFront + BARE, heights[1], underTop);
            if (x.length == 0 || y.length == 0 || iso.y() + 2 * CAPTION > height) {
                return Optional.empty();
            }
            List<Area> areas = IntStream.range(0, cells.size())
                    .mapToObj(cell ->
                            Area.around(new Vec2(x[cell / 2], y[topFirst ? 1 - cell % 2 : cell % 2]), cells.get(cell)))
                    .toList();
            return Optional.of(new Layout(
                    scale,
                    isometricScale,
                    areas.subList(0, 3),
                    ownColumn ? Area.around(new Vec2(x[widths.length], border.top() + height / 2), iso) : areas.get(3),
                    areas.subList(firstSection, areas.size())));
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
