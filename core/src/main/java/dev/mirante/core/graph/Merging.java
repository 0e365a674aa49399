package dev.mirante.core.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one node of all that are made in the same way of the same things. */
final class Merging {
    private final Map<Scalar, Scalar> merged = new HashMap<>();
    private final Map<List<Object>, Scalar> byRecipe = new HashMap<>();

    Scalar of(Scalar node) {
        Scalar known = merged.get(node);
        if (known != null) {
            return known;
        }
        List<Scalar> operands = new ArrayList<>();
        for (Scalar operand : node.operands()) {
            operands.add(of(operand));
        }
        Scalar result;
        if (operands.equals(node.operands())) {
            Scalar twin = byRecipe.putIfAbsent(List.of(node.op(), node.source(), operands), node);
            result = twin != null ? twin : node;
        } else {
            // Operands that have become one may fold further.
            result = of(remade(node, operands));
        }
        merged.put(node, result);
        return result;
    }

    private static Scalar remade(Scalar node, List<Scalar> operands) {
        if (node.op() == Op.SUM) {
            return ((Loop) node.source()).sum(operands.get(0));
        } else if (!node.op().isArithmetic()) {
            return new Scalar(node.op(), operands, node.source(), null);
        }
        return operands.size() == 1
                ? Folding.of(node.op(), operands.get(0))
                : Folding.of(node.op(), operands.get(0), operands.get(1));
    }
}
