package dev.mirante.backend.lwjgl.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The variants of a program, each compiled when it is first used.
 *
 * @param <K> what tells variants apart
 */
final class Programs<K> {
    private final Map<K, Program> compiled = new HashMap<>();
    private final Function<K, Program> compile;

    Programs(Function<K, Program> compile) {
        this.compile = compile;
    }

    Program use(K variant) {
        Program program = compiled.computeIfAbsent(variant, compile);
        program.use();
        return program;
    }

    void delete() {
        compiled.values().forEach(Program::delete);
        compiled.clear();
    }
}
