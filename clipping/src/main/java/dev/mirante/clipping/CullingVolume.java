package dev.mirante.clipping;

import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.List;

/**
 * A convex volume that accepts and rejects bounding boxes without clipping them. Its planes are read from a matrix's
 * rows (Gribb and Hartmann, 2001), so parallel, oblique and infinite projections need no special case.
 *
 * <pre>{@code
 * CullingVolume volume = CullingVolume.of(clipFromEye.times(eyeFromWorld));
 * boolean draw = volume.classify(bounds) != Containment.OUTSIDE;
 * }</pre>
 */
public final class CullingVolume {
    /** Boxes per block of {@link #cull}: few enough to stay in the cache from one plane to the next. */
    private static final int BLOCK = 1024;

    private final List<Vec4> planes;

    private CullingVolume(List<Vec4> planes) {
        this.planes = planes;
    }

    /** Returns the view volume in the space that a matrix takes to clip coordinates. */
    public static CullingVolume of(Mat4 clipFromSpace) {
        Mat4 transposed = clipFromSpace.transposed();
        Vec4[] planes = new Vec4[ClipPlanes.VIEW_VOLUME.size()];
        for (int i = 0; i < planes.length; i++) {
            planes[i] = transposed.times(ClipPlanes.VIEW_VOLUME.get(i));
        }
        return new CullingVolume(List.of(planes));
    }

    /** Returns the volume that any clip planes bound, such as a frustum's and a portal's together. */
    public static CullingVolume ofPlanes(List<Vec4> planes) {
        return new CullingVolume(List.copyOf(planes));
    }

    /** Returns the clip planes, which are not of unit length. */
    public List<Vec4> planes() {
        return planes;
    }

    /** Returns whether a point is inside or on the boundary. */
    public boolean contains(Vec3 point) {
        return ClipPlanes.contain(planes, point.asPoint());
    }

    /** Returns what the region codes of a box's corners would say, from only the two that matter for each plane. */
    public Containment classify(Box box) {
        if (box.isEmpty()) {
            return Containment.OUTSIDE;
        }
        Containment result = Containment.INSIDE;
        for (Vec4 plane : planes) {
            if (cornerDistance(plane, box.max(), box.min()) < 0) {
                return Containment.OUTSIDE;
            }
            if (cornerDistance(plane, box.min(), box.max()) < 0) {
                result = Containment.CROSSING;
            }
        }
        return result;
    }

    /**
     * Returns how a ball lies.
     *
     * @throws IllegalArgumentException if the radius is negative
     */
    public Containment classify(Vec3 center, double radius) {
        if (!(radius >= 0)) {
            throw new IllegalArgumentException("radius (" + radius + ") must not be negative");
        }
        Containment result = Containment.INSIDE;
        for (Vec4 plane : planes) {
            double distance = plane.dot(center.asPoint());
            double reach = radius * plane.xyz().length();
            if (distance < -reach) {
                return Containment.OUTSIDE;
            }
            if (distance < reach) {
                result = Containment.CROSSING;
            }
        }
        return result;
    }

    /**
     * Finds the boxes that are not {@link Containment#OUTSIDE}, many times faster than one by one.
     *
     * @param boxes the boxes to test
     * @param kept receives their indices in order; it must have room for all the boxes
     * @return how many were kept
     */
    public int cull(BoxArray boxes, int[] kept) {
        if (kept.length < boxes.size()) {
            throw new IllegalArgumentException("kept has room for " + kept.length + " of " + boxes.size() + " boxes");
        }
        int count = 0;
        for (int from = 0; from < boxes.size(); from += BLOCK) {
            int to = Math.min(from + BLOCK, boxes.size());
            boxes.beginTest(from, to);
            for (int i = 0; i < planes.size(); i++) {
                boxes.test(planes.get(i), from, to);
            }
            count = boxes.collectPassed(from, to, kept, count);
        }
        return count;
    }

    private static double cornerDistance(Vec4 plane, Vec3 ifPositive, Vec3 ifNegative) {
        return plane.x() * (plane.x() >= 0 ? ifPositive : ifNegative).x()
                + plane.y() * (plane.y() >= 0 ? ifPositive : ifNegative).y()
                + plane.z() * (plane.z() >= 0 ? ifPositive : ifNegative).z()
                + plane.w();
    }
}
