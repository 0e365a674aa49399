package dev.mirante.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waiting for what another process does. The limit only keeps a failing test from hanging. */
final class Patience {
    private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("mirante.patience", 120));
    private static final Duration PAUSE = Duration.ofMillis(40);

    private Patience() {}

    static void until(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < LIMIT.toNanos(), () -> "gave up waiting until " + what);
            sleep(PAUSE);
        }
    }

    static void sleep(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted", e);
        }
    }
}
