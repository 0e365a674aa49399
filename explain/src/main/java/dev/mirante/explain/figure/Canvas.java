package dev.mirante.explain.figure;

import dev.mirante.clipping.ClipPlanes;
import dev.mirante.clipping.LiangBarsky;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.scene.Color;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A panel that is being drawn. Positions are homogeneous millimetres with y down, and lines are clipped before they
 * are divided, so that what lies at infinity or behind the eye needs no care.
 */
final class Canvas {
    static final double SIDE = 90;

    /** The part between the title and the caption. */
    static final Box AREA = Box.around(new Vec3(4, 9, 0), new Vec3(SIDE - 4, 75, 0));

    /** The planes that keep what lies within {@link #AREA}. Each opposite pair also keeps w from being negative. */
    static final List<Vec4> BORDERS = List.of(
            new Vec4(1, 0, 0, -AREA.min().x()),
            new Vec4(-1, 0, 0, AREA.max().x()),
            new Vec4(0, 1, 0, -AREA.min().y()),
            new Vec4(0, -1, 0, AREA.max().y()));

    private static final double TITLE_HEIGHT = 2.4;
    private static final double CAPTION_HEIGHT = 1.9;
    private static final double CAPTION_LEADING = 3.4;
    private static final int CAPTION_LINES = 3;
    private static final double ARROW = 1.6;

    /** Points nearer than this share one label. */
    private static final double COINCIDENT = 0.2;

    private static final int MOST_SHARING = 4;

    /** A panel has no room for more, and looking for it would take long. */
    private static final int MOST_NAMES = 100;

    private record Name(Vec2 point, List<String> texts, Color color) {}

    private record Mark(Vec2 point, Vec2 halfStroke, String text) {}

    private record Region(List<Vec2> centers, String text) {}

    private final List<Polyline> lines = new ArrayList<>();
    private final List<Name> names = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();

    /** Returns the matrix that centres a box, whose y runs up, in the area less a margin. It leaves z as it is. */
    static Mat4 fit(Box box, double margin, boolean keepShape) {
        double across = (AREA.size().x() - 2 * margin) / box.size().x();
        double up = (AREA.size().y() - 2 * margin) / box.size().y();
        double least = Math.min(across, up);
        double scale = Double.isFinite(least) && least > 0 ? least : 1;
        boolean stretch = !keepShape && Double.isFinite(across + up);
        return Transforms.translation(AREA.center())
                .times(Transforms.scale(stretch ? across : scale, -(stretch ? up : scale), 1))
                .times(Transforms.translation(box.center().negated()));
    }

    /** Returns where a position lies, if that is in the area. */
    static Optional<Vec2> place(Vec4 position) {
        return position.w() > 0 && ClipPlanes.contain(BORDERS, position)
                ? Optional.of(divided(position))
                : Optional.empty();
    }

    static Vec4 at(Vec2 point) {
        return new Vec4(point.x(), point.y(), 0, 1);
    }

    void add(Polyline line) {
        lines.add(line);
    }

    /** Draws the part of a segment that lies in the area, and returns its ends. */
    List<Vec2> line(Vec4 from, Vec4 to, Pen pen) {
        List<Vec2> ends = new LiangBarsky()
                .clip(from, to, BORDERS)
                .filter(kept -> kept.start().w() > 0 && kept.end().w() > 0)
                .map(kept -> List.of(divided(kept.start()), divided(kept.end())))
                .filter(kept -> kept.get(0).distanceTo(kept.get(1)) > 0.01)
                .orElse(List.of());
        if (!ends.isEmpty()) {
            add(Polyline.of(pen.isDashed() ? Layer.HIDDEN : Layer.VISIBLE, pen, ends));
        }
        return ends;
    }

    /** Draws a closed outline, or a segment if there are two corners. */
    void outline(List<Vec4> corners, Pen pen) {
        for (int i = 0; i < (corners.size() == 2 ? 1 : corners.size()); i++) {
            line(corners.get(i), corners.get((i + 1) % corners.size()), pen);
        }
    }

    /** Draws an arrow with a name at its head. One that is seen end on is left out. */
    void arrow(Vec4 from, Vec4 to, Pen pen, String name) {
        List<Vec2> ends = line(from, to, pen);
        if (!ends.isEmpty() && ends.get(0).distanceTo(ends.get(1)) > ARROW) {
            Vec2 tip = ends.get(1);
            Vec2 back = ends.get(0).minus(tip).normalized().times(ARROW);
            Vec2 side = new Vec2(-back.y(), back.x()).times(0.3);
            add(Polyline.of(
                    Layer.VISIBLE,
                    pen,
                    List.of(tip.plus(back).plus(side), tip, tip.plus(back).minus(side))));
            name(at(tip), name, pen.color());
        }
    }

