package dev.mirante.formats.hdr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.testkit.Needs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** OpenCV, as an outside reader and writer of pictures of floats. */
final class OpenCv {
    private static final String PYTHON = "/usr/bin/python3";
    private static final int MISSING = 77;

    private OpenCv() {}

    /** Runs Python that may use cv2 and numpy, in a folder. */
    static void run(Path folder, String code) throws IOException, InterruptedException {
        Needs.that(Files.isExecutable(Path.of(PYTHON)), "Debian's python3-opencv");
        String imports = "try: import cv2, numpy\nexcept ImportError: exit(" + MISSING + ")\n";
        ProcessBuilder builder = new ProcessBuilder(PYTHON, "-c", imports + code)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("OPENCV_IO_ENABLE_OPENEXR", "1");
        Process python = builder.start();
        String said = new String(python.getInputStream().readAllBytes(), UTF_8);
        Needs.that(python.waitFor() != MISSING, "Debian's python3-opencv");
        assertThat(python.exitValue()).as(said).isZero();
    }

    /** Reads what NumPy's {@code tofile} wrote of an array of the type {@code >f4}. */
    static float[] floats(Path file) throws IOException {
        FloatBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file)).asFloatBuffer();
        float[] values = new float[stored.remaining()];
        stored.get(values);
        return values;
    }
}
