package dev.mirante.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Skips a test that lacks something, with the reason. Where {@code CI=true} is set, the test fails instead. */
public final class Needs {
    private Needs() {}

    /** Goes on only if something is there. */
    public static void that(boolean present, String what) {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertTrue(present, "CI must provide " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    /** Goes on only if there is an X display. */
    public static void display() {
        that(!System.getenv().getOrDefault("DISPLAY", "").isEmpty(), "an X display");
    }

    /** Returns the folder of public models, under the one that the system property {@code mirante.shared} names. */
    public static Path publicModels() {
        Path folder = Path.of(System.getProperty("mirante.shared", "."), "models");
        that(Files.isDirectory(folder), "the public models in " + folder);
        return folder;
    }
}
