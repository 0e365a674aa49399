package dev.mirante.explain.figure;

import dev.mirante.camera.View;
import dev.mirante.clipping.ClipStep;
import dev.mirante.core.scene.Color;
import dev.mirante.explain.ClipTrace;
import dev.mirante.explain.ClipTrace.Corner;
import dev.mirante.explain.Explanation;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.explain.internal.Sides;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.PlanarProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** The panels of one clip. Each takes the view of clip space in which the plane at work is a line. */
final class ClipPanels {
    /** With an image further off than this, in half windows, the regions would be too small in a divided view. */
    private static final double REACH = 7;

    private static final int MOST_NAMES = 26;

    private final View view;
    private final String title;
    private final ClipTrace trace;
    private final List<Vec4> given;
    private final List<Panel> panels = new ArrayList<>();

    ClipPanels(Explanation explanation, String kind, int number, ClipTrace trace) {
        this.view = explanation.pipeline().view();
        this.title = kind + " " + number;
        this.trace = trace;
        this.given = trace.given().stream().map(Corner::clip).toList();
    }

    List<Panel> draw() {
        int outside = trace.given().stream().mapToInt(Corner::regionCode).reduce(0, (a, b) -> a | b);
        Chart chart = chartFor(firstSide(outside));
        add(
                "given",
                title,
                chart,
                state(chart, OptionalInt.empty(), trace.given(), trace.given()),
                "As given, in clip coordinates. A code's bits are far, near, top, bottom, right and left; x is one that this view cannot tell.");
        List<Corner> before = trace.given();
        for (int i = 0; i < trace.steps().size(); i++) {
            ClipTrace.Entry entry = trace.steps().get(i);
            OptionalInt side = Sides.of(entry.step());
            chart = side.isPresent() ? chartFor(side.getAsInt()) : chartFor(entry.step(), chart);
            Canvas canvas = state(chart, side, before, entry.corners());
            if (entry.step() instanceof ClipStep.Range range && range.p() != 0) {
                markCrossing(canvas, chart, range.q() / range.p());
            }
            add(
                    "step-" + (i + 1),
                    title + ", step " + (i + 1) + ": " + Sides.titleOf(entry.step()),
                    chart,
                    canvas,
                    entry.description());
            before = entry.corners();
        }
        if (trace.steps().isEmpty()) {
            add(
                    "result",
                    title + ", result",
                    chart,
                    state(chart, OptionalInt.empty(), before, trace.result()),
                    (trace.result().isEmpty() ? "Rejected. " : "") + "This clipper does not report its steps.");
        }
        if (trace.passesBehindEye()) {
            addDividedFirst();
        }
        return panels;
    }

    private void add(String name, String heading, Chart chart, Canvas canvas, String caption) {
        chart.nameRegions(canvas);
        String series = title.toLowerCase(Locale.ROOT).replace(' ', '-');
        panels.add(new Panel(series, name, canvas.finish(heading, chart.description(), caption)));
    }

    /** Draws what is left, over the dashes of what was given. The corners that this step removed are black. */
    private Canvas state(Chart chart, OptionalInt side, List<Corner> before, List<Corner> after) {
        Canvas canvas = new Canvas();
        chart.drawSides(canvas, side);
        canvas.outline(placed(chart, trace.given()), Pens.clipped(Pens.FOLLOWED));
        if (after.isEmpty() && !before.equals(trace.given())) {
            canvas.outline(placed(chart, before), Pens.clipped(Pens.FOLLOWED));
        }
        canvas.outline(placed(chart, after), Pens.FOLLOWED);
        if (before.size() + after.size() <= 2 * MOST_NAMES) {
            List<String> kept = after.stream().map(Corner::name).toList();
            after.forEach(corner -> mark(canvas, chart, corner, Pens.RED));
            before.stream()
                    .filter(corner -> !kept.contains(corner.name()))
                    .forEach(corner -> mark(canvas, chart, corner, Color.BLACK));
        }
        return canvas;
    }

    private void mark(Canvas canvas, Chart chart, Corner corner, Color color) {
        String code = given.size() == 2 ? " " + Sides.bits(corner.regionCode()) : "";
        canvas.point(chart.place(corner.clip()), corner.name() + code, color);
    }

    /** Shows where the whole line meets the plane, even beyond its ends. */
    private void markCrossing(Canvas canvas, Chart chart, double t) {
        Vec4 crossing = chart.place(given.get(0).lerp(given.get(1), t));
        if (Canvas.place(crossing).isPresent()) {
            if (t < 0 || t > 1) {
                canvas.line(chart.place(given.get(t < 0 ? 0 : 1)), crossing, Pens.BEFORE);
            }
            canvas.point(crossing, "t = " + Numbers.brief(Numbers.tidy(t, 1)), Pens.ORANGE);
        }
    }

    private void addDividedFirst() {
        List<Corner> dividable =
                trace.given().stream().filter(corner -> corner.clip().w() != 0).toList();
        List<Vec4> mirrored = dividable.stream()
                .map(corner -> corner.clip().dividedByW().asPoint())
                .toList();
        Chart chart =
                Chart.divided(0, mirrored.stream().filter(ClipPanels::isInReach).toList());
        Canvas canvas = new Canvas();
        chart.drawSides(canvas, OptionalInt.empty());
        canvas.outline(mirrored.stream().map(chart::place).toList(), Pens.MODEL);
        canvas.outline(placed(chart, trace.given()), Pens.clipped(Pens.FOLLOWED));
        canvas.outline(placed(chart, trace.result()), Pens.FOLLOWED);
        for (int i = 0; i < Math.min(MOST_NAMES, dividable.size()); i++) {
            boolean behind = dividable.get(i).clip().w() < 0;
            canvas.point(
                    chart.place(mirrored.get(i)),
                    dividable.get(i).name() + (behind ? ", mirrored" : ""),
                    behind ? Color.BLACK : Pens.RED);
        }
        add(
                "divided-first",
                title + ": why clipping comes first",
                chart,
                canvas,
                "Dividing by a negative w mirrors a point, and gives the black line. The true image, red, leaves the other way.");
    }

    /** The trivial tests are shown where they decide: at the side that rejects, or that will be cut next. */
    private Chart chartFor(ClipStep step, Chart last) {
        if (step instanceof ClipStep.Codes codes && codes.verdict() != ClipStep.Verdict.ACCEPT) {
            long both = codes.startCode() & codes.endCode();
            return chartFor(firstSide(both != 0 ? both : codes.startCode() | codes.endCode()));
        }
        return last;
    }

    private Chart chartFor(int side) {
        int axis = side / 2;
        if (view.isParallel() || given.stream().allMatch(clip -> clip.w() > 0 && isInReach(clip))) {
            return Chart.divided(axis == 2 ? 2 : 0, given);
        }
        Vec3 spread =
                Box.around(given.stream().map(Vec4::xyz).toArray(Vec3[]::new)).size();
        int up = axis < 2 ? axis : spread.x() > spread.y() ? 0 : 1;
        return Chart.undivided(up, given, ((PlanarProjection) view.projection()).volume(view.viewport()));
    }

    private static int firstSide(long code) {
        return code == 0 ? 0 : Long.numberOfTrailingZeros(code);
    }

    private static boolean isInReach(Vec4 clip) {
        Vec3 image = clip.dividedByW();
        return Math.max(Math.abs(image.x()), Math.max(Math.abs(image.y()), Math.abs(image.z()))) <= REACH;
    }

    private static List<Vec4> placed(Chart chart, List<Corner> corners) {
        return corners.stream().map(corner -> chart.place(corner.clip())).toList();
    }
}
