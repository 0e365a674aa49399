package dev.mirante.backend.svg;

import dev.mirante.backend.svg.Piercings.Contact;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Judges the places where an edge of one surface lies along an edge of another. No pair of triangles can tell whether
 * the surfaces cross there or only touch, as a shaft does in its bore: it takes both faces of each edge.
 */
final class EdgeContacts {
    private record Edges(long first, long second) {}

    private final Triangles triangles;
    private final PictureSpace space;

    private EdgeContacts(Triangles triangles, PictureSpace space) {
        this.triangles = triangles;
        this.space = space;
    }

    /** Leaves out the contacts along two edges at which the surfaces do not cross. */
    static List<Contact> keepCrossings(List<Contact> contacts, Triangles triangles, PictureSpace space) {
        EdgeContacts judge = new EdgeContacts(triangles, space);
        List<Contact> kept = new ArrayList<>();
        Map<Edges, List<Contact>> byEdges = new LinkedHashMap<>();
        for (Contact contact : contacts) {
            Cancellation.check();
            if (contact.isAlongTwoSides()) {
                long a = judge.edgeOf(contact.first());
                long b = judge.edgeOf(contact.second());
                byEdges.computeIfAbsent(new Edges(Math.min(a, b), Math.max(a, b)), edges -> new ArrayList<>(4))
                        .add(a < b ? contact : contact.swapped());
            } else {
                kept.add(contact);
            }
        }
        for (List<Contact> group : byEdges.values()) {
            if (group.size() == 4 && judge.cross(group)) {
                kept.add(group.get(0));
            }
        }
        return kept;
    }

    private long edgeOf(int side) {
        int a = triangles.vertex(side / 3, (side + 1) % 3);
        int b = triangles.vertex(side / 3, (side + 2) % 3);
        return ((long) Math.min(a, b) << 32) | Math.max(a, b);
    }

    /** Returns whether the faces of the two edges come in turn on the way round their common line. */
    private boolean cross(List<Contact> group) {
        Stretch line = group.get(0).line();
        double[] first = group.stream()
                .mapToInt(Contact::first)
                .distinct()
                .mapToDouble(side -> bearing(side, line))
                .sorted()
                .toArray();
        long between = group.stream()
                .mapToInt(Contact::second)
                .distinct()
                .mapToDouble(side -> bearing(side, line))
                .filter(bearing -> bearing > first[0] && bearing < first[first.length - 1])
                .count();
        return between == 1;
    }

    /** Returns the angle about a line at which a side's triangle stands out from it. */
    private double bearing(int side, Stretch line) {
        double scale = space.depthScaleAt(line.from().z());
        Vec3 axis = Piercings.deepened(line.to().minus(line.from()), scale).normalized();
        Vec3 tip = triangles.position(triangles.vertex(side / 3, side % 3));
        Vec3 out = Piercings.deepened(tip.minus(line.from()), scale);
        Vec3 zero = axis.perpendicular();
        return Math.atan2(out.dot(axis.cross(zero)), out.dot(zero));
    }
}
