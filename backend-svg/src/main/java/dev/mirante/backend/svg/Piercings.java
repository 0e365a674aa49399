package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.core.work.Cancellation;
import dev.mirante.core.work.Workers;
import dev.mirante.geometry.Bvh;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Finds the lines in which triangles pass through each other. Each of a pair meets the other's plane in a chord, and
 * the line is what the two chords share (Möller, 1997). Triangles in one plane have none. It serves one thread.
 */
final class Piercings {
    /**
     * A line that two triangles share.
     *
     * @param line the line
     * @param first the first triangle's side that the line runs along, or -1 if it crosses the triangle
     * @param second the same for the second triangle. Side 3t + k lies opposite corner k of triangle t
     */
    record Contact(Stretch line, int first, int second) {
        boolean isAlongTwoSides() {
            return first >= 0 && second >= 0;
        }

        Contact swapped() {
            return new Contact(line, /* first= */ second, /* second= */ first);
        }
    }

    /** Where a triangle meets a plane, with z in pixels, and the side that lies in the plane or -1. */
    private record Chord(Vec3 from, Vec3 to, int side) {
        Vec3 span() {
            return to.minus(from);
        }

        /** Returns the point of the chord that has come some way in a direction. */
        Vec3 at(double way, Vec3 direction) {
            return from.lerp(to, (way - from.dot(direction)) / span().dot(direction));
        }
    }

    private static final int SAMPLES = 32;
    private static final int MOST_TRIED = 2000;
    private static final int MANY = 12;

    private final Triangles triangles;
    private final PictureSpace space;
    private final double[] firstHeights = new double[3];
    private final double[] secondHeights = new double[3];

    private Piercings(Triangles triangles, PictureSpace space) {
        this.triangles = triangles;
        this.space = space;
    }

    /** Returns what is seen of the lines. Each is judged as it is found, since far more may be hidden than seen. */
    static List<Stretch> find(
            Triangles triangles,
            Crowds index,
            PictureSpace space,
            Workers workers,
            Supplier<BiConsumer<Stretch, Consumer<Stretch>>> judges) {
        Bvh tree = index.hulls().tree();
        List<Contact> contacts = workers.flatMap(tree.tasks(index::mayPierce), () -> {
            Piercings piercings = new Piercings(triangles, space);
            BiConsumer<Stretch, Consumer<Stretch>> judge = judges.get();
            return (task, found) -> {
                Consumer<Contact> sort = contact -> {
                    if (contact.isAlongTwoSides()) {
                        found.accept(contact);
                    } else {
                        inPicture(contact.line(), space)
                                .ifPresent(line -> judge.accept(line, part -> found.accept(new Contact(part, -1, -1))));
                    }
                };
                tree.pairs(task, index::mayPierce, (first, second) -> piercings.test(first, second, sort));
            };
        });
        List<Stretch> lines = new ArrayList<>();
        BiConsumer<Stretch, Consumer<Stretch>> judge = judges.get();
        for (Contact contact : EdgeContacts.keepCrossings(contacts, triangles, space)) {
            Cancellation.check();
            if (contact.isAlongTwoSides()) {
                inPicture(contact.line(), space).ifPresent(line -> judge.accept(line, lines::add));
            } else {
                lines.add(contact.line());
            }
        }
        return lines;
    }

    /** Returns whether a sample of the triangles shows each to be pierced by many. */
    static boolean abound(Triangles triangles, Crowds index, PictureSpace space) {
        Piercings piercings = new Piercings(triangles, space);
        int[] contacts = {0};
        for (int sample = 0; sample < SAMPLES && triangles.count() > 0; sample++) {
            int triangle = (int) (triangles.count() * (sample * 0.618034 % 1));
            int[] tried = {0};
            index.hulls().tree().overlapping(triangles.boxOf(triangle), other -> {
                piercings.test(triangle, other, contact -> contacts[0]++);
                return ++tried[0] < MOST_TRIED;
            });
        }
        return contacts[0] > MANY * SAMPLES;
    }

    private static Optional<Stretch> inPicture(Stretch line, PictureSpace space) {
        List<Vec3> ends = space.trim(line.from(), line.to());
        return ends.isEmpty()
                ? Optional.empty()
                : Optional.of(new Stretch(ends.get(0), ends.get(1), line.layer(), line.nodeId()))
                        .filter(part -> part.length() > space.epsilon());
    }

