package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.clipping.RegionCode;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Optional;

/** A point in each space of a view. A curved lens has no clip space, and a point behind the eye no image. */
record PointTrace(Vec3 world, View view) {
    Vec3 eye() {
        return view.pose().toEye(world);
    }

    Optional<Vec4> clip() {
        return view.isPlanar() ? Optional.of(view.clipFromEye().times(eye().asPoint())) : Optional.empty();
    }

    Optional<Vec3> ndc() {
        return clip().filter(clip -> clip.w() > 0).map(Vec4::dividedByW);
    }

    Optional<WindowPoint> window() {
        return view.project(world);
    }

    Optional<Integer> regionCode() {
        return clip().map(RegionCode::of);
    }

    boolean isVisible() {
        return view.sees(world);
    }
}
