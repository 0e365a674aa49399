package dev.mirante.raster.shade;

import dev.mirante.core.spi.Lighting;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.raster.geometry.Screen;
import dev.mirante.raster.kernel.Kernels;

/** The lights and the viewer of one frame. */
public final class Stage {
    public final Kernels kernels;

    final Lighting lighting;
    final Lighting.Lamp[] lamps;
    final boolean hasLocalLamps;

    /** The number of colour channels in which light must be summed: one if all of it is grey, and else three. */
    final int tints;

    final Vec4 viewer;
    final Mat4 towardsViewer;

    public Stage(Lighting lighting, Screen screen, Kernels kernels) {
        this.kernels = kernels;
        this.lighting = lighting;
        lamps = lighting.lamps().toArray(new Lighting.Lamp[0]);
        viewer = screen.view.viewer();
        towardsViewer = screen.towardsViewer();
        boolean local = false;
        boolean gray = isGray(lighting.ambient());
        for (Lighting.Lamp lamp : lamps) {
            local |= lamp.local();
            gray &= isGray(lamp.color());
        }
        hasLocalLamps = local;
        tints = gray ? 1 : 3;
    }

    private static boolean isGray(Vec3 color) {
        return color.x() == color.y() && color.x() == color.z();
    }

    /** Returns which of the {@link #tints} holds a colour channel. */
    int tintOf(int channel) {
        return Math.min(channel, tints - 1);
    }
}
