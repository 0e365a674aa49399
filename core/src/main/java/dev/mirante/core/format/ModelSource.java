package dev.mirante.core.format;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * A model and its companions, where they are not files: on the class path, in an archive or in a database.
 *
 * <pre>{@code
 * Scene house = engine.formats().load("/models/house.obj", Game.class::getResourceAsStream);
 * }</pre>
 *
 * <p>A model chooses the names of its companions, so a source for strangers' models must hold nothing else.
 */
@FunctionalInterface
public interface ModelSource {
    /**
     * Opens what has a name, for the caller to close. A companion's name is resolved against that of the model, as in
     * {@code /models/maps/oak.png}. It has forward slashes and no {@code ..}.
     *
     * @return null if there is no such thing; a {@link java.io.FileNotFoundException} or a {@link
     *     java.nio.file.NoSuchFileException} says the same
     */
    @Nullable
    InputStream open(String name) throws IOException;
}
