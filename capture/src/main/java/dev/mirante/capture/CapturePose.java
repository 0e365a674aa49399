package dev.mirante.capture;

import dev.mirante.camera.View;

/**
 * One picture of a data set.
 *
 * @param name what its files are called, without an extension. It may have folders, as {@code left/0001} has
 * @param view where it is taken from, through which lens and at what size
 */
public record CapturePose(String name, View view) {
    /** Creates the pose, and checks that its name cannot lead out of a folder. */
    public CapturePose {
        if (name.matches("(?s)[A-Za-z]:.*")) {
            throw new IllegalArgumentException("'" + name + "' names a drive, and not a picture within a folder");
        }
        for (String part : name.split("/", -1)) {
            if (part.isEmpty() || part.matches("[. ]++") || part.chars().anyMatch(c -> c < ' ' || c == '\\')) {
                throw new IllegalArgumentException("'" + name + "' cannot name a picture within a folder");
            }
        }
        if (view.viewport().x() != 0 || view.viewport().y() != 0) {
            throw new IllegalArgumentException(
                    "the viewport of '" + name + "' must start at 0,0, not be " + view.viewport());
        }
    }
}
