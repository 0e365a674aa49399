package dev.mirante.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a benchmark's peers. They run along with it, and it is compared with the fastest that has its parameters. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Against {
    /** Methods of the same class, or of others as {@code module.Class.method}. */
    String[] value();
}
