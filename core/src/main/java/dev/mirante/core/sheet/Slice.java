package dev.mirante.core.sheet;

import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.section.Contours;
import dev.mirante.math.Box;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.slf4j.LoggerFactory;

/**
 * The closed contours in which a plane cuts a scene, at full size and with nothing else, for a laser cutter or a mill.
 * Bodies that overlap or touch have one contour. A slice is immutable, and draws any number of scenes:
 *
 * <pre>{@code
 * engine.save(Slice.at(Plane.of(0, 0, 1, -3)).draw(engine, scene), Path.of("plate.dxf"));
 * }</pre>
 *
 * <p>The files have the model's coordinates: x and y for a plane across z, x and z for one across y, and y and z for one
 * across x. A leaning plane has the nearest of these pairs, turned into it.
 */
public final class Slice {
    /** A thousandth of an inch or less, which cutters take for a line to cut and not to engrave. */
    private static final Pen HAIRLINE = Pen.of(Color.BLACK, 0.025);

    private static final double MARGIN = 1;

    private final Plane plane;
    private final OptionalDouble unit;

    private Slice(Plane plane, OptionalDouble unit) {
        this.plane = plane;
        this.unit = unit;
    }

    /**
     * Returns the slice in a plane of the world. Where faces lie in the plane, it is taken just on the positive side, or
     * on the other if nothing is there.
     */
    public static Slice at(Plane plane) {
        return new Slice(plane, OptionalDouble.empty());
    }

    /** Returns this slice for models in a unit, such as 25.4 for inches, instead of the scene's own or else millimetres. */
    public Slice withUnitInMillimeters(double length) {
        return new Slice(plane, OptionalDouble.of(Checks.within("unit", length, 1e-12, 1e12)));
    }

    /**
     * Draws the contours {@linkplain Drawing#withArcs with arcs}, in millimetres, on a page that just holds them. Holes
     * come before the outlines around them, which is the order to cut them in.
     *
     * @throws IllegalArgumentException if the plane misses the scene
     * @throws MiranteException if it cuts only open surfaces
     */
    public Drawing draw(Mirante engine, Scene scene) {
        return engine.watch(() -> draw(contoursOf(scene), Figures.unitOf(scene, unit)));
    }

    private List<List<Vec2>> contoursOf(Scene scene) {
        Vec3 n = plane.normal();
        Vec3 size = n.max(n.negated());
        boolean acrossZ = size.z() >= Math.max(size.x(), size.y());
        Vec3 first = acrossZ || size.y() >= size.x() ? Vec3.X : Vec3.Y;
        Vec3 right = first.minus(n.times(n.dot(first))).normalized();
        Vec3 up = n.cross(right).times(Math.signum(n.cross(right).dot(acrossZ ? Vec3.Y : Vec3.Z)));
        Contours contours = Contours.of(scene, plane, right, up);
        if (contours.loops().isEmpty() && !contours.isOpen()) {
            contours = Contours.of(scene, plane.flipped(), right, up);
        }
        if (contours.loops().isEmpty() && contours.isOpen()) {
            throw new MiranteException("the plane cuts only open surfaces, which have no closed contours");
        }
        if (contours.loops().isEmpty()) {
            Box bounds = scene.bounds();
            throw new IllegalArgumentException("the plane cuts no solid"
                    + (bounds.isEmpty() ? "" : ": the model reaches from " + bounds.min() + " to " + bounds.max()));
        }
        if (contours.isOpen()) {
            LoggerFactory.getLogger(Slice.class).warn("the plane also cuts open surfaces, which the slice leaves out");
        }
        return contours.loops();
    }

    private static Drawing draw(List<List<Vec2>> loops, double unit) {
        Area all = Area.around(loops.stream().flatMap(List::stream).toList());
        Vec2 corner = new Vec2(all.left() - MARGIN / unit, all.top() - MARGIN / unit);
        double height = all.height() * unit + 2 * MARGIN;
        List<Polyline> lines = loops.stream()
                .map(loop -> Map.entry(Area.around(loop), loop))
                .sorted(Comparator.comparingDouble(
                        loop -> (float) (loop.getKey().width() + loop.getKey().height())))
                .map(loop -> Polyline.of(Layer.VISIBLE, HAIRLINE, loop.getValue())
                        .mapped(p -> new Vec2((p.x() - corner.x()) * unit, height - (p.y() - corner.y()) * unit)))
                .toList();
        return Drawing.of(all.width() * unit + 2 * MARGIN, height, Drawing.Unit.MILLIMETER)
                .withLines(lines)
                .withCoordinates(new Drawing.Coordinates(corner, unit));
    }
}
