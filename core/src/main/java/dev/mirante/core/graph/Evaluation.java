package dev.mirante.core.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Works a formula out for one pixel, value by value, in double precision. */
final class Evaluation {
    private final Formula formula;
    private final Formula.Bindings bindings;
    private final Map<Scalar, Double> values = new HashMap<>();
    private final Map<Scalar, float[][]> calls = new HashMap<>();
    private int turn;

    Evaluation(Formula formula, Formula.Bindings bindings, ToDoubleFunction<Object> varying) {
        this.formula = formula;
        this.bindings = bindings;
        formula.varyings().forEach(node -> values.put(node, varying.applyAsDouble(node.source())));
    }

    double[] results() {
        for (Formula.Block block : formula.blocks()) {
            for (turn = 0; turn < block.turns(); turn++) {
                block.values().forEach(this::take);
                block.sums()
                        .forEach(sum -> values.merge(sum, valueOf(sum.operands().get(0)), Double::sum));
            }
        }
        return formula.results().stream().mapToDouble(this::valueOf).toArray();
    }

    private void take(Scalar node) {
        List<Scalar> operands = node.operands();
        if (node.source() instanceof Lookup.Call call) {
            float[][] results = new float[call.lookup().results()][1];
            Image[] images = call.images().stream()
                    .map(source -> bindings.image(formula.images().indexOf(source)))
                    .toArray(Image[]::new);
            float[][] arguments = operands.stream()
                    .map(operand -> new float[] {(float) valueOf(operand)})
                    .toArray(float[][]::new);
            call.lookup().run(images, arguments, results, 1);
            calls.put(node, results);
        } else if (node.op() == Op.RESULT) {
            values.put(node, (double) Objects.requireNonNull(calls.get(operands.get(0)))[(Integer) node.source()][0]);
        } else {
            values.put(node, node.op().apply(valueOf(operands.get(0)), valueOf(operands.get(operands.size() - 1))));
        }
    }

    private double valueOf(Scalar node) {
        return node.isUniform()
                ? bindings.table()[formula.placeOf(node, turn)]
                : Objects.requireNonNull(values.get(node));
    }
}
