package dev.mirante.explain.report;

import dev.mirante.camera.View;
import dev.mirante.explain.ClipTrace;
import dev.mirante.explain.ClipTrace.Corner;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.explain.internal.Sides;
import dev.mirante.explain.report.Typesetter.Row;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/** The part of a report that follows lines and polygons through their clippers. */
final class ClipReport {
    private final View view;
    private final Typesetter page;

    ClipReport(View view, Typesetter page) {
        this.view = view;
        this.page = page;
    }

    void write(String kind, List<ClipTrace> traces) {
        for (int i = 0; i < traces.size(); i++) {
            write(kind + " " + (i + 1), traces.get(i));
        }
    }

    private void write(String title, ClipTrace trace) {
        double reach = view.pose().position().length()
                + trace.given().stream()
                        .mapToDouble(corner -> corner.world().length())
                        .max()
                        .orElse(0);
        page.heading(title);
        table(trace.given(), reach);
        if (trace.passesBehindEye()) {
            page.sentence(
                    "It passes behind the eye, where w < 0. Dividing first would mirror that part into the picture:");
            page.table(
                    List.of("x/w", "y/w", "z/w"),
                    trace.given().stream()
                            .filter(corner -> corner.clip().w() < 0)
                            .map(corner -> new Row(
                                    corner.name(),
                                    TidyPoint.numbers(clipOf(corner, reach).dividedByW()),
                                    "wrong"))
                            .toList());
        }
        List<Corner> before = trace.given();
        for (int i = 0; i < trace.steps().size(); i++) {
            ClipTrace.Entry entry = trace.steps().get(i);
            page.heading(title + ", step " + (i + 1) + ": " + Sides.titleOf(entry.step()));
            page.sentence(entry.description());
            if (!entry.corners().isEmpty() && !entry.corners().equals(before)) {
                table(entry.corners(), reach);
            }
            before = entry.corners();
        }
        page.heading(title + ", result");
        if (trace.steps().isEmpty()) {
            page.sentence("This clipper does not report its steps.");
        }
        if (trace.result().isEmpty()) {
            page.sentence("Rejected: nothing is left.");
        } else {
            table(trace.result(), reach);
        }
    }

    private void table(List<Corner> corners, double reach) {
        List<Row> rows = new ArrayList<>();
        for (Corner corner : corners) {
            List<Double> numbers = new ArrayList<>(TidyPoint.numbers(Numbers.tidy(corner.world(), reach)));
            Vec4 clip = clipOf(corner, reach);
            numbers.addAll(List.of(clip.x(), clip.y(), clip.z(), clip.w()));
            rows.add(new Row(corner.name(), numbers, Sides.bits(corner.regionCode())));
        }
        page.table(List.of("world x", "world y", "world z", "clip x", "clip y", "clip z", "clip w"), rows);
    }

    private Vec4 clipOf(Corner corner, double reach) {
        return Numbers.tidy(corner.clip(), Numbers.sizesAfter(view.clipFromEye(), new Vec4(reach, reach, reach, 1)));
    }
}
