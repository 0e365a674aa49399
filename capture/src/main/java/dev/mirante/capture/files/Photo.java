package dev.mirante.capture.files;

import dev.mirante.camera.Pose;
import dev.mirante.core.viewing.DepthRange;
import java.util.Optional;

/**
 * One picture of a set, as its files state it.
 *
 * @param name the picture's path below the folder of pictures, without its extension
 * @param pose where it is taken from
 * @param lens what it is taken through
 * @param depth near and far, if they are not those that fit the scene
 */
public record Photo(String name, Pose pose, Lens lens, Optional<DepthRange> depth) {
    /** Returns a file's name with forward slashes, and without the extension of a picture. */
    static String nameOf(String file) {
        return file.replace('\\', '/').replaceFirst("(?i)\\.(png|jpe?g|exr|tiff?|bmp|webp|p[gp]m|heic|hdr|tga)$", "");
    }
}
