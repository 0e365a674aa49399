package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shows where a section is taken: the two ends of its plane, with arrows for the direction of sight and a letter. */
final class CuttingMarks {
    private static final double START = 1;
    private static final double END = 4.5;
    private static final double ARROW_PLACE = 3;
    private static final double ARROW_LENGTH = 6;
    private static final double LETTER_HEIGHT = 3.5;

    private CuttingMarks() {}

    /** Returns A for the first section, B for the second and so on. */
    static String letter(int section) {
        return Character.toString('A' + section % 26).repeat(1 + section / 26);
    }

    /** Marks a plane in the first of some views that sees it edge-on, if one does. Among dimensions, its letter looks for room. */
    static void add(Plane plane, String letter, List<Figure> figures, boolean crowded, Page page) {
        figures.stream()
                .filter(figure -> Math.abs(plane.normal().dot(figure.pose().forward())) < 1e-6)
                .findFirst()
                .ifPresent(figure -> {
                    Vec2 sight = figure.directionOf(plane.normal());
                    Vec2 through =
                            figure.onPage(plane.nearestPointTo(figure.pose().position()));
                    for (Vec2 out : List.of(new Vec2(sight.y(), -sight.x()), new Vec2(-sight.y(), sight.x()))) {
                        addEnd(figure.area().exit(through, out), out, sight, letter, crowded, page);
                    }
                });
    }

    private static void addEnd(Vec2 exit, Vec2 out, Vec2 sight, String letter, boolean crowded, Page page) {
        page.add(Layer.DIMENSIONS, Page.THICK, exit.plus(out.times(START)), exit.plus(out.times(END)));
        Vec2 tip = exit.plus(out.times(ARROW_PLACE));
        Vec2 tail = tip.minus(sight.times(ARROW_LENGTH));
        page.add(Layer.DIMENSIONS, Page.THIN, tail, tip);
        page.addArrowhead(tip, sight);
        Vec2 baseline = tail.minus(sight.times(0.75 * LETTER_HEIGHT)).plus(new Vec2(0, LETTER_HEIGHT / 2));
        List<Label> places = IntStream.range(0, 21 * 21)
                .mapToObj(i -> out.times(i / 21 - 10).plus(sight.times(i % 21 - 10)))
                .sorted(Comparator.comparingDouble(Vec2::length))
                .map(shift -> Label.of(Layer.DIMENSIONS, letter, baseline.plus(shift), LETTER_HEIGHT)
                        .withAnchor(Label.Anchor.MIDDLE))
                .toList();
        page.add(places.stream()
                .filter(label -> !crowded || page.room().isFree(Area.of(label)))
                .findFirst()
                .orElse(places.get(0)));
    }
}
