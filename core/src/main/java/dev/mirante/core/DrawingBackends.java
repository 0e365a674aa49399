package dev.mirante.core;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.DrawingBackend;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.Stages;
import java.util.function.Supplier;

/** Finds the backend that makes an engine's line drawings. */
final class DrawingBackends {
    private DrawingBackends() {}

    /** Returns the chosen backend if it draws lines, or else the first by name that does. */
    static DrawingBackend choose(Supplier<Backend> chosen, Plugins plugins, Stages stages) {
        // A program that only draws lines need not have the default backend.
        boolean absentDefault = stages.options().backend().equals(EngineOptions.DEFAULT.backend())
                && plugins.all(BackendPlugin.class).stream()
                        .noneMatch(plugin -> plugin.name()
                                .equals(EngineOptions.DEFAULT.backend().name()));
        if (!absentDefault && chosen.get() instanceof DrawingBackend lines) {
            return lines;
        }
        for (BackendPlugin candidate : plugins.all(BackendPlugin.class)) {
            if (candidate.pictureType() == Drawing.class) {
                Backend backend = plugins.create(
                        BackendPlugin.class,
                        Spec.parse(candidate.name()),
                        (plugin, arguments) -> plugin.create(arguments, stages));
                if (backend instanceof DrawingBackend lines) {
                    return lines;
                }
            }
        }
        throw new MiranteException("no backend makes line drawings: add mirante-backend-svg to the program");
    }
}
