package dev.mirante.cli.flags;

import dev.mirante.core.scene.Color;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --background}. */
sealed interface Background {
    record Plain(Color color) implements Background {}

    record Picture(Path file) implements Background {}

    record TheEnvironment() implements Background {}

    /** A colour comes first, so a file named {@code red} is written {@code ./red}. */
    final class Reader implements ITypeConverter<Background> {
        @Override
        public Background convert(String text) {
            try {
                return text.equalsIgnoreCase("environment") ? new TheEnvironment() : new Plain(Color.parse(text));
            } catch (IllegalArgumentException noColor) {
                return new Picture(Values.file(text)
                        .orElseThrow(() -> new TypeConversionException(
                                noColor.getMessage() + "; or name a picture's file, or environment")));
            }
        }
    }
}
