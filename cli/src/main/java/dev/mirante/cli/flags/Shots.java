package dev.mirante.cli.flags;

import dev.mirante.camera.View;
import dev.mirante.camera.rig.CameraPath;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import java.util.function.IntFunction;

/**
 * The views of an animation's frames. Near and far follow the scene, unless the user chose them.
 *
 * @param count the number of frames
 * @param views each frame's view, by its number from 0
 */
public record Shots(int count, IntFunction<View> views) {
    public static final int MOST = 100_000;

    /** The share of the picture that a fitted turntable fills at its widest. */
    private static final double FILLED = 0.95;

    /** Returns one turn, which stops a step short of its start so that it loops. */
    public static Shots turntable(Exhibit exhibit, int count) {
        ViewRequest request = exhibit.request();
        View asked = exhibit.resolve(request);
        boolean fitted = request.camera().isEmpty()
                && request.projection().map(spec -> spec.values().isEmpty()).orElse(true);
        Turntable turntable = turntableOf(fitted ? widened(asked, exhibit) : asked, exhibit);
        IntFunction<View> views = index -> turntable.at(Angle.degrees(360.0 * index / count));
        return new Shots(count, Exhibit.fixesDepth(request, asked) ? views : withFittedDepth(views, exhibit));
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

    private static Turntable turntableOf(View view, Exhibit exhibit) {
        return new Turntable(view, exhibit.framing().bounds(), exhibit.request().up());
    }

    /** A view that just fits from one side would cut the model off from another. */
    private static View widened(View view, Exhibit exhibit) {
        Turntable turntable = turntableOf(view, exhibit);
        double reach = FILLED;
        for (int degrees = 0; degrees < 360; degrees += 5) {
            View turned = turntable.at(Angle.degrees(degrees));
            for (Vec3 corner : exhibit.framing().bounds().corners()) {
                Vec2 ndc = turned.project(corner)
                        .map(at -> view.viewport().toNdc(at.pixel()))
                        .orElse(Vec2.ZERO);
                reach = Math.max(reach, Math.max(Math.abs(ndc.x()), Math.abs(ndc.y())));
            }
        }
        return view.projection() instanceof PlanarProjection planar
                ? view.withProjection(planar.zoomed(FILLED / reach))
                : view;
    }
}
