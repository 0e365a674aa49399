package dev.mirante.raster.shade;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec4;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.kernel.Kernels;

/** What holds for all batches of one frame. */
public final class Stage {
    public final Kernels kernels;
    final Vec4 viewer;
    final Mat4 towardsViewer;

    /** Whether colours are wanted as sRGB pixels, rather than as linear light. */
    final boolean encodes;

    public Stage(Screen screen, Kernels kernels, boolean encodes) {
        this.kernels = kernels;
        this.encodes = encodes;
        viewer = screen.view.viewer();
        towardsViewer = screen.towardsViewer();
    }
}