    private void test(int first, int second, Consumer<Contact> found) {
        int shared = sharedVertices(first, second);
        double tolerance = Math.max(triangles.tolerance(first), triangles.tolerance(second));
        if (shared < 2
                && hasChord(first, second, tolerance, firstHeights)
                && hasChord(second, first, tolerance, secondHeights)) {
            intersect(first, second, tolerance, found);
        }
    }

    private int sharedVertices(int first, int second) {
        int a = triangles.vertex(second, 0);
        int b = triangles.vertex(second, 1);
        int c = triangles.vertex(second, 2);
        int shared = 0;
        for (int corner = 0; corner < 3; corner++) {
            int vertex = triangles.vertex(first, corner);
            shared += vertex == a || vertex == b || vertex == c ? 1 : 0;
        }
        return shared;
    }

    /**
     * Measures a triangle's corners from another's plane, and returns whether it crosses that or has a side in it. A side
     * that is drawn anyway does not count, which spares solids that merely touch nearly all the work.
     */
    private boolean hasChord(int triangle, int other, double tolerance, double[] heights) {
        int above = 0;
        int below = 0;
        int apex = 0;
        for (int corner = 0; corner < 3; corner++) {
            double height = triangles.heightAbove(other, triangles.vertex(triangle, corner));
            above += height > tolerance ? 1 : 0;
            below += height < -tolerance ? 1 : 0;
            heights[corner] = Math.abs(height) > tolerance ? height : 0;
            apex = heights[corner] != 0 ? corner : apex;
        }
        return above * below > 0 || (above + below == 1 && !triangles.isDrawnOpposite(triangle, apex));
    }

    private void intersect(int first, int second, double tolerance, Consumer<Contact> found) {
        double scale = space.depthScaleAt(
                triangles.position(triangles.vertex(first, 0)).z());
        Chord p = chord(first, firstHeights, scale);
        Chord q = chord(second, secondHeights, scale);
        Vec3 span = p.span().dot(p.span()) > q.span().dot(q.span()) ? p.span() : q.span();
        Vec3 direction = span.times(1 / Math.sqrt(span.dot(span)));
        double start = Math.max(least(p, direction), least(q, direction));
        double end = -Math.max(least(p, direction.negated()), least(q, direction.negated()));
        if (!(end - start > 2 * tolerance)) {
            return;
        }
        // Where planes nearly coincide the chords need not lie on one line, and then they share nothing.
        Vec3 from = p.at(start, direction);
        Vec3 to = p.at(end, direction);
        double apart = Math.max(from.distanceTo(q.at(start, direction)), to.distanceTo(q.at(end, direction)));
        if (apart <= Math.min(8 * tolerance, (end - start) / 16)) {
            int nodeId = Math.min(triangles.nodeId(first), triangles.nodeId(second));
            Stretch line = new Stretch(deepened(from, 1 / scale), deepened(to, 1 / scale), Layer.VISIBLE, nodeId);
            found.accept(new Contact(line, p.side(), q.side()));
        }
    }

    private Chord chord(int triangle, double[] heights, double depthScale) {
        // The corner that is alone on its side of the plane, with the two others beyond it or in it.
        int apex = 0;
        while (heights[apex] == 0
                || heights[apex] * heights[(apex + 1) % 3] > 0
                || heights[apex] * heights[(apex + 2) % 3] > 0) {
            apex++;
        }
        int b = (apex + 1) % 3;
        int c = (apex + 2) % 3;
        Vec3 tip = corner(triangle, apex);
        Vec3 from = tip.lerp(corner(triangle, b), heights[apex] / (heights[apex] - heights[b]));
        Vec3 to = tip.lerp(corner(triangle, c), heights[apex] / (heights[apex] - heights[c]));
        int side = heights[b] == 0 && heights[c] == 0 ? 3 * triangle + apex : -1;
        return new Chord(deepened(from, depthScale), deepened(to, depthScale), side);
    }

    private Vec3 corner(int triangle, int corner) {
        return triangles.position(triangles.vertex(triangle, corner));
    }

    private static double least(Chord chord, Vec3 direction) {
        return Math.min(chord.from().dot(direction), chord.to().dot(direction));
    }

    static Vec3 deepened(Vec3 p, double scale) {
        return new Vec3(p.x(), p.y(), p.z() * scale);
    }
}
