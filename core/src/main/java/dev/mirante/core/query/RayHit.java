package dev.mirante.core.query;

import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;

/** Where a ray or a moving sphere met a scene. Points and directions are in the world, and lengths in its unit. */
public final class RayHit {
    private final Node node;
    private final Part part;
    private final int triangle;
    private final double distance;
    private final Vec3 point;
    private final Vec3 normal;
    private final Vec3 smoothNormal;
    private final boolean front;
    private final Vec2 uv;

    /** Describes the contact of a ray, or of a sphere of some radius that ran along it. */
    RayHit(Node node, Contact contact, Ray ray, double radius) {
        this.node = node;
        part = contact.placed().part;
        triangle = contact.primitive();
        distance = contact.distance();
        point = contact.point();
        uv = contact.uv(0);
        Vec3 back = ray.direction().negated();
        Vec3 outside = radius > 0 ? unitOr(ray.at(distance).minus(point), back) : back;
        Vec3 face = unitOr(contact.front(), back);
        front = face.dot(outside) >= 0;
        normal = radius > 0 ? outside : face.times(front ? 1 : -1);
        smoothNormal = unitOr(contact.vertexNormal(), face).times(front ? 1 : -1);
    }

    private static Vec3 unitOr(Vec3 vector, Vec3 otherwise) {
        return vector.isFinite() && !vector.equals(Vec3.ZERO) ? vector.normalized() : otherwise;
    }

    /** Returns the node that shows what was met. */
    public Node node() {
        return node;
    }

    /** Returns the mesh and material that were met. The mesh is in its pose, and for a pick, cut by any sections. */
    public Part part() {
        return part;
    }

    /** Returns the number of the triangle in the part's mesh, or that of the segment or point that was picked. */
    public int triangle() {
        return triangle;
    }

    /** Returns how far the ray, or the sphere's centre, went. */
    public double distance() {
        return distance;
    }

    /** Returns the point of the surface that was met. */
    public Vec3 point() {
        return point;
    }

    /**
     * Returns the unit normal of the triangle, on the side that the ray came from. For a sphere it points from {@link
     * #point} to the centre, which differs at edges and corners. For a line or point it points back along the ray.
     */
    public Vec3 normal() {
        return normal;
    }

    /** Returns the unit blend of the vertices' normals, or the triangle's if there are none, reversed on a back face. */
    public Vec3 smoothNormal() {
        return smoothNormal;
    }

    /** Returns whether the triangle was met on its front, which for a closed mesh means from outside. */
    public boolean isFront() {
        return front;
    }

    /** Returns the first texture coordinates at the point, before any map's transform: (0, 0) if the mesh has none. */
    public Vec2 uv() {
        return uv;
    }

    @Override
    public String toString() {
        return "RayHit[" + node + ", triangle " + triangle + ", at " + point + " after " + distance + "]";
    }
}
