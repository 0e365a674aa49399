package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import dev.mirante.cli.console.Json;
import dev.mirante.cli.flags.Values;
import dev.mirante.clipping.ClipStep;
import dev.mirante.clipping.RegionCode;
import dev.mirante.explain.ClipTrace;
import dev.mirante.explain.ClipTrace.Corner;
import dev.mirante.explain.Explanation;
import dev.mirante.explain.PipelineStep;
import dev.mirante.explain.PointTrace;
import dev.mirante.explain.Quantity;
import dev.mirante.projection.Step;
import java.util.List;
import java.util.function.Function;

/** What {@code explain --json} prints. */
final class ExplanationJson {
    private ExplanationJson() {}

    static Json of(Explanation explanation) {
        View view = explanation.pipeline().view();
        Json quantities = Json.object();
        explanation.pipeline().quantities().forEach(quantity -> quantities.put(quantity.name(), value(quantity)));
        return Json.object()
                .put("view", view.eyeFromWorld())
                .put("projection", view.isPlanar() ? view.clipFromEye() : null)
                .put("steps", each(view.steps(), ExplanationJson::factor))
                .put("points", each(explanation.points(), point -> point(Json.object(), point)))
                .put("kind", explanation.kind().label())
                .put("pipeline", each(explanation.pipeline().steps(), ExplanationJson::step))
                .put("quantities", quantities)
                .put(
                        "vertices",
                        each(
                                explanation.vertices(),
                                vertex -> point(Json.object().put("name", vertex.name()), vertex)))
                .put("lines", each(explanation.lines(), ExplanationJson::clip))
                .put("polygons", each(explanation.polygons(), ExplanationJson::clip));
    }

    private static Json factor(Step step) {
        return Json.object().put("name", step.name()).put("matrix", step.matrix());
    }

    private static Json step(PipelineStep step) {
        return Json.object()
                .put("name", step.name())
                .put("matrix", step.matrix())
                .put("description", step.description())
                .put("part", Values.word(step.part()));
    }

    private static Object value(Quantity quantity) {
        List<Double> values = quantity.values();
        return quantity.matrix().map(Object.class::cast).orElse(values.size() == 1 ? values.get(0) : values);
    }

    private static Json point(Json json, PointTrace trace) {
        return json.put("world", trace.world().xyz())
                .put("eye", trace.eye())
                .put("clip", trace.clip())
                .put("ndc", trace.ndc())
                .put("pixel", trace.pixel())
                .put("depth", trace.depth())
                .put("outcode", trace.regionCode())
                .put("visible", trace.isVisible())
                .put("w", trace.world().w())
                .put("sensor", trace.onSensor())
                .put("after", trace.afterSteps());
    }

    private static Json clip(ClipTrace trace) {
        return Json.object()
                .put("given", each(trace.given(), Corner::world))
                .put("steps", each(trace.steps(), ExplanationJson::entry))
                .put("result", each(trace.result(), Corner::world));
    }

    private static Json entry(ClipTrace.Entry entry) {
        Json json = Json.object();
        if (entry.step() instanceof ClipStep.Codes codes) {
            json.put("step", "codes")
                    .put("outcodes", List.of(codes.startCode(), codes.endCode()))
                    .put("verdict", Values.word(codes.verdict()));
        } else if (entry.step() instanceof ClipStep.Move move) {
            json.put("step", "move")
                    .put("plane", RegionCode.SIDES.get(move.plane()))
                    .put("moved", move.movedStart() ? "start" : "end")
                    .put("t", List.of(move.line().startParameter(), move.line().endParameter()));
        } else if (entry.step() instanceof ClipStep.Range range) {
            json.put("step", "range")
                    .put("plane", RegionCode.SIDES.get(range.plane()))
                    .put("p", range.p())
                    .put("q", range.q())
                    .put("t", List.of(range.enter(), range.leave()));
        } else if (entry.step() instanceof ClipStep.Pass pass) {
            json.put("step", "pass").put("plane", RegionCode.SIDES.get(pass.plane()));
        }
        return json.put("description", entry.description())
                .put("names", each(entry.corners(), Corner::name))
                .put("world", each(entry.corners(), Corner::world))
                .put("clip", each(entry.corners(), Corner::clip));
    }

    private static <T, R> List<R> each(List<T> items, Function<T, R> form) {
        return items.stream().map(form).toList();
    }
}
