package dev.mirante.explain.report;

import dev.mirante.camera.View;
import dev.mirante.explain.Explanation;
import dev.mirante.explain.Pipeline;
import dev.mirante.explain.PipelineStep;
import dev.mirante.explain.PointTrace;
import dev.mirante.explain.Quantity;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.explain.internal.Sides;
import dev.mirante.explain.report.Typesetter.Row;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a report says, and in which order, whatever its notation. */
final class Report {
    private static final int MOST_ROWS = 100;

    private final Explanation explanation;
    private final Pipeline pipeline;
    private final View view;
    private final Typesetter page;
    private final List<TidyPoint> tabled;

    Report(Explanation explanation, Typesetter page) {
        this.explanation = explanation;
        this.pipeline = explanation.pipeline();
        this.view = pipeline.view();
        this.page = page;
        this.tabled = explanation.vertices().isEmpty()
                ? List.of()
                : Stream.concat(explanation.vertices().stream().limit(MOST_ROWS), explanation.points().stream())
                        .map(trace -> new TidyPoint(trace, pipeline))
                        .toList();
    }

    String write() {
        describeView();
        listQuantities();
        listVertices();
        for (int i = 1; i <= pipeline.steps().size(); i++) {
            step(i);
        }
        if (!view.isPlanar()) {
            page.heading("The lens");
            page.sentence("A curved lens has no matrix: it takes each direction of eye space straight to a pixel.");
            windowTable();
        }
        page.heading("View matrix (eye from world)");
        page.sentence(productOf(PipelineStep.Part.CAMERA));
        page.matrix("V", Numbers.tidy(view.eyeFromWorld()));
        if (view.isPlanar()) {
            page.heading("Projection matrix (clip from eye)");
            page.sentence(productOf(PipelineStep.Part.PROJECTION));
            page.matrix("P", Numbers.tidy(view.clipFromEye()));
        }
        for (int i = 0; i < explanation.points().size(); i++) {
            page.heading("Point " + (i + 1));
            follow(new TidyPoint(explanation.points().get(i), pipeline));
        }
        ClipReport clips = new ClipReport(view, page);
        clips.write("Line", explanation.lines());
        clips.write("Polygon", explanation.polygons());
        return page.finish();
    }