    void dot(Vec4 position, double size, Color color) {
        place(position).ifPresent(at -> add(Polyline.of(Layer.VISIBLE, Pen.of(color, size), List.of(at, at))));
    }

    /** Draws a dot, and asks for a label beside it. */
    void point(Vec4 position, String name, Color color) {
        dot(position, 0.95, color);
        name(position, name, color);
    }

    /** Asks for a label beside a position. Those asked for first get the best places. */
    void name(Vec4 position, String text, Color color) {
        place(position)
                .filter(at -> names.size() < MOST_NAMES)
                .ifPresent(at -> names.stream()
                        .filter(name ->
                                name.color().equals(color) && name.point().distanceTo(at) < COINCIDENT)
                        .filter(name -> name.texts().size() < MOST_SHARING)
                        .findFirst()
                        .ifPresentOrElse(
                                name -> name.texts().add(text),
                                () -> names.add(new Name(at, new ArrayList<>(List.of(text)), color))));
    }

    /** Asks for a stroke across an axis with a number beside it. Both are left out where they would crowd the rest. */
    void mark(Vec2 point, Vec2 halfStroke, String text) {
        marks.add(new Mark(point, halfStroke, text));
    }

    /** Asks for a label at one of some places, the best first. */
    void nameRegion(List<Vec2> centers, String text) {
        regions.add(new Region(centers, text));
    }

    /** Sets the labels, a title with a note to its right if there is room, and a caption. */
    Drawing finish(String title, String note, String caption) {
        Cancellation.check();
        Box room = AREA.including(new Vec3(1, 7.5, 0)).including(new Vec3(SIDE - 1, 77, 0));
        Lettering lettering =
                new Lettering(room, lines, names.stream().map(Name::point).toList());
        names.forEach(name -> lettering.beside(name.point(), String.join(", ", name.texts()), name.color()));
        regions.forEach(region -> lettering.among(region.centers(), region.text(), Pens.GRAY));
        for (Mark mark : marks) {
            if (lettering.ifClear(mark.point(), mark.text(), Pens.GRAY)) {
                line(at(mark.point().minus(mark.halfStroke())), at(mark.point().plus(mark.halfStroke())), Pens.AXIS);
            }
        }
        lines.addAll(lettering.leaders());
        List<Label> labels = new ArrayList<>(lettering.labels());
        double left = AREA.min().x();
        labels.add(Label.of(Layer.FRAME, wrap(title, TITLE_HEIGHT, 1).get(0), new Vec2(left, 6), TITLE_HEIGHT));
        if (!note.isEmpty()
                && Lettering.width(title + "  ", TITLE_HEIGHT) + Lettering.width(note, CAPTION_HEIGHT)
                        < AREA.size().x()) {
            labels.add(Label.of(Layer.FRAME, note, new Vec2(AREA.max().x(), 6), CAPTION_HEIGHT)
                    .withAnchor(Label.Anchor.END)
                    .withColor(Pens.GRAY));
        }
        double baseline = 80;
        for (String line : captionLines(caption)) {
            labels.add(Label.of(Layer.FRAME, line, new Vec2(left, baseline), CAPTION_HEIGHT));
            baseline += CAPTION_LEADING;
        }
        return Drawing.of(SIDE, SIDE, Drawing.Unit.MILLIMETER)
                .withTitle(title)
                .withBackground(Color.WHITE)
                .withLines(lines)
                .withLabels(labels);
    }

    /** Each sentence starts a line, if there are lines enough. */
    private static List<String> captionLines(String caption) {
        List<String> bySentence = Arrays.stream(caption.split("(?<=\\.) ", -1))
                .flatMap(sentence -> wrap(sentence, CAPTION_HEIGHT, CAPTION_LINES).stream())
                .toList();
        return bySentence.size() <= CAPTION_LINES ? bySentence : wrap(caption, CAPTION_HEIGHT, CAPTION_LINES);
    }

    /** Breaks a text into so many lines at most, and marks where it had to be cut short. */
    private static List<String> wrap(String text, double height, int most) {
        List<String> wrapped = new ArrayList<>();
        String rest = text;
        while (Lettering.width(rest, height) > AREA.size().x()) {
            boolean isLast = wrapped.size() == most - 1;
            int end = 1;
            while (Lettering.width(rest.substring(0, end + 1) + (isLast ? " ..." : ""), height)
                    <= AREA.size().x()) {
                end++;
            }
            end = rest.lastIndexOf(' ', end) > 0 ? rest.lastIndexOf(' ', end) : end;
            if (isLast) {
                rest = rest.substring(0, end) + " ...";
            } else {
                wrapped.add(rest.substring(0, end));
                rest = rest.substring(end).strip();
            }
        }
        wrapped.add(rest);
        return wrapped;
    }

    private static Vec2 divided(Vec4 position) {
        return new Vec2(position.x() / position.w(), position.y() / position.w());
    }
}
