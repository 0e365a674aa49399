package dev.mirante.core.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** The numbers of a formula that are the same for all pixels: first those outside loops, and then each loop's turns. */
final class UniformTable {
    /** The uniforms of one loop, or of none. */
    private static final class Part {
        final int turns;
        final List<Step> steps = new ArrayList<>();
        final List<Step> listed = new ArrayList<>();
        int start;

        Part(int turns) {
            this.turns = turns;
        }

        int stride() {
            return (listed.size() + 3) & ~3;
        }
    }

    /** A node, and its latest value in double precision. */
    private static final class Step {
        final Scalar node;
        Step a = this;
        Step b = this;
        double value;
        int place;

        Step(Scalar node) {
            this.node = node;
        }
    }

    private final Part outside = new Part(1);
    private final Map<Loop, Part> loops = new HashMap<>();
    private final List<Part> parts = new ArrayList<>(List.of(outside));
    private final Map<Scalar, Step> steps = new HashMap<>();
    private int length;

    UniformTable(List<Scalar> uniforms) {
        for (Scalar uniform : uniforms) {
            Step step = stepOf(uniform);
            step.place = partOf(uniform).listed.size();
            partOf(uniform).listed.add(step);
        }
        for (Part part : parts) {
            part.start = length;
            length += part.turns * part.stride();
        }
    }

    int length() {
        return length;
    }

    int placeOf(Scalar uniform, int turn) {
        Part part = partOf(uniform);
        return part.start + stepOf(uniform).place + (uniform.loop == null ? 0 : turn * part.stride());
    }

    void fill(float[] table) {
        for (int p = 0; p < parts.size(); p++) {
            Part part = parts.get(p);
            for (int turn = 0; turn < part.turns; turn++) {
                for (int i = 0; i < part.steps.size(); i++) {
                    take(part.steps.get(i), turn);
                }
                for (int i = 0; i < part.listed.size(); i++) {
                    table[part.start + turn * part.stride() + i] = (float) part.listed.get(i).value;
                }
            }
        }
    }

    private static void take(Step step, int turn) {
        Scalar node = step.node;
        step.value = switch (node.op()) {
            case CONSTANT -> (Double) node.source();
            case UNIFORM -> ((IntToDoubleFunction) node.source()).applyAsDouble(turn);
            default -> node.op().apply(step.a.value, step.b.value);
        };
    }

    private Step stepOf(Scalar node) {
        Step step = steps.get(node);
        if (step == null) {
            step = new Step(node);
            if (!node.operands().isEmpty()) {
                step.a = stepOf(node.operands().get(0));
                step.b = stepOf(node.operands().get(node.operands().size() - 1));
            }
            steps.put(node, step);
            partOf(node).steps.add(step);
        }
        return step;
    }

    private Part partOf(Scalar node) {
        Loop loop = node.loop;
        Part part = loop == null ? outside : loops.get(loop);
        if (part == null) {
            part = new Part(Objects.requireNonNull(loop).turns());
            loops.put(loop, part);
            parts.add(part);
        }
        return part;
    }
}
