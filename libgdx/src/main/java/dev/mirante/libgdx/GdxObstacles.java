package dev.mirante.libgdx;

import static dev.mirante.libgdx.GdxVectors.toGdx;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Ray;
import dev.mirante.camera.rig.Obstacles;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;

/**
 * Makes a rig's obstacles of libGDX's ray tests.
 *
 * <pre>{@code
 * rig.setObstacles(GdxObstacles.of((ray, hit) -> Intersector.intersectRayTriangles(ray, level, hit)));
 * }</pre>
 */
public final class GdxObstacles {
    private GdxObstacles() {}

    /**
     * Returns the obstacles that a test finds. It has the form of those in {@link Intersector}: it returns whether a
     * ray hits anything, and if so puts the nearest point in the vector.
     */
    public static Obstacles of(BiPredicate<Ray, Vector3> test) {
        return ray -> {
            Vector3 origin = toGdx(ray.origin());
            Vector3 hit = new Vector3();
            return test.test(new Ray(origin, toGdx(ray.direction())), hit)
                    ? OptionalDouble.of(hit.dst(origin))
                    : OptionalDouble.empty();
        };
    }

    /** Returns some boxes as obstacles. They are read for each ray, so they may move, come and go. */
    public static Obstacles ofBoxes(Iterable<BoundingBox> boxes) {
        return of((ray, nearest) -> {
            Vector3 hit = new Vector3();
            boolean found = false;
            for (BoundingBox box : boxes) {
                if (Intersector.intersectRayBounds(ray, box, hit)
                        && (!found || hit.dst2(ray.origin) < nearest.dst2(ray.origin))) {
                    nearest.set(hit);
                    found = true;
                }
            }
            return found;
        });
    }
}
