package dev.mirante.core.features;

import dev.mirante.core.features.Facets.Hinge;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Arcs;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cylinders and cones among some facets. The hinges between the facets of a round surface lie on it, even
 * where other bodies have cut the facets short, so a cone through their ends has the true size at any tessellation. A
 * few hinges in a row give a first cone, which takes in all neighbours that lie within its chord error.
 */
final class Rounds {
    private static final int FEWEST_HINGES = 4;
    private static final int MOST_HINGES = 48;

    /** Two more than a cone has unknowns, so that a scan's vertices do not fit by chance. */
    private static final int FEWEST_POINTS = 8;

    /** A facet that is wider than this many of the others is a flat. */
    private static final double MOST_STEPS = 2.6;

    private static final double LEAST_FACING = Math.cos(Math.toRadians(25));
    private static final double STEEPEST = 8;

    /** Axes point this way and not the other, so that those of one line agree. */
    private static final Vec3 AHEAD = new Vec3(0.7236, 0.5528, 0.4133);

    private final Facets facets;
    private final double tolerance;
    private final BitSet taken = new BitSet();
    private final BitSet tried = new BitSet();

    private Rounds(Facets facets) {
        this.facets = facets;
        tolerance = facets.tolerance();
    }

    static List<Round> find(Facets facets) {
        Rounds finder = new Rounds(facets);
        List<Round> rounds = new ArrayList<>();
        for (int facet = 0; facet < facets.count(); facet++) {
            if (!finder.tried.get(facet)) {
                Cancellation.check();
                finder.from(facet).ifPresent(rounds::add);
            }
        }
        Round.markBands(rounds, facets);
        return rounds;
    }

    /** A short row of a cone also fits some cylinder, so the longest row that fits anything is taken. */
    private Optional<Round> from(int seed) {
        Hinge ahead = likest(seed, List.of(), 0);
        Hinge behind = ahead == null ? null : likest(seed, List.of(ahead.other()), ahead.bend());
        List<Hinge> hinges = new ArrayList<>();
        List<Integer> row = new ArrayList<>(List.of(seed));
        Set<Vec3> ends = new HashSet<>();
        if (behind != null) {
            row.add(0, behind.other());
            hinges.add(behind);
            Collections.addAll(ends, facets.point(behind.from()), facets.point(behind.to()));
        }
        int fewest = Integer.MAX_VALUE;
        for (double turn = 0;
                ahead != null && hinges.size() < MOST_HINGES;
                ahead = likest(ahead.other(), row, ahead.bend())) {
            double likeness = likeness(row.get(row.size() - 1), ahead.other());
            row.add(ahead.other());
            hinges.add(ahead);
            Collections.addAll(ends, facets.point(ahead.from()), facets.point(ahead.to()));
            turn += Math.abs(ahead.bend());
            if (hinges.size() >= FEWEST_HINGES && ends.size() >= FEWEST_POINTS) {
                fewest = Math.min(fewest, hinges.size());
                if (turn > Math.PI / 2 || likeness < 0.45) {
                    break;
                }
            }
        }
        for (int count = hinges.size(); count >= fewest; count = count == fewest ? 0 : Math.max(fewest, count / 2)) {
            List<Vec3> points = hinges.subList(0, count).stream()
                    .flatMap(hinge -> Stream.of(hinge.from(), hinge.to()))
                    .distinct()
                    .map(facets::point)
                    .toList();
            List<Integer> inner = row.subList(1, count);
            Optional<Growth> growth = fit(inner, points)
                    .map(cone -> new Growth(cone, inner, new ArrayList<>(points)))
                    .filter(Growth::holdsItsRow);
            if (growth.isPresent()) {
                return growth.get().grow();
            }
        }
        // A scan has a facet for each triangle, and would otherwise be walked over again and again.
        if (row.stream().allMatch(facet -> facets.faceCount(facet) == 1) && hinges.size() > 2 * FEWEST_HINGES) {
            row.subList(0, row.size() / 2).forEach(tried::set);
        }
        return Optional.empty();
    }

    private double likeness(int facet, int other) {
        return Math.min(facets.area(facet), facets.area(other)) / Math.max(facets.area(facet), facets.area(other));
    }

    /** Returns the smooth hinge, bent like the last, to the free neighbour whose area is most like a facet's own. */
    private @Nullable Hinge likest(int facet, List<Integer> passed, double lastBend) {
        Hinge best = null;
        double most = 0;
        for (Hinge hinge : facets.hinges(facet)) {
            double likeness = likeness(facet, hinge.other());
            boolean bentAlike = hinge.bend() * lastBend >= 0 || facets.faceCount(facet) == 1;
            if (likeness > most
                    && hinge.isSmooth()
                    && bentAlike
                    && !taken.get(hinge.other())
                    && !passed.contains(hinge.other())) {
                most = likeness;
                best = hinge;
            }
        }
        return best;
    }

