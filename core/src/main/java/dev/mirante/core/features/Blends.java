package dev.mirante.core.features;

import dev.mirante.core.features.Facets.Hinge;
import dev.mirante.core.features.Features.Blend;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.Circle;
import dev.mirante.geometry.Junctions;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fillets at the ends of cylinders. However such a torus is cut into triangles, its vertices lie on one circle
 * when they are turned about the cylinder's axis into one plane.
 */
final class Blends {
    /** Any three points lie on a circle. */
    private static final int FEWEST_RINGS = 4;

    private final @Nullable Round[] owners;
    private final Facets facets;
    private final BitSet visited = new BitSet();

    private Blends(@Nullable Round[] owners, Facets facets) {
        this.owners = owners;
        this.facets = facets;
    }

    /** A hole is as deep as its fillets reach, so concave cylinders are lengthened by theirs. */
    static List<Blend> find(List<Round> rounds, @Nullable Round[] owners, Facets facets) {
        Blends finder = new Blends(owners, facets);
        List<Blend> blends = new ArrayList<>();
        for (Round round : rounds) {
            if (!round.isBand && round.cone.slope() == 0) {
                finder.beyond(round, round.bottom).ifPresent(blends::add);
                finder.beyond(round, round.top).ifPresent(blends::add);
            }
        }
        return blends;
    }

    private Optional<Blend> beyond(Round round, Round.End end) {
        Cone line = round.cone;
        List<Integer> members = spread(end.onward, line.axis());
        double slack = 10 * facets.tolerance();
        Junctions rings = new Junctions(16, slack);
        List<Vec2> profile = new ArrayList<>();
        for (int facet : members) {
            Cancellation.check();
            for (Vec3 corner : facets.corners(facet)) {
                Vec2 point = new Vec2(line.offset(corner).length(), line.height(corner));
                if (rings.add(point.x(), point.y()) == profile.size()) {
                    profile.add(point);
                }
            }
        }
        Circle circle =
                profile.size() < FEWEST_RINGS ? null : Circle.fit(profile).orElse(null);
        if (circle == null || circle.deviation(profile) > slack / 3) {
            return Optional.empty();
        }
        if (round.isConcave) {
            profile.forEach(point -> {
                round.low = Math.min(round.low, point.y());
                round.high = Math.max(round.high, point.y());
            });
        }
        Vec2 middle = profile.stream()
                .reduce(Vec2.ZERO, Vec2::plus)
                .times(1.0 / profile.size())
                .minus(circle.center());
        double distance =
                Math.abs(circle.center().x()) <= slack ? 0 : circle.center().x();
        boolean concave = round.isConcave == (circle.center().x() < line.radius());
        return Optional.of(new Blend(
                line.at(circle.center().y()),
                line.axis(),
                distance,
                circle.radius(),
                middle,
                Sector.of(round.degrees, line.axis()),
                concave));
    }

    /** Returns the facets that are smoothly joined to some, up to the next cylinder, cone or face across the axis. */
    private List<Integer> spread(List<Integer> first, Vec3 axis) {
        List<Integer> members = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(first);
        while (!waiting.isEmpty()) {
            int facet = waiting.remove();
            Round owner = owners[facet];
            if (!visited.get(facet)
                    && (owner == null || owner.isBand)
                    && facets.normal(facet).cross(axis).length() > 2e-3) {
                Cancellation.check();
                visited.set(facet);
                members.add(facet);
                facets.hinges(facet).stream().filter(Hinge::isSmooth).forEach(hinge -> waiting.add(hinge.other()));
            }
        }
        return members;
    }
}
