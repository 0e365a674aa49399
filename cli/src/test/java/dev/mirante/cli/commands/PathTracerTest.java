package dev.mirante.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.testkit.Needs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds Khronos's render fidelity scenes against Blender Cycles. */
class PathTracerTest {
    private static final List<String> PEERS = List.of("gltf-sample-viewer", "filament");

    @Test
    void picturesAreCloserToCyclesThanThoseOfOtherRealTimeRenderers(@TempDir Path folder) throws IOException {
        Path root = Needs.publicModels().getParent();
        Path goldens = root.resolve("samples/goldens");
        Needs.that(Files.isDirectory(goldens), "the path tracer's pictures in " + goldens);
        List<String> scenes = Files.readAllLines(goldens.resolve("SCENES.tsv"));
        double[] sums = new double[1 + PEERS.size()];
        for (String line : scenes.subList(1, scenes.size())) {
            String[] scene = line.split("\t", -1);
            Path references = goldens.resolve(scene[0]);
            List<Path> pictures = new ArrayList<>(List.of(render(root, scene, folder.resolve(scene[0] + ".png"))));
            PEERS.forEach(peer -> pictures.add(references.resolve(peer + ".webp")));
            StringBuilder row = new StringBuilder("| " + scene[0] + " |");
            for (int i = 0; i < sums.length; i++) {
                double distance = distance(pictures.get(i), references.resolve("blender-cycles.webp"));
                sums[i] += distance;
                row.append(String.format(Locale.ROOT, " %.1f |", distance));
            }
            System.out.println(row);
        }
        int count = scenes.size() - 1;
        assertThat(sums[2] / count)
                .as("Filament's distance, as libwebp decodes its pictures")
                .isCloseTo(14.4, within(0.3));
        assertThat(sums[0] / count).isLessThan(12.7).isLessThan(sums[1] / count);
    }

    private static Path render(Path root, String[] scene, Path picture) {
        List<String> arguments =
                new ArrayList<>(List.of("render", root.resolve(scene[1]).toString()));
        arguments.add("--environment=" + root.resolve(scene[2]));
        arguments.addAll(List.of("--size=" + scene[3], "--camera=" + scene[4], "--projection=" + scene[5]));
        arguments.addAll(List.of("--shadows", "--effect=ambient-occlusion", "--tone-map=aces"));
        arguments.addAll(List.of("--background=transparent", "-o", picture.toString()));
        Run run = Run.of(arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return picture;
    }

    /** Returns the mean absolute difference of red, green and blue over the pixels that are opaque in both. */
    private static double distance(Path first, Path second) throws IOException {
        BufferedImage a = ImageIO.read(first.toFile());
        BufferedImage b = ImageIO.read(second.toFile());
        double sum = 0;
        int count = 0;
        for (int y = 0; y < a.getHeight(); y++) {
            for (int x = 0; x < a.getWidth(); x++) {
                int one = a.getRGB(x, y);
                int other = b.getRGB(x, y);
                for (int shift = 0; shift < 24 && (one & other) >>> 24 == 255; shift += 8) {
                    sum += Math.abs(((one >> shift) & 255) - ((other >> shift) & 255));
                    count++;
                }
            }
        }
        assertThat(count).as("opaque values in " + first).isGreaterThan(10_000);
        return sum / count;
    }
}
