package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Target.Layer;
import dev.mirante.core.graph.Image;
import dev.mirante.projection.Viewport;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Takes what a host's framebuffer shows, for glass to bend and blur. It stays on the graphics card. */
final class HostPicture {
    private final Programs<Boolean> programs = new Programs<>(
            encoded -> new Program("#define ENCODED " + encoded + "\n", List.of("cover.vert", "host.frag")));
    private final Map<Layer, Target> copies = new EnumMap<>(Layer.class);
    private final Images images;
    private final Cover cover;

    HostPicture(Images images, Cover cover) {
        this.images = images;
        this.cover = cover;
    }

    /** Fills an image with the light that the host's area shows, as it was before some exposure. */
    void take(HostTarget host, double exposure, Image image) {
        Target copy = copies.computeIfAbsent(host.colors(), layer -> new Target(1, layer));
        host.copyTo(copy);
        Viewport area = host.area();
        images.drawTo(image, Viewport.of(area.width(), area.height()));
        copy.bindTexture(0);
        Program program = programs.use(host.colors() == Layer.ENCODED);
        glUniform2i(program.uniform("topLeft"), area.x(), area.y() + area.height() - 1);
        glUniform1f(program.uniform("gain"), (float) Math.pow(2, -exposure));
        cover.draw();
    }

    void delete() {
        programs.delete();
        copies.values().forEach(Target::delete);
    }
}
