package dev.mirante.core.section;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Scene;
import java.util.List;

/** Cuts each scene by the options' sections, and has a renderer that knows none draw the result. */
public final class SectionRenderer implements Renderer {
    private final Renderer uncut;
    private final Sectioner sectioner = new Sectioner();

    public SectionRenderer(Renderer uncut) {
        this.uncut = uncut;
    }

    @Override
    public void render(Scene scene, View view, RenderOptions options, Frame target) {
        RenderOptions rest = options.sections().isEmpty() ? options : options.withSections(List.of());
        uncut.render(sectioner.cut(scene, options.sections()), view, rest, target);
    }

    @Override
    public void close() {
        uncut.close();
    }
}
