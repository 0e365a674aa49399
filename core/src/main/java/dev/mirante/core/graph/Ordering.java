package dev.mirante.core.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts a graph's values in blocks. Each comes as late as it can, so that few are alive at once. */
final class Ordering {
    private final List<Formula.Block> blocks = new ArrayList<>();
    private final Set<Scalar> placed = new HashSet<>();
    private List<Scalar> straight = new ArrayList<>();

    /** The length of the longest chain of sums that ends at each value. Sums of one rank cannot need each other. */
    private final Map<Scalar, Integer> ranks = new LinkedHashMap<>();

    Ordering(List<Scalar> results) {
        for (Scalar result : results) {
            rank(result);
        }
        for (Scalar result : results) {
            place(result);
        }
        endStraight();
    }

    List<Formula.Block> blocks() {
        return List.copyOf(blocks);
    }

    private int rank(Scalar node) {
        Integer known = ranks.get(node);
        if (known != null) {
            return known;
        }
        int rank = 0;
        for (Scalar operand : node.operands()) {
            rank = Math.max(rank, rank(operand));
        }
        rank += node.op() == Op.SUM ? 1 : 0;
        ranks.put(node, rank);
        return rank;
    }

    private void place(Scalar node) {
        if (node.isUniform() || node.op() == Op.VARYING || placed.contains(node)) {
            return;
        }
        if (node.op() == Op.SUM) {
            placeLoop(node);
            return;
        }
        for (Scalar operand : node.operands()) {
            place(operand);
        }
        placed.add(node);
        straight.add(node);
    }

    private void placeLoop(Scalar first) {
        List<Scalar> sums = new ArrayList<>();
        for (Scalar node : ranks.keySet()) {
            if (node.op() == Op.SUM && node.source().equals(first.source()) && rank(node) == rank(first)) {
                sums.add(node);
            }
        }
        Set<Scalar> body = new LinkedHashSet<>();
        for (Scalar sum : sums) {
            placeInBody(sum.operands().get(0), body);
        }
        endStraight();
        blocks.add(new Formula.Block(((Loop) first.source()).turns(), List.copyOf(body), sums));
        placed.addAll(sums);
    }

    /** What does not change from turn to turn goes before the loop. */
    private void placeInBody(Scalar node, Set<Scalar> body) {
        if (node.loop == null) {
            place(node);
        } else if (!node.isUniform() && !body.contains(node)) {
            for (Scalar operand : node.operands()) {
                placeInBody(operand, body);
            }
            body.add(node);
        }
    }

    private void endStraight() {
        if (!straight.isEmpty()) {
            blocks.add(new Formula.Block(1, straight, List.of()));
            straight = new ArrayList<>();
        }
    }
}
