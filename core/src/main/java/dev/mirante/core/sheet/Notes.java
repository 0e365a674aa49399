package dev.mirante.core.sheet;

import dev.mirante.camera.Pose;
import dev.mirante.core.features.Hole;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that is to be said in one of the three views, whatever the scale. */
final class Notes {
    /**
     * A coordinate to be stated.
     *
     * @param text its figure
     * @param value its distance from the datum
     * @param points the points that have it
     * @param radius that of a circle about them, or 0 if they are corners
     */
    record Station(String text, double value, List<Vec3> points, double radius) {}

    /** Holes that are alike, in a table. */
    record Listing(List<String> description, List<Hole> holes) {}

    /** The circle on which some holes lie. */
    record PitchCircle(Vec3 center, double radius) {}

    final String name;
    final Pose pose;

    /** The datum's axes that run across the view and up it. */
    final int[] axes;

    final List<Callout> callouts = new ArrayList<>();
    final List<Listing> listings = new ArrayList<>();
    final List<PitchCircle> pitchCircles = new ArrayList<>();
    private final List<Map<String, Station>> stations = List.of(new HashMap<>(), new HashMap<>());
    private final Datum datum;
    private final Figures figures;

    Notes(String name, Pose pose, Datum datum, Figures figures) {
        this.name = name;
        this.pose = pose;
        this.datum = datum;
        this.figures = figures;
        axes = new int[] {datum.nearestTo(pose.right()), datum.nearestTo(pose.up())};
    }

    /** Returns the stations across the view (0) or up it (1). */
    Collection<Station> stations(int way) {
        return stations.get(way).values();
    }

    /** States both coordinates of a centre, unless it is the axis of a round part. */
    void locate(Vec3 center, double radius) {
        for (int way = 0; way < 2; way++) {
            if (!figures.text(datum.coordinate(center, axes[way])).equals("0")) {
                add(way, List.of(center), radius);
            }
        }
    }

    boolean states(int way, Vec3 point) {
        return stations.get(way).containsKey(figures.text(datum.coordinate(point, axes[way])));
    }

    void add(int way, List<Vec3> points, double radius) {
        markDatum(way);
        double value = datum.coordinate(points.get(0), axes[way]);
        String text = figures.text(value);
        stations.get(way)
                .computeIfAbsent(text, key -> new Station(text, value, new ArrayList<>(), radius))
                .points()
                .addAll(points);
    }

    void markDatum(int way) {
        stations.get(way).putIfAbsent("0", new Station("0", 0, new ArrayList<>(), 0));
    }
}
