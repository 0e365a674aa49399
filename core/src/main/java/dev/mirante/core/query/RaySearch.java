package dev.mirante.core.query;

import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Ray;
import java.util.List;
import java.util.function.Predicate;

/** The search for the nearest triangle that a ray meets, or for any. */
final class RaySearch extends Search {
    private final boolean cutOuts;
    private final boolean anyWillDo;

    RaySearch(Ray ray, double reach, Predicate<Placed> filter, boolean cutOuts, boolean anyWillDo) {
        super(ray, reach, filter);
        this.cutOuts = cutOuts;
        this.anyWillDo = anyWillDo;
    }

    @Override
    double radiusAt(Placed placed) {
        return placed.mesh().primitive() == Mesh.Primitive.TRIANGLES ? 0 : -1;
    }

    @Override
    void test(Placed placed, int triangle) {
        Contact contact = Piercing.find(space, placed, triangle, reach);
        if (contact != null && !(cutOuts && Opacity.isHole(contact, List.of()))) {
            offerNearest(contact);
            if (anyWillDo) {
                reach = -1;
            }
        }
    }
}
