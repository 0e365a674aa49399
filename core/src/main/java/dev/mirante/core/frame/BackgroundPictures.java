package dev.mirante.core.frame;

import dev.mirante.core.graph.Image;
import dev.mirante.core.scene.Texture;
import dev.mirante.core.spi.Mipmaps;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a background's texture into linear light, at the smallest of its sizes that fills a picture, and keeps the last. */
final class BackgroundPictures {
    private WeakReference<@Nullable Texture> source = new WeakReference<>(null);
    private List<Long> key = List.of();
    private Image image = Image.of(1, 1, 4);

    Image of(Texture texture, int width, int height) {
        List<Long> wanted = List.of(texture.revision(), (long) width, (long) height);
        if (!source.refersTo(texture) || !wanted.equals(key)) {
            List<Mipmaps.Level> levels = Mipmaps.of(texture, true);
            Mipmaps.Level level = levels.stream()
                    .filter(each -> each.width >= width && each.height >= height)
                    .reduce(levels.get(0), (larger, smaller) -> smaller);
            image = Image.of(level.width, level.height, 4);
            Exports.decode(level.pixels, 0, image.values(), 0, level.pixels.length);
            source = new WeakReference<>(texture);
            key = wanted;
        }
        return image;
    }
}
