package dev.mirante.explain.report;

import dev.mirante.camera.View;
import dev.mirante.explain.Pipeline;
import dev.mirante.explain.PipelineStep;
import dev.mirante.explain.PointTrace;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/** A point's numbers, with zero for each that is only the rounding of the sums that made it. */
final class TidyPoint {
    private final PointTrace trace;
    private final View view;
    private final double reach;
    private final List<Vec4> positions = new ArrayList<>();
    private final List<Vec4> sizes = new ArrayList<>();

    TidyPoint(PointTrace trace, Pipeline pipeline) {
        this.trace = trace;
        this.view = pipeline.view();
        reach = trace.world().xyz().length()
                + trace.world().w() * view.pose().position().length();
        positions.add(trace.world());
        positions.addAll(trace.afterSteps());
        sizes.add(new Vec4(reach, reach, reach, trace.world().w()));
        for (PipelineStep step : pipeline.steps().subList(0, positions.size() - 1)) {
            sizes.add(Numbers.sizesAfter(step.matrix(), sizes.get(sizes.size() - 1)));
        }
    }

    PointTrace trace() {
        return trace;
    }

    /** Returns x, y, z and w after so many steps. */
    List<Double> after(int steps) {
        Vec4 p = position(steps);
        return List.of(p.x(), p.y(), p.z(), p.w());
    }

    /** Returns the same divided by w, or nothing for a point that has no image. */
    List<Double> divided(int steps) {
        Vec4 p = position(steps);
        return trace.ndc().isEmpty() || p.w() == 0 ? List.of() : numbers(p.dividedByW());
    }

    List<Double> eye() {
        return numbers(Numbers.tidy(trace.eye(), reach));
    }

    List<Double> onSensor() {
        Vec3 eye = Numbers.tidy(trace.eye(), reach);
        return trace.onSensor()
                .map(at -> List.of(eye.x() == 0 ? 0 : at.x(), eye.y() == 0 ? 0 : at.y()))
                .orElse(List.of());
    }

    List<Double> clip() {
        return after(positions.size() - 1);
    }

    List<Double> ndc() {
        return divided(positions.size() - 1);
    }

    List<Double> pixel() {
        Vec3 noise = ndcSizes();
        return trace.pixel()
                .map(at -> List.of(
                        Numbers.tidy(at.x(), view.viewport().width() * noise.x()),
                        Numbers.tidy(at.y(), view.viewport().height() * noise.y())))
                .orElse(List.of());
    }

    List<Double> depth() {
        return trace.depth()
                .map(depth -> List.of(Numbers.tidy(depth, ndcSizes().z())))
                .orElse(List.of());
    }

    static List<Double> numbers(Vec3 v) {
        return List.of(v.x(), v.y(), v.z());
    }

    private Vec4 position(int steps) {
        return Numbers.tidy(positions.get(steps), sizes.get(steps));
    }

    private Vec3 ndcSizes() {
        Vec3 one = new Vec3(1, 1, 1);
        double w = Math.abs(position(positions.size() - 1).w());
        return view.isPlanar() && w > 0
                ? sizes.get(sizes.size() - 1).xyz().times(1 / w).plus(one)
                : one;
    }
}
