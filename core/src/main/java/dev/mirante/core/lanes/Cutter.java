package dev.mirante.core.lanes;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Lookup;
import dev.mirante.core.graph.Op;
import dev.mirante.core.graph.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts a formula into instructions. A value gets a register only if it is used twice, or its expression is full. */
final class Cutter {
    /** Java 17 unrolls, and so vectorizes, only loops of up to 60 nodes, of which the counting takes many. */
    private static final int MOST_NODES = 30;

    private static final int NODES_PER_ARRAY = 3;

    private final Formula formula;
    private final List<Routine.Stretch> stretches = new ArrayList<>();
    private final Map<Scalar, Integer> registers = new HashMap<>();
    private final Map<Scalar, Integer> resultRegisters = new HashMap<>();

    /** The values that are written to a register rather than worked out within the one expression that uses them. */
    private final Set<Scalar> stored = new HashSet<>();

    private List<Instruction> instructions = new ArrayList<>();
    private int next;

    Cutter(Formula formula) {
        this.formula = formula;
        for (Scalar varying : formula.varyings()) {
            registers.put(varying, next++);
        }
        int firstResult = next;
        for (Scalar result : formula.results()) {
            resultRegisters.putIfAbsent(result, next++);
        }
        chooseStored();
        for (Formula.Block block : formula.blocks()) {
            cut(block);
        }
        for (int i = 0; i < formula.results().size(); i++) {
            Scalar result = formula.results().get(i);
            if (!Objects.equals(registers.get(result), firstResult + i)) {
                new Draft(firstResult + i).read(result).finish();
            }
        }
        endStretch(1);
    }

    List<Routine.Stretch> stretches() {
        return stretches;
    }

    private void chooseStored() {
        stored.addAll(formula.results());
        for (Formula.Block block : formula.blocks()) {
            Set<Scalar> unused = new HashSet<>(block.values());
            for (List<Scalar> nodes : List.of(block.values(), block.sums())) {
                for (Scalar node : nodes) {
                    for (Scalar operand : node.operands()) {
                        if (!unused.remove(operand) || node.op() == Op.CALL) {
                            stored.add(operand);
                        }
                    }
                }
            }
        }
        Map<Scalar, Integer> sizes = new HashMap<>();
        for (Formula.Block block : formula.blocks()) {
            for (List<Scalar> nodes : List.of(block.values(), block.sums())) {
                for (Scalar node : nodes) {
                    limit(node, sizes);
                }
            }
        }
    }

    /** Stores a value's largest operands until its expression is small enough. */
    private void limit(Scalar node, Map<Scalar, Integer> sizes) {
        if (node.op() == Op.CALL || node.op() == Op.RESULT) {
            return;
        }
        int size = nodesOf(node.op());
        Scalar largest = node.operands().get(0);
        for (Scalar operand : node.operands()) {
            size += sizeOf(operand, sizes);
            largest = sizeOf(operand, sizes) > sizeOf(largest, sizes) ? operand : largest;
        }
        sizes.put(node, size);
        if (size > MOST_NODES && isWithin(largest)) {
            stored.add(largest);
            limit(node, sizes);
        }
    }

    private int sizeOf(Scalar operand, Map<Scalar, Integer> sizes) {
        return operand.isUniform() ? 0 : isWithin(operand) ? sizes.getOrDefault(operand, 0) : NODES_PER_ARRAY;
    }

    /** What cannot be vectorized fills a loop, so that it holds up nothing else. */
    private static int nodesOf(Op op) {
        return switch (op) {
            case POWER, EXP, LOG, SIN -> MOST_NODES;
            case FLOOR -> 9;
            case STEP -> 5;
            case SUM -> 1 + NODES_PER_ARRAY;
            case POSITIVE -> 3;
            default -> 1;
        };
    }

    private boolean isWithin(Scalar node) {
        return node.op().isArithmetic() && !node.isUniform() && !stored.contains(node);
    }

    private void cut(Formula.Block block) {
        for (Scalar sum : block.sums()) {
            instructions.add(new Instruction.Clear(newRegister(sum)));
        }
        endStretch(1);
        Map<Scalar, Scalar> sumByTerm = new HashMap<>();
        for (Scalar sum : block.sums()) {
            sumByTerm.put(sum.operands().get(0), sum);
        }
        for (Scalar node : block.values()) {
            if (node.source() instanceof Lookup.Call call) {
                call(node, call);
            } else if (node.op() == Op.RESULT) {
                registers.put(node, registerOf(node.operands().get(0)) + (Integer) node.source());
            } else if (!isWithin(node)) {
                new Draft(newRegister(node)).workOut(node).finish();
            }
            // Adding a term as soon as it is known frees its registers.
            add(sumByTerm.remove(node));
        }
        for (Scalar sum : block.sums()) {
            add(sumByTerm.remove(sum.operands().get(0)));
        }
        endStretch(block.turns());
    }

    private void add(@Nullable Scalar sum) {
        if (sum != null) {
            new Draft(registerOf(sum))
                    .read(sum)
                    .read(sum.operands().get(0))
                    .apply(Op.ADD)
                    .finish();
        }
    }

    private void call(Scalar node, Lookup.Call call) {
        int results = call.lookup().results();
        int[] arrays = new int[results + node.operands().size()];
        registers.put(node, next);
        for (int i = 0; i < results; i++) {
            arrays[i] = next++;
        }
        for (int i = results; i < arrays.length; i++) {
            Scalar argument = node.operands().get(i - results);
            arrays[i] = argument.isUniform() ? next++ : registerOf(argument);
            if (argument.isUniform()) {
                new Draft(arrays[i]).read(argument).finish();
            }
        }
        instructions.add(new Instruction.Call(call, arrays, formula));
    }

    private int newRegister(Scalar node) {
        int register = resultRegisters.getOrDefault(node, next++);
        registers.put(node, register);
        return register;
    }

    private int registerOf(Scalar node) {
        return Objects.requireNonNull(registers.get(node));
    }

    private void endStretch(int turns) {
        if (!instructions.isEmpty()) {
            stretches.add(new Routine.Stretch(turns, instructions));
            instructions = new ArrayList<>();
        }
    }

    /** An expression that is being written in postfix. */
    private final class Draft {
        private final StringBuilder shape = new StringBuilder();
        private final List<Integer> arrays = new ArrayList<>();
        private final List<Scalar> numbers = new ArrayList<>();

        Draft(int written) {
            arrays.add(written);
        }

        Draft workOut(Scalar node) {
            for (Scalar operand : node.operands()) {
                read(operand);
            }
            return apply(node.op());
        }

        Draft read(Scalar node) {
            if (isWithin(node)) {
                return workOut(node);
            } else if (node.isUniform()) {
                numbers.add(node);
                shape.append(ArrayLoops.NUMBER);
            } else {
                Integer register = registerOf(node);
                if (!arrays.contains(register)) {
                    arrays.add(register);
                }
                shape.append((char) ('0' + arrays.indexOf(register)));
            }
            return this;
        }

        Draft apply(Op op) {
            shape.append(ArrayLoops.letterOf(op));
            return this;
        }

        void finish() {
            int[] all = new int[arrays.size()];
            for (int i = 0; i < all.length; i++) {
                all[i] = arrays.get(i);
            }
            instructions.add(new Instruction.Expression(shape.toString(), all, numbers, formula));
        }
    }
}
