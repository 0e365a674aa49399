package dev.mirante.core.features;

import dev.mirante.core.features.Facets.Hinge;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Facets that stand for a part of a cylinder or cone, and how that meets its neighbours. */
final class Round {
    /** Facets whose areas differ by less than this factor may be of one curved surface. */
    private static final double ALIKE = 3.2;

    private static final int FEWEST_DEGREES = 20;

    /** A surface that reaches further round than this has a diameter, and one that does not a radius. */
    static final int WHOLE_DEGREES = 200;

    /** The hinges at one end of the axis. */
    static final class End {
        private double length;
        private double valleys;
        private double heights;

        /** The length of smooth hinges to facets of like size, which is negative in valleys. */
        private double curving;

        private final List<Integer> alike = new ArrayList<>();

        /** The facets into which the surface runs on smoothly. */
        final List<Integer> onward = new ArrayList<>();

        /** Returns whether a hole has a floor here. */
        boolean isClosed() {
            return valleys >= length / 2;
        }

        private int curvature() {
            return Math.abs(curving) > 0.6 * length ? (int) Math.signum(curving) : 0;
        }
    }

    final Cone cone;
    final boolean isConcave;
    final List<Integer> members;
    final End bottom = new End();
    final End top = new End();

    /** The facets into which the surface runs on smoothly at its sides. */
    final Set<Integer> flanks = new TreeSet<>();

    /** The whole degrees about the axis that the surface reaches, from {@link #zero}. */
    final BitSet degrees = new BitSet();

    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;

    /** Whether this is only one of the rings that a torus or a sphere is made of. */
    boolean isBand;

    private double narrowest = Double.POSITIVE_INFINITY;
    private double widest;

    Round(Cone cone, boolean isConcave, List<Integer> members, Facets facets) {
        this.cone = cone;
        this.isConcave = isConcave;
        this.members = members;
        Set<Integer> own = new HashSet<>(members);
        Vec3 zero = zero(cone.axis());
        for (int facet : members) {
            Cancellation.check();
            Vec3 middle = cone.offset(facets.center(facet));
            double bearing = Math.atan2(middle.dot(cone.axis().cross(zero)), middle.dot(zero));
            Vec2 angles = cone.angles(facets.corners(facet), middle, facets.tolerance());
            narrowest = Math.min(narrowest, angles.y() - angles.x());
            widest = Math.max(widest, angles.y() - angles.x());
            long last = Math.round(Math.toDegrees(bearing + angles.y()));
            for (long degree = Math.round(Math.toDegrees(bearing + angles.x())); degree < last; degree++) {
                degrees.set(Math.floorMod(degree, 360));
            }
            for (Vec3 corner : facets.corners(facet)) {
                low = Math.min(low, cone.height(corner));
                high = Math.max(high, cone.height(corner));
            }
            facets.hinges(facet).stream()
                    .filter(hinge -> !own.contains(hinge.other()))
                    .forEach(hinge -> meet(facet, hinge, facets));
        }
    }

    /** Returns the direction from which angles about an axis count. Axes that are nearly alike get the same. */
    static Vec3 zero(Vec3 axis) {
        return axis.cross(new Vec3(0.31, -0.87, 0.383)).normalized();
    }

    private void meet(int facet, Hinge hinge, Facets facets) {
        Vec3 from = facets.point(hinge.from());
        Vec3 to = facets.point(hinge.to());
        Vec3 around = cone.axis().cross(cone.offset(from.plus(to).times(0.5)));
        if (Math.abs(around.dot(to.minus(from))) < 0.2 * around.length() * from.distanceTo(to)) {
            if (hinge.isSmooth()) {
                flanks.add(hinge.other());
            }
            return;
        }
        double height = cone.height(from.lerp(to, 0.5));
        End end = height < cone.height(facets.center(facet)) ? bottom : top;
        end.length += hinge.length();
        end.heights += height * hinge.length();
        end.valleys += hinge.bend() < 0 ? hinge.length() : 0;
        if (hinge.isSmooth()) {
            end.onward.add(hinge.other());
        }
        double ratio = facets.area(hinge.other()) / facets.area(facet);
        if (hinge.isSmooth() && ratio < ALIKE && ratio > 1 / ALIKE) {
            end.curving += Math.copySign(hinge.length(), hinge.bend());
            end.alike.add(hinge.other());
        }
    }

    boolean isWhole() {
        return degrees.cardinality() > WHOLE_DEGREES;
    }

    /** Few facets must be of one width, since the corners of any symmetrical three lie on a circle. */
    boolean isConvincing() {
        return degrees.cardinality() >= FEWEST_DEGREES && (members.size() >= 5 || widest < 1.05 * narrowest);
    }

    /** Returns where the axis passes through the rim at one end. */
    Vec3 rim(boolean atTop) {
        End end = atTop ? top : bottom;
        return cone.at(end.length > 0 ? end.heights / end.length : atTop ? high : low);
    }

    /** Returns 1 or -1 if the surface curves on over a ridge or a valley at both ends, or else 0. */
    private int curvature() {
        return bottom.curvature() == top.curvature() ? top.curvature() : 0;
    }

    /** Returns the facets of like size into which the ends run on smoothly. */
    private Stream<Integer> likeNeighbors() {
        return Stream.of(bottom, top).filter(end -> end.curvature() != 0).flatMap(end -> end.alike.stream());
    }

    /** A band curves on at both its ends, or is a whole cone beside one that does. A part of a turn needs only one end. */
    static void markBands(List<Round> rounds, Facets facets) {
        BitSet inner = new BitSet(facets.count());
        rounds.stream().filter(round -> round.curvature() != 0).forEach(round -> round.members.forEach(inner::set));
        for (Round round : rounds) {
            round.isBand = round.curvature() != 0
                    || (round.isWhole()
                            ? round.cone.slope() != 0 && round.likeNeighbors().anyMatch(inner::get)
                            : round.likeNeighbors().findAny().isPresent());
        }
    }
}
