package dev.mirante.core.format;

import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.work.Cancellation;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Chooses the format of a file. One plugin's fault does not keep the others from their files. */
final class Recognition {
    private Recognition() {}

    static ModelFormat formatOf(ModelFile file, List<ModelFormat> formats) {
        String extension = Formats.extension(file.path());
        ModelFormat byExtension = null;
        ModelFormat byContent = null;
        for (ModelFormat format : formats) {
            boolean named = ask(format, () -> format.extensions().contains(extension), file::warn);
            if (ask(format, () -> format.recognizes(file), file::warn) && (named || byContent == null)) {
                byContent = format;
            }
            if (named) {
                byExtension = format;
            }
        }
        if (byContent != null) {
            return byContent;
        }
        Optional<String> impostor = Impostors.explain(file);
        if (impostor.isPresent() || byExtension == null) {
            throw file.error(impostor.orElseGet(() -> unknown(formats)));
        }
        return byExtension;
    }

    /** Returns a plugin's answer, or else false and a warning that names it. */
    static boolean ask(Plugin plugin, BooleanSupplier question, Consumer<String> warnings) {
        try {
            return question.getAsBoolean();
        } catch (Exception | Error e) {
            Cancellation.check();
            warnings.accept("the " + Plugins.kindOf(plugin) + " plugin '" + plugin.name()
                    + "' failed to tell whether the file is its own: " + e);
            return false;
        }
    }

    private static String unknown(List<ModelFormat> formats) {
        List<String> names = formats.stream().map(ModelFormat::name).toList();
        return names.isEmpty()
                ? "no model format is installed: add mirante-formats to the module path or class path"
                : "it is not a model in a known format (" + String.join(", ", names) + ")";
    }
}