    /** Takes facets that have a hinge on both sides, and the ends of those hinges. */
    private Optional<Cone> fit(List<Integer> row, List<Vec3> points) {
        // Where a surface is all triangles, every second one is tilted alike.
        int stride = Math.max(1, (row.size() - 1) / 4 * 2);
        Vec3 a = facets.normal(row.get(0));
        Vec3 b = facets.normal(row.get(stride));
        Vec3 c = facets.normal(row.get(2 * stride));
        return fit(points, a.cross(c), false).or(() -> fit(points, b.minus(a).cross(c.minus(b)), true));
    }

    private Optional<Cone> fit(List<Vec3> points, Vec3 axis, boolean tapers) {
        return Cone.guess(points, axis, tapers)
                .map(guess -> guess.fitted(points, true, tapers, tolerance))
                .filter(cone -> cone.deviation(points) <= tolerance && Math.abs(cone.slope()) < STEEPEST);
    }

    /** One surface while it takes in its neighbours. */
    private final class Growth {
        private final List<Integer> row;
        private final List<Vec3> points;
        private final List<Integer> members = new ArrayList<>();
        private final Deque<Hinge> waiting = new ArrayDeque<>();
        private final double side;
        private final double step;
        private Cone cone;
        private int fittedPoints;

        Growth(Cone cone, List<Integer> row, List<Vec3> points) {
            this.cone = cone;
            this.row = row;
            this.points = points;
            fittedPoints = points.size();
            side = Math.signum(cone.facing(facets.normal(row.get(0)), facets.center(row.get(0))));
            step = row.stream().mapToDouble(this::span).max().orElseThrow();
        }

        boolean holdsItsRow() {
            return row.stream().allMatch(this::belongs);
        }

        Optional<Round> grow() {
            row.forEach(this::take);
            List<Hinge> refused = new ArrayList<>();
            while (!waiting.isEmpty()) {
                Hinge hinge = waiting.remove();
                if (!taken.get(hinge.other()) && belongs(hinge.other())) {
                    take(hinge.other());
                    Stream.of(hinge.from(), hinge.to())
                            .map(facets::point)
                            .filter(p -> Math.abs(cone.outside(p)) <= 2 * tolerance)
                            .forEach(points::add);
                } else if (!taken.get(hinge.other())) {
                    refused.add(hinge);
                }
                // A cone through a narrow row is rough, so it is fitted again as the row grows, and the refused get
                // another turn.
                if (points.size() > (waiting.isEmpty() ? 1.05 : 1.4) * fittedPoints) {
                    cone = cone.fitted(points, true, cone.slope() != 0, tolerance);
                    fittedPoints = points.size();
                    waiting.addAll(refused);
                    refused.clear();
                }
            }
            settle();
            Round round = new Round(cone, side < 0, members, facets);
            if (round.isConvincing()) {
                return Optional.of(round);
            }
            members.forEach(taken::clear);
            return Optional.empty();
        }

        private void take(int facet) {
            Cancellation.check();
            members.add(facet);
            taken.set(facet);
            tried.set(facet);
            facets.hinges(facet).stream().filter(Hinge::isSmooth).forEach(waiting::add);
        }

        private double span(int facet) {
            Vec2 angles = cone.angles(facets.corners(facet), cone.offset(facets.center(facet)), tolerance);
            return angles.y() - angles.x();
        }

        /** A facet with corners inside the surface was cut from a whole one, and so must slope as the others do. */
        private boolean belongs(int facet) {
            if (!(side * cone.facing(facets.normal(facet), facets.center(facet)) > LEAST_FACING)) {
                return false;
            }
            double tilt = facets.normal(facet).minus(facets.normal(row.get(0))).dot(cone.axis());
            double chordError = Math.abs(tilt) < 0.01 ? 1.1 * (1 - Math.cos(step / 2)) : 0;
            for (Vec3 corner : facets.corners(facet)) {
                double outside = cone.outside(corner);
                if (outside > 2 * tolerance
                        || outside < -2 * tolerance - chordError * cone.radiusAt(cone.height(corner))) {
                    return false;
                }
            }
            return span(facet) <= Math.min(Arcs.WIDEST_STEP, MOST_STEPS * step);
        }

        /** Takes away the slope and turns the axis onto one of the world's, if the points allow. */
        private void settle() {
            if (cone.slope() != 0) {
                prefer(new Cone(cone.origin(), cone.axis(), cone.radius(), 0).fitted(points, true, false, tolerance));
            }
            cone = cone.axis().dot(AHEAD) < 0 ? cone.reversed() : cone;
            for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
                if (axis.dot(cone.axis()) > 0.999) {
                    prefer(new Cone(cone.origin(), axis, cone.radius(), cone.slope())
                            .fitted(points, false, cone.slope() != 0, tolerance));
                }
            }
        }

        private void prefer(Cone simpler) {
            cone = simpler.deviation(points) <= cone.deviation(points) + tolerance ? simpler : cone;
        }
    }
}
