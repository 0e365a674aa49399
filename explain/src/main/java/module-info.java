import org.jspecify.annotations.NullMarked;

/** The viewing pipeline step by step, as numbers and figures. */
@NullMarked
module dev.mirante.explain {
    requires transitive dev.mirante.core;
    requires static org.jspecify;

    exports dev.mirante.explain;
    exports dev.mirante.explain.figure;
    exports dev.mirante.explain.report;
}
