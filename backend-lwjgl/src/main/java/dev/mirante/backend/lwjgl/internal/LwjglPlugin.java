package dev.mirante.backend.lwjgl.internal;

import dev.mirante.backend.lwjgl.context.ContextSource;
import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.render.Backend;
import dev.mirante.core.render.BackendPlugin;
import dev.mirante.core.render.Stages;
import java.util.List;

/** Offers the OpenGL backend. Nothing of LWJGL is loaded until something is drawn. */
public final class LwjglPlugin implements BackendPlugin {
    private static final Parameter<ContextSource> CONTEXT = Parameter.choice(
                    "context", ContextSource.class, "How to get an OpenGL context off screen")
            .withDefault("auto");

    @Override
    public String name() {
        return "lwjgl";
    }

    @Override
    public String description() {
        return "OpenGL 3.3, off screen or in a GLFW window";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CONTEXT);
    }

    @Override
    public Backend create(Arguments arguments, Stages stages) {
        return new LwjglBackend(arguments.get(CONTEXT), stages.workers());
    }

    @Override
    public boolean uses(Class<? extends Plugin> stage) {
        return false;
    }
}
