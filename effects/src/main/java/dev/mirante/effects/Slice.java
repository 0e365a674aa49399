package dev.mirante.effects;

import dev.mirante.core.effect.Pixel;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import java.util.List;

/**
 * A plane through a pixel's line of sight. Angles in it count from the way to the viewer, to either side, and are known
 * by their cosines.
 *
 * @param points the picture's positions, and 1 where there is a surface
 * @param along the unit direction in the plane that is square to the line of sight
 * @param columns with the rows, the unit step in the picture that stays in the plane
 */
record Slice(Pixel pixel, Image points, Triple toViewer, Triple along, Scalar columns, Scalar rows) {
    /** How thick a surface is taken to be, as a share of its distance from the point that it may hide. */
    private static final double THICKNESS = 0.8;

    /** Returns the slice at an angle about the line of sight, under any projection. */
    static Slice through(Pixel pixel, Scalar depth, Image points, Scalar cos, Scalar sin) {
        Triple toViewer = pixel.positionAt(Scalar.ZERO)
                .minus(pixel.positionAt(pixel.sceneSize()))
                .normalized();
        Triple right = stepAcross(pixel, depth, toViewer, points.width(), true);
        Triple down = stepAcross(pixel, depth, toViewer, points.height(), false);
        Triple first = right.normalized();
        Triple along = first.times(cos).plus(toViewer.cross(first).times(sin));
        // Cramer's rule for along = columns · right + rows · down, but for a positive factor.
        Scalar turn = right.cross(down).dot(toViewer).sign();
        Scalar columns = along.dot(down.cross(toViewer));
        Scalar rows = along.dot(toViewer.cross(right));
        Scalar scale =
                turn.over(columns.squared().plus(rows.squared()).plus(1e-12).sqrt());
        return new Slice(pixel, points, toViewer, along, columns.times(scale), rows.times(scale));
    }

    /** Returns the way to the next pixel, square to the line of sight and of a length near 1. It is taken inwards. */
    private static Triple stepAcross(Pixel pixel, Scalar depth, Triple toViewer, int side, boolean across) {
        Scalar inwards =
                Scalar.of(side / 2.0).minus(across ? pixel.x() : pixel.y()).sign();
        Pixel next = across
                ? pixel.at(pixel.x().plus(inwards), pixel.y())
                : pixel.at(pixel.x(), pixel.y().plus(inwards));
        Triple step = next.positionAt(depth).minus(pixel.positionAt(depth)).times(inwards.over(pixel.sizeAt(depth)));
        return step.minus(toViewer.times(step.dot(toViewer)));
    }

    /** Returns the angle at which the pixel's own surface ends the view to one side, 1 or -1. */
    Scalar tangentPlane(int side) {
        Scalar lean = pixel.normal().dot(along);
        return lean.times(-side)
                .over(lean.squared().plus(facing().squared()).plus(1e-12).sqrt());
    }

    /**
     * Returns the angles between which the surface some pixels to one side hides the view: that of its back, and of its
     * front. It is taken to be thick in proportion to its distance, and sinks as that nears a reach.
     */
    List<Scalar> arcAt(int side, Scalar pixels, Scalar reach) {
        Scalar x = pixel.x().plus(columns.times(side).times(pixels));
        Scalar y = pixel.y().plus(rows.times(side).times(pixels));
        List<Scalar> there = points.nearest(x, y);
        Triple offset = Triple.from(there::get).minus(Triple.from(points.nearest(pixel.x(), pixel.y())::get));
        Scalar distance = offset.dot(offset).plus(1e-30).sqrt();
        // What is barely above the tangent plane is the same surface: a facet, or a pixel's centre off the slice.
        Scalar above =
                offset.dot(pixel.normal()).over(distance).times(8).minus(0.8).saturated();
        Scalar near = distance.over(reach).oneMinus().times(2).saturated();
        Scalar front = offset.dot(toViewer).over(distance);
        Scalar back = front.minus(THICKNESS)
                .over(front.times(-2 * THICKNESS)
                        .plus(1 + THICKNESS * THICKNESS)
                        .sqrt());
        return List.of(back, tangentPlane(side).mix(front, above.times(near).times(there.get(3))));
    }

    /** Returns the pixel some way to one side. */
    Pixel pixelAt(int side, Scalar pixels) {
        return pixel.at(
                pixel.x().plus(columns.times(side).times(pixels)),
                pixel.y().plus(rows.times(side).times(pixels)));
    }

    /** Returns a direction between two angles to one side. */
    Triple between(int side, Scalar one, Scalar other) {
        Scalar sines = one.squared()
                .oneMinus()
                .positive()
                .sqrt()
                .plus(other.squared().oneMinus().positive().sqrt());
        return toViewer.times(one.plus(other)).plus(along.times(sines.times(side)));
    }

    /** Returns the integral, from the way to the viewer up to an angle, of the cosine to the normal times the sine. */
    Scalar lightUpTo(int side, Scalar cosine) {
        Scalar sineSquared = cosine.squared().oneMinus().positive();
        Scalar sine = sineSquared.sqrt();
        Scalar lean = pixel.normal().dot(along).times(side);
        return facing().times(sineSquared).plus(lean.times(sine.atan2(cosine).minus(sine.times(cosine))));
    }

    private Scalar facing() {
        return pixel.normal().dot(toViewer).positive();
    }
}
