package dev.mirante.cli.flags;

import dev.mirante.camera.Framing;
import dev.mirante.camera.View;
import dev.mirante.camera.rig.CameraPath;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Angle;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * The views of an animation's frames. Near and far follow the scene, unless the user chose them.
 *
 * @param count the number of frames
 * @param views each frame's view, by its number from 0
 */
public record Shots(int count, IntFunction<View> views) {
    public static final int MOST = 100_000;

    /** Returns a turn, which may be of 0°, about a scene that is posed for each frame before its view is asked for. */
    public static Shots turning(Exhibit exhibit, Angle turn, int count, IntConsumer pose) {
        ViewRequest request = exhibit.request();
        if (turn.inDegrees() == 0
                && request.camera()
                        .filter(spec -> spec.name().startsWith("file:"))
                        .isPresent()) {
            // The model's own camera moves with its animation.
            return new Shots(count, index -> exhibit.resolve(request));
        }
        return new Shots(count, request.resolveTurn(exhibit.scene(), exhibit.plugins(), turn, count, pose)::get);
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
        return index -> Framing.of(exhibit.scene().bounds()).fitDepth(views.apply(index));
    }
}
