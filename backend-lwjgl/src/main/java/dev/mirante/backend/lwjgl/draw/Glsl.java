package dev.mirante.backend.lwjgl.draw;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Lookup;
import dev.mirante.core.graph.Op;
import dev.mirante.core.graph.Scalar;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a formula as GLSL. All its numbers are uniforms, so formulas that differ only in those share a program. */
final class Glsl {
    /** A longer table goes into a uniform buffer. OpenGL 3.3 promises 256 vectors of plain uniforms. */
    private static final int MOST_PLAIN_VECTORS = 160;

    private final Formula formula;
    private final String prefix;
    private final Function<Object, String> varyings;
    private final Map<Scalar, String> names = new HashMap<>();
    private final Map<String, String> functionsBySource = new LinkedHashMap<>();
    private final StringBuilder body = new StringBuilder();
    private int variables;

    private Glsl(Formula formula, String prefix, Function<Object, String> varyings) {
        this.formula = formula;
        this.prefix = prefix;
        this.varyings = varyings;
    }

    /**
     * Returns a function that fills the array {@code results}, after what it needs. Its table is named by the function's
     * name and "Table", and its images by that name and "Image" and their number.
     *
     * @param parameters those before the results, each followed by a comma
     * @param prologue statements that come first
     * @param varyings gives the expression for a varying's name
     */
    static String print(
            Formula formula, String name, String parameters, String prologue, Function<Object, String> varyings) {
        Glsl glsl = new Glsl(formula, name, varyings);
        formula.blocks().forEach(glsl::block);
        for (int i = 0; i < formula.results().size(); i++) {
            glsl.line("results[" + i + "] = " + glsl.valueOf(formula.results().get(i)));
        }
        return glsl.declarations() + "void " + name + "(" + parameters + "out float results["
                + formula.results().size() + "]) {\n" + prologue + glsl.body + "}\n";
    }

    static boolean needsBuffer(Formula formula) {
        return formula.tableLength() > 4 * MOST_PLAIN_VECTORS;
    }

    private String declarations() {
        StringBuilder text = new StringBuilder();
        String table = "vec4 " + prefix + "Table[" + Math.max(1, formula.tableLength() / 4) + "];";
        text.append(
                needsBuffer(formula)
                        ? "layout(std140) uniform " + prefix + "Block { " + table + " };\n"
                        : "uniform " + table + "\n");
        for (int i = 0; i < formula.images().size(); i++) {
            text.append("uniform sampler2D ")
                    .append(prefix)
                    .append("Image")
                    .append(i)
                    .append(";\n");
        }
        functionsBySource.forEach((source, function) -> text.append(source.replace("$", function)));
        return text.toString();
    }

    private void block(Formula.Block block) {
        block.sums().forEach(sum -> declare(sum, "float", "0.0"));
        if (block.turns() > 1) {
            body.append("for (int turn = 0; turn < ").append(block.turns()).append("; turn++) {\n");
        }
        block.values().forEach(node -> declare(node, node.op() == Op.CALL ? "vec4" : "float", expressionOf(node)));
        block.sums()
                .forEach(sum ->
                        line(valueOf(sum) + " += " + valueOf(sum.operands().get(0))));
        if (block.turns() > 1) {
            body.append("}\n");
        }
    }

    private String expressionOf(Scalar node) {
        List<String> operands = node.operands().stream().map(this::valueOf).toList();
        if (node.source() instanceof Lookup.Call call) {
            String function = functionsBySource.computeIfAbsent(
                    call.lookup().glsl(), source -> prefix + "Lookup" + functionsBySource.size());
            Stream<String> images = call.images().stream()
                    .map(image -> prefix + "Image" + formula.images().indexOf(image));
            return Stream.concat(images, operands.stream()).collect(Collectors.joining(", ", function + "(", ")"));
        }
        String a = operands.get(0);
        String b = operands.get(operands.size() - 1);
        return switch (node.op()) {
            case ADD -> a + " + " + b;
            case SUBTRACT -> a + " - " + b;
            case MULTIPLY, SQUARE -> a + " * " + b;
            case DIVIDE -> a + " / " + b;
            case POWER -> "pow(" + a + ", " + b + ")";
            case POSITIVE -> "max(" + a + ", 0.0)";
            case STEP -> "float(" + a + " > 0.0)";
            case RESULT -> a + "[" + node.source() + "]";
            case MIN, MAX, ABS, SQRT, FLOOR, EXP, LOG, SIN ->
                node.op().name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", operands) + ")";
            case CONSTANT, UNIFORM, VARYING, CALL, SUM -> throw new AssertionError(node.op());
        };
    }

    private String valueOf(Scalar node) {
        if (node.isUniform()) {
            int place = formula.placeOf(node, 0);
            int stride = (formula.placeOf(node, 1) - place) / 4;
            return prefix + "Table[" + place / 4 + (stride == 0 ? "" : " + " + stride + " * turn") + "]."
                    + "xyzw".charAt(place % 4);
        }
        return node.op() == Op.VARYING ? varyings.apply(node.source()) : Objects.requireNonNull(names.get(node));
    }

    private void declare(Scalar node, String type, String expression) {
        names.put(node, "t" + variables++);
        line(type + " " + names.get(node) + " = " + expression);
    }

    private void line(String statement) {
        body.append(statement).append(";\n");
    }
}
