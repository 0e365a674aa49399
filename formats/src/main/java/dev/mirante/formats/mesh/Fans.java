package dev.mirante.formats.mesh;

import java.util.Arrays;

/**
 * Sorts the corners at each place into fans that share a normal: faces belong together where they meet along an edge
 * that is not a crease. This is union-find, and takes linear time however many faces meet.
 */
final class Fans {
    /** cos 35°: a twelve-sided prism is round, while a 45° chamfer and an icosahedron keep their edges. */
    private static final float CREASE = 0.819f;
    /** cos 80°: a smoothing group is obeyed, short of rounding off the boxes that exporters put in one. */
    private static final float CREASE_IN_GROUP = 0.174f;
    /** cos 0.25°, which is about what rounding does to the normals of one plane. */
    private static final float COPLANAR = 0.99999f;

    private final int[] places;
    private final FaceNormals faces;
    private final Ints groups;
    private final int[] fans;
    private boolean curved;
    private int count;

    /** Takes each corner's place, and each triangle's smoothing group or {@link Ints#NONE}. */
    Fans(int[] places, int placeCount, FaceNormals faces, Ints groups) {
        this.places = places;
        this.faces = faces;
        this.groups = groups;
        fans = new int[places.length];
        joinAroundEachPlace(placeCount);
        number();
    }

    /** Returns whether any fan is not flat. */
    boolean isCurved() {
        return curved;
    }

    int count() {
        return count;
    }

    /** Returns the number of each corner's fan. */
    int[] byCorner() {
        return fans;
    }

    private void joinAroundEachPlace(int placeCount) {
        int[] firstCorner = none(placeCount);
        // Until a corner's place has its turn, its slot links it to the next corner there; then it names its parent.
        for (int corner = places.length - 1; corner >= 0; corner--) {
            Limit.checkTime(corner);
            fans[corner] = firstCorner[places[corner]];
            firstCorner[places[corner]] = corner;
        }
        int[] earliest = none(placeCount);
        int[] latest = none(placeCount);
        for (int corner : firstCorner) {
            joinFrom(corner, earliest, latest);
        }
    }

    /** The arrays hold, for each far end of an edge, the first and last corner here that was seen to have that edge. */
    private void joinFrom(int firstCorner, int[] earliest, int[] latest) {
        for (int corner = firstCorner, next; corner != Ints.NONE; corner = next) {
            Limit.checkTime(corner);
            next = fans[corner];
            fans[corner] = corner;
            int k = corner % 3;
            meet(corner, places[k == 2 ? corner - 2 : corner + 1], earliest, latest);
            meet(corner, places[k == 0 ? corner + 2 : corner - 1], earliest, latest);
        }
    }

    private void meet(int corner, int farEnd, int[] earliest, int[] latest) {
        int first = earliest[farEnd];
        if (first == Ints.NONE || places[first] != places[corner]) {
            earliest[farEnd] = corner;
        } else if (!join(corner, first) && latest[farEnd] != first) {
            join(corner, latest[farEnd]);
        }
        latest[farEnd] = corner;
    }

    private boolean join(int corner, int other) {
        int group = groups.get(corner / 3);
        float cosine = faces.cosine(corner / 3, other / 3);
        if (group == Geometry.FLAT
                || group != groups.get(other / 3)
                || cosine < (group == Ints.NONE ? CREASE : CREASE_IN_GROUP)) {
            return false;
        }
        curved |= cosine < COPLANAR;
        int a = root(corner);
        int b = root(other);
        fans[Math.max(a, b)] = Math.min(a, b);
        return true;
    }

    private int root(int corner) {
        int at = corner;
        while (fans[at] != at) {
            fans[at] = fans[fans[at]];
            at = fans[at];
        }
        return at;
    }

    /** A parent always comes before its child, and so already has its number. */
    private void number() {
        for (int corner = 0; corner < fans.length; corner++) {
            Limit.checkTime(corner);
            fans[corner] = fans[corner] == corner ? count++ : fans[fans[corner]];
        }
    }

    private static int[] none(int length) {
        int[] array = new int[length];
        Arrays.fill(array, Ints.NONE);
        return array;
    }
}
