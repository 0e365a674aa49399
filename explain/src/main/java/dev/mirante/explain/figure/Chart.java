package dev.mirante.explain.figure;

import dev.mirante.clipping.LiangBarsky;
import dev.mirante.explain.internal.Sides;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.ViewVolume;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A flat view of clip space in which four of the six sides are lines, which divide it into regions with codes. */
final class Chart {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final double MARGIN = 5;

    /** However small the subject, the outer regions are this many half windows from the centre at their far side. */
    private static final double LEAST_REACH = 2.2;

    /** The length of a line that surely crosses the whole panel. */
    private static final double ENDLESS = 4 * Canvas.SIDE;

    private final String description;
    private final UnaryOperator<Vec4> flatFromClip;
    private final Mat4 pageFromFlat;
    private final boolean showsEye;

    /** For each side that is seen, the plane of the page that keeps what it keeps. */
    private final Map<Integer, Vec4> sides = new TreeMap<>();

    private Chart(
            String description,
            UnaryOperator<Vec4> flatFromClip,
            Box extent,
            Map<Integer, Vec4> flatSides,
            boolean showsEye) {
        this.description = description;
        this.flatFromClip = flatFromClip;
        this.showsEye = showsEye;
        pageFromFlat = Canvas.fit(extent, MARGIN, false);
        flatSides.forEach((side, plane) -> sides.put(side, onPage(plane)));
    }

    /** Returns the view of x/w or z/w across and y/w up, which holds the images of some points. */
    static Chart divided(int across, List<Vec4> held) {
        UnaryOperator<Vec4> flat = clip -> new Vec4(clip.xyz().get(across), clip.y(), 0, clip.w());
        Box extent = Box.around(new Vec3(-LEAST_REACH, -LEAST_REACH, 0), new Vec3(LEAST_REACH, LEAST_REACH, 0));
        for (Vec4 clip : held) {
            extent = extent.including(flat.apply(clip).dividedByW());
        }
        Map<Integer, Vec4> sides = Map.of(
                2 * across,
                new Vec4(1, 0, 0, 1),
                2 * across + 1,
                new Vec4(-1, 0, 0, 1),
                2,
                new Vec4(0, 1, 0, 1),
                3,
                new Vec4(0, -1, 0, 1));
        return new Chart(AXES.get(across) + "/w across, y/w up", flat, extent, sides, false);
    }

    /**
     * Returns the view of a perspective's w across and x or y up. Nothing is divided, so lines that pass the eye stay
     * whole. Since z follows from w, the near and far planes are seen too.
     */
    static Chart undivided(int up, List<Vec4> held, ViewVolume volume) {
        UnaryOperator<Vec4> flat = clip -> new Vec4(clip.w(), clip.xyz().get(up), 0, 1);
        Vec4 w = volume.clipFromEye().row(3);
        double near = w.w() - w.z() * volume.near();
        double far = w.w() - w.z() * volume.far();
        double deepest =
                Math.max(2 * near, held.stream().mapToDouble(Vec4::w).max().orElse(0));
        double end = far < 2 * deepest ? Math.max(deepest, 1.25 * far) : deepest;
        Box extent = Box.around(new Vec3(-0.25 * end, -end, 0), new Vec3(end, end, 0));
        for (Vec4 clip : held) {
            extent = extent.including(flat.apply(clip).xyz());
        }
        Map<Integer, Vec4> sides = Map.of(
                2 * up,
                new Vec4(1, 1, 0, 0),
                2 * up + 1,
                new Vec4(1, -1, 0, 0),
                4,
                new Vec4(1, 0, 0, -near),
                5,
                new Vec4(-1, 0, 0, Math.min(far, 10 * extent.size().x())));
        return new Chart("w across, " + AXES.get(up) + " up", flat, extent, sides, true);
    }

    String description() {
        return description;
    }

    Vec4 place(Vec4 clip) {
        return pageFromFlat.times(flatFromClip.apply(clip));
    }

