package dev.mirante.cli.commands;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Small models whose pictures can be worked out by hand, and a look at what a command wrote. */
public final class Samples {
    /** From -1 to 1 in x and y, facing +Z. */
    static final String SQUARE = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n";

    private Samples() {}

    public static Path write(Path folder, String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static BufferedImage picture(Path file) throws IOException {
        return ImageIO.read(file.toFile());
    }

    static int[] pixels(Path file) throws IOException {
        BufferedImage picture = picture(file);
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }

    /** Counts the pixels that differ from a background. */
    static long covered(Path file, int background) throws IOException {
        return Arrays.stream(pixels(file)).filter(pixel -> pixel != background).count();
    }

    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
