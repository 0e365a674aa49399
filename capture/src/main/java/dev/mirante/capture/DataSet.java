package dev.mirante.capture;

import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import java.util.List;

/** All that one run of a {@link Capture} has settled before it draws. */
record DataSet(
        Scene scene,
        Subjects subjects,
        List<CapturePose> poses,
        RenderOptions options,
        Layout layout,
        Records records,
        double depthScale) {
    boolean has(Capture.Output output) {
        return layout.outputs().contains(output);
    }
}