    /** Draws the sides, one of them stressed, and the outline of the region that they all keep. */
    void drawSides(Canvas canvas, OptionalInt stressed) {
        if (showsEye) {
            canvas.point(place(new Vec4(0, 0, 0, 0)), "eye", Pens.ORANGE);
            List<Vec4> eyePlane = endsOf(onPage(new Vec4(1, 0, 0, 0)));
            canvas.line(eyePlane.get(0), eyePlane.get(1), Pens.BEFORE).stream()
                    .max(Comparator.comparingDouble(Vec2::y))
                    .ifPresent(end -> canvas.name(Canvas.at(end), "w = 0", Pens.GRAY));
        }
        sides.forEach((side, plane) -> {
            boolean isStressed = stressed.equals(OptionalInt.of(side));
            List<Vec4> ends = endsOf(plane);
            List<Vec4> others = sides.values().stream()
                    .filter(other -> !other.equals(plane))
                    .toList();
            List<Vec2> seen = canvas.line(ends.get(0), ends.get(1), isStressed ? Pens.WINDOW : Pens.PROJECTOR);
            if (!isStressed) {
                new LiangBarsky()
                        .clip(ends.get(0), ends.get(1), others)
                        .ifPresent(kept -> canvas.line(kept.start(), kept.end(), Pens.VOLUME));
            }
            seen.stream()
                    .max(Comparator.comparingDouble(end -> end.x() - 1e-3 * end.y()))
                    .ifPresent(
                            end -> canvas.name(Canvas.at(end), Sides.name(side), isStressed ? Pens.ORANGE : Pens.BLUE));
        });
    }

    /** Writes its code in each region that has room, with an x for each bit that this view cannot tell. */
    void nameRegions(Canvas canvas) {
        Vec2 half = Lettering.halfSize(text(0)).plus(new Vec2(0.5, 0.5));
        Map<Integer, List<Vec2>> places = new TreeMap<>();
        for (double x = Canvas.AREA.min().x() + half.x(); x < Canvas.AREA.max().x() - half.x(); x++) {
            for (double y = Canvas.AREA.min().y() + half.y();
                    y < Canvas.AREA.max().y() - half.y();
                    y++) {
                Vec2 center = new Vec2(x, y);
                int code = codeAt(center);
                Vec2 other = new Vec2(half.x(), -half.y());
                if (Stream.of(half, half.negated(), other, other.negated())
                        .allMatch(corner -> codeAt(center.plus(corner)) == code)) {
                    places.computeIfAbsent(code, unused -> new ArrayList<>()).add(center);
                }
            }
        }
        places.forEach((code, centers) -> {
            Vec2 middle = centers.stream().reduce(Vec2.ZERO, Vec2::plus).times(1.0 / centers.size());
            centers.sort(Comparator.comparingDouble(middle::distanceTo));
            canvas.nameRegion(centers, text(code));
        });
    }

    private int codeAt(Vec2 point) {
        int code = 0;
        for (Map.Entry<Integer, Vec4> side : sides.entrySet()) {
            code |= side.getValue().dot(Canvas.at(point)) < 0 ? 1 << side.getKey() : 0;
        }
        return code;
    }

    private String text(int code) {
        StringBuilder bits = new StringBuilder(Sides.bits(code));
        for (int side = 0; side < Sides.COUNT; side++) {
            if (!sides.containsKey(side)) {
                bits.setCharAt(Sides.COUNT - 1 - side, 'x');
            }
        }
        return bits.toString();
    }

    /** The page is the flat view, scaled along each axis and moved. */
    private Vec4 onPage(Vec4 plane) {
        Vec3 normal = new Vec3(plane.x() / pageFromFlat.get(0, 0), plane.y() / pageFromFlat.get(1, 1), 0);
        return new Vec4(normal.x(), normal.y(), 0, plane.w() - normal.dot(pageFromFlat.translation()))
                .times(1 / normal.length());
    }

    private static List<Vec4> endsOf(Vec4 plane) {
        Vec4 foot = plane.xyz().times(-plane.w()).asPoint();
        Vec4 along = new Vec4(-plane.y(), plane.x(), 0, 0).times(ENDLESS);
        return List.of(foot.minus(along), foot.plus(along));
    }
}
