package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Dimension;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.sheet.Notes.Station;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Sets the coordinates of a view's features below it and on its right, each at the end of its own line (ISO 129-1).
 * Lines that stand too close for their figures bend apart.
 */
final class Ordinates {
    private static final double PITCH = 4.2;
    private static final double GAP = 1;

    /** How far out from the view a line starts to bend, runs straight again, and ends. */
    private static final double BEND = 2.5;

    private static final double STRAIGHT = 5.5;
    private static final double END = 6.5;

    private Ordinates() {}

    /** Returns the room that the ordinates take on the right of a view and below it. */
    static Vec2 depth(Notes notes) {
        return new Vec2(depth(notes.stations(1)), depth(notes.stations(0)));
    }

    private static double depth(Collection<Station> stations) {
        return stations.stream()
                .mapToDouble(station ->
                        END + 2 * GAP + Page.note(text(station), Vec2.ZERO).width())
                .max()
                .orElse(0);
    }

    /** Returns the width and the height that the figures need side by side. */
    static Vec2 span(Notes notes) {
        return new Vec2(
                PITCH * notes.stations(0).size(), PITCH * notes.stations(1).size());
    }

    /** A figure is a distance, on either side of its datum. */
    private static String text(Station station) {
        return station.text().replace("-", "");
    }

    static void add(Notes notes, Figure figure, Datum datum, Figures figures, Page page) {
        for (int way = 0; way < 2; way++) {
            Vec2 along = way == 0 ? new Vec2(1, 0) : new Vec2(0, 1);
            Vec2 out = new Vec2(along.y(), along.x());
            Vec2 zero = figure.onPage(datum.origin());
            double step = figure.directionOf(datum.axis(notes.axes[way])).dot(along) * figure.magnification();
            List<Station> stations = notes.stations(way).stream()
                    .sorted(Comparator.comparingDouble(station -> station.value() * step))
                    .toList();
            double[] places = stations.stream()
                    .mapToDouble(station -> zero.dot(along) + station.value() * step)
                    .toArray();
            Area area = figure.area();
            double half = Math.max(way == 0 ? area.width() : area.height(), PITCH * (places.length - 1)) / 2;
            double[] spread = spread(
                    places, area.center().dot(along) - half, area.center().dot(along) + half);
            double edge = way == 0 ? area.bottom() : area.right();
            for (int i = 0; i < places.length; i++) {
                Station station = stations.get(i);
                Vec2 foot = along.times(places[i]).plus(out.times(edge));
                Vec2 aside = along.times(spread[i] - places[i]);
                Vec2 feature = foot.minus(out.times(inset(station, figure, foot, out)));
                Vec2 end = foot.plus(aside).plus(out.times(END));
                Vec2 start = feature.plus(out.times(
                        Math.min(GAP + station.radius() * figure.magnification(), foot.distanceTo(feature) + GAP)));
                Vec2 baseline = end.plus(out.times(GAP)).plus(along.times(Page.NOTE_HEIGHT / 2));
                Label label = Page.note(text(station), baseline);
                Dimension.Kind kind = way == 0 ? Dimension.Kind.X_ORDINATE : Dimension.Kind.Y_ORDINATE;
                page.measure(kind, Math.abs(figures.value(station.value())), List.of(zero, feature, end), () -> {
                    if (aside.length() < 1e-6) {
                        page.add(Layer.DIMENSIONS, Page.THIN, start, end);
                    } else {
                        page.add(
                                Layer.DIMENSIONS,
                                Page.THIN,
                                start,
                                foot.plus(out.times(BEND)),
                                foot.plus(aside).plus(out.times(STRAIGHT)),
                                end);
                    }
                    page.add(
                            kind == Dimension.Kind.X_ORDINATE
                                    ? label.withAnchor(Label.Anchor.END).withRotation(Angle.degrees(90))
                                    : label);
                });
            }
        }
    }

    /** A line runs to the nearest corner that has its coordinate, or through all the centres that do. */
    private static double inset(Station station, Figure figure, Vec2 foot, Vec2 out) {
        DoubleStream insets = station.points().stream()
                .mapToDouble(point -> foot.minus(figure.onPage(point)).dot(out));
        return Math.max(
                0, (station.radius() > 0 ? insets.max() : insets.min()).orElseGet(() -> figure.inset(foot, out)));
    }

    /** Moves places that are in order as little as will keep them a pitch apart, by pooling those that are too near. */
    private static double[] spread(double[] places, double least, double most) {
        int count = places.length;
        double[] levels = new double[count];
        int[] sizes = new int[count];
        int pools = 0;
        for (int i = 0; i < count; i++) {
            levels[pools] = places[i] - i * PITCH;
            sizes[pools++] = 1;
            for (; pools > 1 && levels[pools - 2] > levels[pools - 1]; pools--) {
                int size = sizes[pools - 2] + sizes[pools - 1];
                levels[pools - 2] += (levels[pools - 1] - levels[pools - 2]) * sizes[pools - 1] / size;
                sizes[pools - 2] = size;
            }
        }
        double[] spread = new double[count];
        for (int pool = 0, i = 0; pool < pools; pool++) {
            for (int member = 0; member < sizes[pool]; member++, i++) {
                spread[i] = Math.max(least, Math.min(most - (count - 1) * PITCH, levels[pool])) + i * PITCH;
            }
        }
        return spread;
    }
}
