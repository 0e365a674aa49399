package dev.mirante.geometry;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the arcs that the corners of a path stand for. A path is x, y, x, y and so on; a loop ends where it began. */
public final class Arcs {
    /** The widest chord of a circle, in radians. Ten sides may stand for one; with fewer, the polygon is meant. */
    public static final double WIDEST_STEP = Math.toRadians(37);

    /** Any three chords of which the outer two are alike lie on a circle, so three must all be alike. */
    private static final int FEWEST_CHORDS = 3;

    /** Thinning out a fine circle leaves chords of one, two and three steps. */
    private static final double MOST_UNEVEN = 3.1;

    /** A cut between the rings of a mesh lies within the circle, by up to this share of the radius. */
    private static final double MOST_FLATTENING = 0.004;

    /** A small hole in a large plate keeps its shape: the tolerance is no more than this share of a path's size. */
    private static final double MOST_TOLERANCE = 2e-3;

    /** Some chords from one point to another, with the circle and the angle that they stand for, or a straight side. */
    private record Piece(int from, int to, @Nullable Circle circle, double sweep) {}

    private final List<Vec2> points;
    private final double tolerance;
    private final Runnable check;

    private Arcs(List<Vec2> points, double tolerance, Runnable check) {
        this.points = points;
        this.tolerance = tolerance;
        this.check = check;
    }

