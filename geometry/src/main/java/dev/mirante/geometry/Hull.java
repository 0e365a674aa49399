package dev.mirante.geometry;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A convex polygon of a few corners that holds some points. It may be a segment or a point. */
public final class Hull {
    private static final int MOST_CORNERS = 8;

    private final Vec2[] corners;

    private Hull(List<Vec2> corners) {
        this.corners = corners.toArray(Vec2[]::new);
    }

    /** Takes the convex hull (Andrew, 1979), and widens it as little as it can until it has few corners. */
    static Hull around(List<Vec2> points) {
        points.sort((a, b) -> a.x() != b.x() ? Double.compare(a.x(), b.x()) : Double.compare(a.y(), b.y()));
        List<Vec2> hull = new ArrayList<>();
        for (int pass = 0; pass < 2; pass++) {
            int floor = hull.size() + 1;
            for (int i = 0; i < points.size(); i++) {
                Vec2 p = points.get(pass == 0 ? i : points.size() - 1 - i);
                for (int n = hull.size(); n > floor && turn(hull.get(n - 2), hull.get(n - 1), p) <= 0; n--) {
                    hull.remove(n - 1);
                }
                hull.add(p);
            }
            hull.remove(hull.size() - 1);
        }
        boolean widened = true;
        while (widened && hull.size() > MOST_CORNERS) {
            widened = dropCheapestSide(hull);
        }
        return new Hull(hull);
    }

    private static double turn(Vec2 a, Vec2 b, Vec2 c) {
        return b.minus(a).cross(c.minus(a));
    }

    /** Carries a side's neighbours on until they meet. */
    private static boolean dropCheapestSide(List<Vec2> hull) {
        int n = hull.size();
        int best = -1;
        Vec2 tip = Vec2.ZERO;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            Vec2 in = hull.get(i).minus(hull.get((i + n - 1) % n));
            Vec2 side = hull.get((i + 1) % n).minus(hull.get(i));
            Vec2 out = hull.get((i + 2) % n).minus(hull.get((i + 1) % n));
            double share = side.cross(out) / in.cross(out);
            double added = Math.abs(share * in.cross(side));
            if (in.cross(out) > 1e-9 * in.length() * out.length() && share >= 0 && added < least) {
                least = added;
                best = i;
                tip = hull.get(i).plus(in.times(share));
            }
        }
        if (best >= 0) {
            hull.set(best, tip);
            hull.remove((best + 1) % n);
        }
        return best >= 0;
    }

    /** Returns the corners, from x towards y. */
    public List<Vec2> corners() {
        return Arrays.asList(corners);
    }

    public double area() {
        double twice = 0;
        for (int i = 2; i < corners.length; i++) {
            twice += turn(corners[0], corners[i - 1], corners[i]);
        }
        return twice / 2;
    }

    /** Finds the stretch of a segment that comes within a margin of this hull, and returns whether there is one. */
    boolean span(Ruler line, double margin, Hulls.Span span) {
        span.left = false;
        span.right = false;
        double start = Double.POSITIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        Vec2 last = corners[corners.length - 1];
        double u0 = line.along(last.x(), last.y());
        double h0 = line.across(last.x(), last.y());
        for (Vec2 corner : corners) {
            double u1 = line.along(corner.x(), corner.y());
            double h1 = line.across(corner.x(), corner.y());
            span.left |= h1 > margin / 2;
            span.right |= h1 < -margin / 2;
            if (Math.min(h0, h1) <= margin && Math.max(h0, h1) >= -margin) {
                double a = Math.abs(h0) <= margin ? u0 : u0 + (u1 - u0) * (Math.copySign(margin, h0) - h0) / (h1 - h0);
                double b = Math.abs(h1) <= margin ? u1 : u0 + (u1 - u0) * (Math.copySign(margin, h1) - h0) / (h1 - h0);
                start = Math.min(start, Math.min(a, b));
                end = Math.max(end, Math.max(a, b));
            }
            u0 = u1;
            h0 = h1;
        }
        span.start = Math.max(start, 0);
        span.end = Math.min(end, line.length());
        return span.start <= span.end;
    }

    /** Returns whether another hull lies beyond a side of this one, by a margin or touching it with one corner. */
    boolean shutsOut(Hull other, double margin, boolean mayTouch) {
        Vec2 from = corners[corners.length - 1];
        for (Vec2 to : corners) {
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double reach = margin * Math.sqrt(dx * dx + dy * dy);
            int near = 0;
            for (int i = 0; i < other.corners.length && near < 2; i++) {
                double inside = dx * (other.corners[i].y() - from.y()) - dy * (other.corners[i].x() - from.x());
                near += inside < -reach ? 0 : mayTouch && inside <= 1e-3 * reach ? 1 : 2;
            }
            if (near < 2 && reach > 0) {
                return true;
            }
            from = to;
        }
        return false;
    }
}