    private void describeView() {
        page.heading("Kind of view: " + explanation.kind().label() + ", at "
                + view.viewport().width() + "x" + view.viewport().height());
        List<Row> rows = new ArrayList<>();
        rows.add(row("eye", TidyPoint.numbers(Numbers.tidy(view.pose().position()))));
        rows.add(row("looking along", TidyPoint.numbers(Numbers.tidy(view.pose().forward()))));
        rows.add(row("up", TidyPoint.numbers(Numbers.tidy(view.pose().up()))));
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int i = 0; i < axes.size(); i++) {
            List<Double> pixel = new TidyPoint(pipeline.follow("", axes.get(i).asDirection()), pipeline).pixel();
            if (!pixel.isEmpty()) {
                rows.add(row("XYZ".charAt(i) + " vanishes at", pixel));
            }
        }
        page.list(rows);
    }

    private void listQuantities() {
        List<Quantity> quantities = pipeline.quantities();
        page.heading("Named quantities");
        page.list(quantities.stream()
                .filter(quantity -> quantity.matrix().isEmpty())
                .map(Report::row)
                .toList());
        for (Quantity quantity : quantities) {
            quantity.matrix().ifPresent(matrix -> {
                page.heading(quantity.name());
                page.sentence(quantity.description());
                page.matrix(quantity.name(), Numbers.tidy(matrix));
            });
        }
    }

    private void listVertices() {
        int count = explanation.vertices().size();
        if (count > 0) {
            page.heading("The model in the world");
            page.sentence(count
                    + (count == 1 ? " vertex" : " vertices")
                    + (count > MOST_ROWS ? ", of which the tables list the first " + MOST_ROWS + "." : "."));
            table(List.of("x", "y", "z", "w"), point -> row(point.trace().name(), point.after(0)));
        }
    }

    private void step(int number) {
        PipelineStep step = pipeline.steps().get(number - 1);
        page.heading("Step " + number + ": " + step.name());
        page.sentence(step.description());
        page.matrix(step.name(), Numbers.tidy(step.matrix()));
        if (step.part() == PipelineStep.Part.VIEWPORT) {
            windowTable();
        } else if (pipeline.fromWorld(number).isAffine()) {
            table(List.of("x", "y", "z", "w"), point -> row(point.trace().name(), point.after(number)));
        } else {
            table(
                    List.of("x", "y", "z", "w", "x/w", "y/w", "z/w"),
                    point -> row(point.trace().name(), joined(point.after(number), point.divided(number))));
        }
    }

    private void windowTable() {
        table(
                List.of("pixel x", "pixel y", "depth"),
                point -> new Row(point.trace().name(), joined(point.pixel(), point.depth()), fateOf(point.trace())));
    }

    private static String fateOf(PointTrace trace) {
        if (trace.isDirection()) {
            return trace.pixel().isPresent() ? "vanishing point" : "no vanishing point";
        }
        return trace.regionCode().map(Sides::inWords).orElse(trace.isVisible() ? "seen" : "not seen");
    }

    private void table(List<String> columns, Function<TidyPoint, Row> row) {
        if (!tabled.isEmpty()) {
            page.table(columns, tabled.stream().map(row).toList());
        }
    }

    private void follow(TidyPoint point) {
        PointTrace trace = point.trace();
        List<Row> rows = new ArrayList<>();
        rows.add(row("world", point.after(0).subList(0, trace.isDirection() ? 4 : 3)));
        for (int i = 1; i <= trace.afterSteps().size(); i++) {
            rows.add(row("after " + pipeline.steps().get(i - 1).name(), point.after(i)));
        }
        wholeProjection().ifPresent(name -> rows.add(row("after " + name, point.clip())));
        rows.add(row("eye", point.eye()));
        trace.onSensor().ifPresent(at -> rows.add(row("on the sensor", point.onSensor())));
        trace.clip().ifPresent(clip -> rows.add(row("clip", point.clip())));
        if (!point.ndc().isEmpty()) {
            rows.add(row("ndc", point.ndc()));
        }
        if (trace.pixel().isEmpty()) {
            rows.add(words("pixel", "none: " + whyNoImage(trace)));
        } else {
            rows.add(row(trace.isDirection() ? "vanishes at" : "pixel", point.pixel()));
        }
        trace.depth().ifPresent(depth -> rows.add(row("depth", point.depth())));
        trace.regionCode().ifPresent(code -> rows.add(words("region code", Sides.inWords(code))));
        rows.add(words("visible", trace.isVisible() ? "yes" : "no"));
        page.list(rows);
    }

    private String productOf(PipelineStep.Part part) {
        List<String> names = new ArrayList<>();
        pipeline.steps().stream().filter(step -> step.part() == part).forEach(step -> names.add(0, step.name()));
        return (part == PipelineStep.Part.CAMERA ? "V = " : "P = ") + String.join(" * ", names);
    }

    /** Returns the name that {@link View#steps} ends with, if the pipeline has taken that step apart. Scripts look for it. */
    private Optional<String> wholeProjection() {
        return view.steps().stream()
                .map(Step::name)
                .reduce((first, second) -> second)
                .filter(name -> view.isPlanar()
                        && pipeline.steps().stream()
                                .noneMatch(step -> step.name().equals(name)));
    }

    private String whyNoImage(PointTrace trace) {
        if (!view.isPlanar()) {
            return "the lens does not see it";
        }
        return trace.isDirection() ? "lines along it stay parallel" : "not in front of the eye";
    }

    /** A vector is tidied by its own size, and any other number as the ratio that it mostly is. */
    private static Row row(Quantity quantity) {
        List<Double> values = quantity.values();
        double size =
                values.size() == 3 ? values.stream().mapToDouble(Math::abs).sum() : 1;
        return new Row(
                quantity.name(),
                values.stream().map(value -> Numbers.tidy(value, size)).toList(),
                quantity.description());
    }

    private static Row row(String label, List<Double> numbers) {
        return new Row(label, numbers, "");
    }

    private static Row words(String label, String text) {
        return new Row(label, List.of(), text);
    }

    private static List<Double> joined(List<Double> first, List<Double> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
