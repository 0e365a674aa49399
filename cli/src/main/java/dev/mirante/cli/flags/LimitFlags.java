package dev.mirante.cli.flags;

import dev.mirante.cli.console.UsageException;
import dev.mirante.core.Limits;
import dev.mirante.core.internal.Checks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how much is accepted. */
public final class LimitFlags {
    private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

    @Option(names = "--max-pixels", paramLabel = "N", description = "Most pixels in a picture." + DEFAULT)
    long picturePixels = Limits.DEFAULT.picturePixels();

    @Option(names = "--max-triangles", paramLabel = "N", description = "Most triangles in a model." + DEFAULT)
    long triangles = Limits.DEFAULT.triangles();

    @Option(names = "--max-texture-pixels", paramLabel = "N", description = "Most pixels in a texture." + DEFAULT)
    long texturePixels = Limits.DEFAULT.texturePixels();

    @Option(
            names = "--max-total-texture-pixels",
            paramLabel = "N",
            description = "Most pixels in all of a model's textures." + DEFAULT)
    long totalTexturePixels = Limits.DEFAULT.totalTexturePixels();

    @Option(names = "--max-line-length", paramLabel = "N", description = "Longest line in a model." + DEFAULT)
    long lineLength = Limits.DEFAULT.lineLength();

    @Option(names = "--max-nesting", paramLabel = "N", description = "Deepest nesting of nodes." + DEFAULT)
    long nesting = Limits.DEFAULT.nesting();

    @Option(names = "--max-instances", paramLabel = "N", description = "Most instances of meshes." + DEFAULT)
    long instances = Limits.DEFAULT.instances();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Most time for a picture. Default: none.")
    @Nullable
    Double timeoutInSeconds;

    @Option(names = "--confine", paramLabel = "DIR", description = "Let models refer only to files in this folder.")
    @Nullable
    Path referenceFolder;

    public Limits limits() {
        Limits limits = Limits.DEFAULT
                .withPicturePixels(picturePixels)
                .withTriangles(triangles)
                .withTexturePixels(texturePixels)
                .withTotalTexturePixels(totalTexturePixels)
                .withLineLength(lineLength)
                .withNesting(nesting)
                .withInstances(instances);
        if (timeoutInSeconds != null) {
            if (!(timeoutInSeconds > 0)) {
                throw new UsageException("--timeout (" + Checks.text(timeoutInSeconds) + ") must be above 0 seconds");
            }
            limits = limits.withTime(Duration.ofNanos(Math.max(1, Math.round(timeoutInSeconds * 1e9))));
        }
        if (referenceFolder == null) {
            return limits;
        }
        if (!Files.isDirectory(referenceFolder)) {
            throw new UsageException("--confine: there is no folder " + referenceFolder);
        }
        return limits.withReferenceFolder(referenceFolder);
    }
}
