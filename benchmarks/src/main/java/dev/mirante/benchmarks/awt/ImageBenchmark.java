package dev.mirante.benchmarks.awt;

import dev.mirante.backend.awt.Images;
import dev.mirante.benchmarks.Against;
import dev.mirante.core.render.Frame;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Paints a finished frame of 1920 by 1080 with Java 2D: from the frame's own memory, or after the usual copy. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ImageBenchmark {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;

    private final Frame frame = Frame.of(WIDTH, HEIGHT);
    private final BufferedImage copy = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
    private final BufferedImage device = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D graphics = device.createGraphics();

    @Setup
    public void prepare() {
        Arrays.setAll(frame.pixels(), i -> 0xFF000000 | i);
        graphics.setComposite(AlphaComposite.Src);
    }

    @TearDown
    public void dispose() {
        graphics.dispose();
    }

    @Benchmark
    @Against("setRgb")
    public BufferedImage shared() {
        graphics.drawImage(Images.of(frame), 0, 0, null);
        return device;
    }

    @Benchmark
    public BufferedImage setRgb() {
        copy.setRGB(0, 0, WIDTH, HEIGHT, frame.pixels(), 0, WIDTH);
        graphics.drawImage(copy, 0, 0, null);
        return device;
    }
}
