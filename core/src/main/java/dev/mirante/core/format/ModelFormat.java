package dev.mirante.core.format;

import dev.mirante.camera.UpAxis;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.scene.Scene;
import java.io.IOException;
import java.util.List;

/**
 * Reads one kind of model file. A file goes to the format that recognises its content; its extension settles a tie, or
 * decides when no format is sure.
 */
public interface ModelFormat extends Plugin {
    /** Returns the extensions of such files, in lower case and without the dot. */
    List<String> extensions();

    /** Returns whether a file is of this format, judging by its {@link ModelFile#head head} and size alone. */
    default boolean recognizes(ModelFile file) {
        return false;
    }

    /** Returns the axis that points to the sky in such files, by convention. */
    default UpAxis up() {
        return UpAxis.Y;
    }

    /**
     * Reads a file into a new scene, within the file's {@link ModelFile#limits limits}.
     *
     * @throws FileException if the content is wrong; see {@link ModelFile#error}
     */
    Scene read(ModelFile file) throws IOException;
}
