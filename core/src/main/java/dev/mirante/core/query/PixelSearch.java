package dev.mirante.core.query;

import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The search for what a picture shows at a pixel's centre. It follows the rules by which ids are drawn. */
final class PixelSearch extends Search {
    private final Beam beam;
    private final RenderOptions options;

    /** Half a line's width and half a point's side, in pixels. */
    private final double lineRadius;

    private final double pointRadius;

    PixelSearch(Beam beam, RenderOptions options, Predicate<Placed> filter) {
        super(beam.ray, beam.reach, filter);
        this.beam = beam;
        this.options = options;
        lineRadius = Math.max(1, options.lineWidth()) / 2;
        pointRadius = options.pointSize() / 2;
    }

    Optional<Contact> run(SceneTree scene) {
        double widest = 0;
        for (Placed placed : scene.marks) {
            widest = Math.max(widest, radiusAt(placed));
        }
        return run(scene, widest).map(beam::centered);
    }

    @Override
    double radiusAt(Placed placed) {
        if (placed.mesh().primitive() == Mesh.Primitive.TRIANGLES) {
            return 0;
        }
        // Twice the width also covers the lift, and a mark that is nearer the axis and so deeper than the ray.
        double farthest = Math.max(0, Math.min(reach, placed.farthestAlong(beam.ray)));
        return 2 * (Math.max(lineRadius, pointRadius) + 1) * beam.spreadAt(farthest);
    }

    @Override
    void test(Placed placed, int primitive) {
        switch (placed.mesh().primitive()) {
            case TRIANGLES -> testTriangle(placed, primitive);
            case LINES -> testSegment(placed, primitive);
            case POINTS -> testPoint(placed, primitive);
        }
    }

    private void testTriangle(Placed placed, int triangle) {
        Contact contact = Piercing.find(space, placed, triangle, reach);
        if (contact == null || isCulled(contact)) {
            return;
        }
        draw(contact, contact.distance(), Opacity.varies(placed.part.material()) ? beam.steps(contact) : List.of());
    }

    private boolean isCulled(Contact contact) {
        boolean front = contact.front().dot(beam.ray.direction()) < 0;
        return switch (options.cull()) {
            case AUTO -> !front && !contact.placed().part.material().isTwoSided();
            case BACK -> !front;
            case FRONT -> front;
            case NONE -> false;
        };
    }

    /** A segment is drawn as a rectangle. Homogeneous coordinates need no clipping for an end behind the eye. */
    private void testSegment(Placed placed, int segment) {
        Vec3 from = beam.inPixels(corner(segment, 0));
        Vec3 to = beam.inPixels(corner(segment, 1));
        Vec3 line = from.cross(to);
        double fromAlong = from.x() * line.y() - from.y() * line.x();
        double toAlong = to.x() * line.y() - to.y() * line.x();
        double share = fromAlong / (fromAlong - toAlong);
        if (Math.abs(line.z()) <= lineRadius * Math.hypot(line.x(), line.y())
                && share >= 0
                && share <= 1
                && from.lerp(to, share).z() > 0) {
            drawMark(new Contact(placed, segment, 0, new Vec3(1 - share, share, 0)));
        }
    }

    private void testPoint(Placed placed, int point) {
        Vec3 at = beam.inPixels(corner(point, 0));
        if (Math.max(Math.abs(at.x()), Math.abs(at.y())) < pointRadius * at.z()) {
            drawMark(new Contact(placed, point, 0, Vec3.X));
        }
    }

    private void drawMark(Contact place) {
        double distance = beam.distanceLevelWith(place.point());
        if (distance >= 0 && distance <= beam.reach) {
            Contact contact = new Contact(place.placed(), place.primitive(), distance, place.weights());
            draw(contact, distance - beam.liftAt(distance), List.of());
        }
    }

    private void draw(Contact contact, double drawnAt, List<Vec3> steps) {
        if (Opacity.isHole(contact, steps)) {
            return;
        }
        // Styles that show only lines take their ids from a depth buffer.
        if (options.visibility() == Visibility.PAINTER
                && (options.style() == Style.SHADED || options.style() == Style.EDGES)) {
            double share = 1.0 / contact.placed().mesh().primitive().vertexCount();
            offer(
                    contact,
                    beam.distanceLevelWith(
                            contact.at(new Vec3(share, share, share)).point()));
        } else {
            offer(contact, drawnAt);
            reach = Math.min(reach, contact.distance() + space.slack);
        }
    }

    private Vec3 corner(int primitive, int corner) {
        return space.toWorld(space.corner(primitive, corner));
    }
}
