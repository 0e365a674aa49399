package dev.mirante.cli.flags;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.CameraPath;
import java.util.function.IntFunction;

/**
 * The views of an animation's frames. Near and far follow the scene, unless the user chose them.
 *
 * @param count the number of frames
 * @param views each frame's view, by its number from 0
 */
public record Shots(int count, IntFunction<View> views) {
    public static final int MOST = 100_000;

    /** Returns one turn, which stops a step short of its start so that it loops. */
    public static Shots turntable(Exhibit exhibit, int count) {
        return new Shots(
                count, exhibit.request().resolveTurn(exhibit.scene(), exhibit.plugins(), count, step -> {})::get);
    }

    /** Returns frames at even times from a path's first key to its last. */
    public static Shots along(PathFile file, Exhibit exhibit, int count) {
        PathFile.Resolved resolved = file.resolve(exhibit);
        CameraPath path = resolved.path();
        IntFunction<View> views = index -> index > 0 && index == count - 1
                ? path.at(path.end())
                : path.at(path.start() + (path.end() - path.start()) * index / Math.max(1, count - 1));
        return new Shots(count, resolved.fixesDepth() ? views : withFittedDepth(views, exhibit));
    }

    private static IntFunction<View> withFittedDepth(IntFunction<View> views, Exhibit exhibit) {
        return index -> exhibit.framing().fitDepth(views.apply(index));
    }
}