    /**
     * Returns x, y and a bulge for each point that is needed. The bulge is the tangent of a quarter of the angle by which
     * the way to the next point turns, from x towards y. A whole circle is two halves.
     *
     * @param check is called now and then, and may throw to end the work
     */
    public static double[] fit(double[] path, double tolerance, Runnable check) {
        int size = path.length;
        boolean closed = size > 4 && path[0] == path[size - 2] && path[1] == path[size - 1];
        double reach = 0;
        for (int i = 0; i < size; i++) {
            reach = Math.max(reach, Math.abs(path[i] - path[i % 2]));
        }
        double own = Math.min(tolerance, MOST_TOLERANCE * reach);
        double[] corners = Paths.straighten(closed ? Paths.fromCorner(path) : path, own / 2);
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < corners.length; i += 2) {
            points.add(new Vec2(corners[i], corners[i + 1]));
        }
        Arcs arcs = new Arcs(points, own, check);
        Optional<Circle> whole = closed ? arcs.wholeCircle() : Optional.empty();
        if (whole.isPresent()) {
            Vec2 c = whole.get().center();
            double r = whole.get().radius();
            return new double[] {c.x() + r, c.y(), 1, c.x() - r, c.y(), 1, c.x() + r, c.y(), 0};
        }
        List<Piece> pieces = arcs.divide();
        if (closed && pieces.size() > 1) {
            pieces = arcs.divideAfterLongestPiece(pieces);
        }
        return arcs.join(pieces, closed);
    }

    private Optional<Circle> wholeCircle() {
        List<Vec2> ring = points.subList(1, points.size());
        return Circle.fit(ring).filter(circle -> {
            double sweep = 0;
            double widest = 0;
            for (int i = 1; i < points.size(); i++) {
                double step = Math.abs(circle.angleBetween(points.get(i - 1), points.get(i)));
                sweep += step;
                widest = Math.max(widest, step);
            }
            double slack = circle.radius() * Math.min(MOST_FLATTENING, 1 - Math.cos(widest / 2));
            // A flat on a shaft has its ends on the circle too, but is far wider than the other sides.
            return widest <= Math.min(WIDEST_STEP, 2.5 * sweep / ring.size())
                    && Math.abs(sweep - 2 * Math.PI) < 1e-3
                    && circle.deviation(ring) <= slack + tolerance;
        });
    }

    /** A loop's first point may lie within an arc. The end of the piece with the most chords does not. */
    private List<Piece> divideAfterLongestPiece(List<Piece> pieces) {
        Piece longest = pieces.get(0);
        for (Piece piece : pieces.subList(0, pieces.size() - 1)) {
            longest = piece.to() - piece.from() > longest.to() - longest.from() ? piece : longest;
        }
        points.remove(points.size() - 1);
        Collections.rotate(points, -longest.to());
        points.add(points.get(0));
        return divide();
    }

    private List<Piece> divide() {
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0;
                from + 1 < points.size();
                from = pieces.get(pieces.size() - 1).to()) {
            check.run();
            pieces.add(longestFrom(from));
        }
        return pieces;
    }

    /** Takes strides that double while an arc fits, and then halve. */
    private Piece longestFrom(int from) {
        Piece best = arc(from, from + FEWEST_CHORDS)
                .or(() -> arc(from, from + FEWEST_CHORDS + 1))
                .orElse(null);
        if (best == null) {
            return new Piece(from, from + 1, null, 0);
        }
        boolean growing = true;
        for (int stride = 1; stride > 0; stride = growing ? 2 * stride : stride / 2) {
            Optional<Piece> longer = arc(from, best.to() + stride);
            growing &= longer.isPresent();
            best = longer.orElse(best);
        }
        return best;
    }

    private Optional<Piece> arc(int from, int to) {
        if (to >= points.size()) {
            return Optional.empty();
        }
        List<Vec2> run = points.subList(from, to + 1);
        Circle circle = Circle.fit(run).orElse(null);
        if (circle == null || circle.deviation(run) > tolerance) {
            return Optional.empty();
        }
        double uneven = to - from == FEWEST_CHORDS ? 1.05 : MOST_UNEVEN;
        double sweep = 0;
        double last = 0;
        for (int i = 1; i < run.size(); i++) {
            double step = circle.angleBetween(run.get(i - 1), run.get(i));
            if (Math.abs(step) > WIDEST_STEP || (i > 1 && !(step / last <= uneven && step / last >= 1 / uneven))) {
                return Optional.empty();
            }
            sweep += step;
            last = step;
        }
        return Math.abs(sweep) < 2 * Math.PI - 1e-3
                ? Optional.of(new Piece(from, to, circle, sweep))
                : Optional.empty();
    }

    /** An arc that was cut off within a chord ends in a stub of that chord. It takes the stub in, and ends on its circle. */
    private double[] join(List<Piece> all, boolean closed) {
        List<Piece> pieces = new ArrayList<>();
        List<Vec2> starts = new ArrayList<>();
        Vec2 start = points.get(0);
        for (int i = 0; i < all.size(); i++) {
            Piece piece = all.get(i);
            Piece before = i > 0 || closed ? all.get((i + all.size() - 1) % all.size()) : null;
            Piece after = i + 1 < all.size() || closed ? all.get((i + 1) % all.size()) : null;
            if (before != null && isStub(piece, before, points.get(piece.to()))) {
                start = meeting(points.get(piece.to()), before, after != null ? after : before);
            } else if (after != null && isStub(piece, after, points.get(piece.from()))) {
                start = meeting(start, before != null ? before : after, after);
            } else {
                pieces.add(piece);
                starts.add(start);
                start = points.get(piece.to());
            }
        }
        if (closed && !start.equals(points.get(0))) {
            starts.set(0, start);
        }
        starts.add(closed ? starts.get(0) : start);
        double[] joined = new double[3 * starts.size()];
        for (int i = 0; i < starts.size(); i++) {
            joined[3 * i] = starts.get(i).x();
            joined[3 * i + 1] = starts.get(i).y();
            joined[3 * i + 2] = i < pieces.size() ? bulge(pieces.get(i), starts.get(i), starts.get(i + 1)) : 0;
        }
        return joined;
    }

    private boolean isStub(Piece piece, Piece arc, Vec2 looseEnd) {
        Circle circle = arc.circle();
        if (circle == null || piece.circle() != null) {
            return false;
        }
        double step = arc.sweep() / (arc.to() - arc.from());
        double share = circle.angleBetween(points.get(piece.from()), points.get(piece.to())) / step;
        double depth = circle.radius() - looseEnd.distanceTo(circle.center());
        double chordError = circle.radius() * (1 - Math.cos(step / 2));
        return share > 0 && share < 1.01 && depth >= -tolerance && depth <= chordError + tolerance;
    }

    /** Returns where the circles or lines of two pieces meet near a point, by Newton's method. */
    private Vec2 meeting(Vec2 near, Piece first, Piece second) {
        Vec2 at = near;
        for (int round = 0; round < 3; round++) {
            Vec2 m = normal(first, at);
            Vec2 n = normal(second, at);
            if (Math.abs(m.cross(n)) < 0.2) {
                return foot(first.circle() != null ? first : second, near);
            }
            double a = m.dot(foot(first, at).minus(at));
            double b = n.dot(foot(second, at).minus(at));
            at = at.plus(new Vec2(a * n.y() - b * m.y(), b * m.x() - a * n.x()).times(1 / m.cross(n)));
        }
        return at.isFinite() ? at : near;
    }

    private Vec2 foot(Piece piece, Vec2 near) {
        Circle circle = piece.circle();
        return circle != null ? circle.nearestTo(near) : points.get(piece.from());
    }

    private Vec2 normal(Piece piece, Vec2 near) {
        Circle circle = piece.circle();
        Vec2 along = points.get(piece.to()).minus(points.get(piece.from()));
        Vec2 normal = circle != null ? near.minus(circle.center()) : new Vec2(-along.y(), along.x());
        return normal.times(1 / Math.max(normal.length(), Double.MIN_NORMAL));
    }

    private double bulge(Piece piece, Vec2 from, Vec2 to) {
        Circle circle = piece.circle();
        if (circle == null) {
            return 0;
        }
        double sweep = piece.sweep()
                + circle.angleBetween(from, points.get(piece.from()))
                + circle.angleBetween(points.get(piece.to()), to);
        return Math.tan(Math.copySign(Math.min(Math.abs(sweep), 2 * Math.PI - 1e-6), sweep) / 4);
    }
}
