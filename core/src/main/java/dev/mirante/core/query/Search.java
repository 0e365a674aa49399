package dev.mirante.core.query;

import dev.mirante.geometry.BvhRay;
import dev.mirante.math.Ray;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One question: a walk along a ray through a scene's parts, and through the primitives of each part that it meets. */
abstract class Search {
    final RaySpace space;

    /** How far along the ray an answer may still lie. */
    double reach;

    private final Predicate<Placed> filter;
    private final BvhRay throughMesh = new BvhRay(this::visitPrimitive);
    private @Nullable Placed current;
    private int currentOrder;
    private boolean shown;
    private @Nullable Contact best;
    private int bestOrder;
    private double bestRank = Double.POSITIVE_INFINITY;

    Search(Ray ray, double reach, Predicate<Placed> filter) {
        this.space = new RaySpace(ray);
        this.reach = reach;
        this.filter = filter;
    }

    /** Returns how far from the ray a primitive of a part may lie and be met, or less than 0 to pass over the part. */
    abstract double radiusAt(Placed placed);

    /** Tests a primitive that {@link #space} shows, and {@link #offer offers} what it finds. */
    abstract void test(Placed placed, int primitive);

    /** Returns the best contact among the parts that come within a radius of the ray. */
    final Optional<Contact> run(SceneTree scene, double radius) {
        BvhRay throughScene = new BvhRay(order -> visitPart(scene.parts.get(order), order));
        double margin = radius + Placed.BOX_MARGIN * space.originSize;
        for (int axis = 0; axis < 3; axis++) {
            throughScene.aim(
                    axis, space.ray.origin().get(axis), space.ray.direction().get(axis), margin);
        }
        throughScene.walk(scene.tree, reach);
        return Optional.ofNullable(best);
    }

    /** Keeps a contact if its rank is the least so far. Of equals the first in the scene wins, as in a picture. */
    final void offer(Contact contact, double rank) {
        if (rank < bestRank - space.slack || (rank <= bestRank + space.slack && precedesBest(contact))) {
            best = contact;
            bestOrder = currentOrder;
            bestRank = rank;
        }
    }

    /** Offers a contact by its distance, and looks no farther than that from now on. */
    final void offerNearest(Contact contact) {
        offer(contact, contact.distance());
        reach = Math.min(reach, contact.distance() + space.slack);
    }

    private boolean precedesBest(Contact contact) {
        return best == null
                || currentOrder < bestOrder
                || (currentOrder == bestOrder && contact.primitive() < best.primitive());
    }

    private double visitPart(Placed placed, int order) {
        double radius = radiusAt(placed);
        if (radius >= 0 && filter.test(placed)) {
            current = placed;
            currentOrder = order;
            shown = false;
            placed.walk(throughMesh, space.ray, radius + Placed.BOX_MARGIN * space.originSize, reach);
        }
        return reach;
    }

    private double visitPrimitive(int primitive) {
        Placed placed = Objects.requireNonNull(current);
        // Most parts are left without a single primitive being tested.
        if (!shown) {
            space.show(placed);
            shown = true;
        }
        test(placed, primitive);
        return reach;
    }
}
