package dev.mirante.benchmarks.formats;

import dev.mirante.benchmarks.Against;
import dev.mirante.benchmarks.Models;
import dev.mirante.camera.NamedView;
import dev.mirante.core.Mirante;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Frame;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Encodes a 1280x720 picture of the Stanford bunny as a PNG in memory. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class PngBenchmark {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
    private PictureFormat png;
    private Frame frame;

    @Setup
    public void prepare() {
        try (Mirante engine = Mirante.create()) {
            Scene scene = engine.load(Models.find("stanford-bunny.obj"));
            frame = engine.render(scene, NamedView.THREE_POINT.fit(scene.bounds(), Viewport.of(WIDTH, HEIGHT)));
            png = engine.formats().pictureFormat(Path.of("bunny.png"));
        }
        image.setRGB(0, 0, WIDTH, HEIGHT, frame.pixels(), 0, WIDTH);
        ImageIO.setUseCache(false);
    }

    @Benchmark
    @Against("imageIo")
    public int mirante() throws IOException {
        out.reset();
        png.write(frame, out);
        return out.size();
    }

    @Benchmark
    public int imageIo() throws IOException {
        out.reset();
        ImageIO.write(image, "png", out);
        return out.size();
    }
}
