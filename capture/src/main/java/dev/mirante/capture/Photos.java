package dev.mirante.capture;

import dev.mirante.camera.Framing;
import dev.mirante.camera.View;
import dev.mirante.capture.Capture.Output;
import dev.mirante.capture.files.ColmapWriter;
import dev.mirante.capture.files.Lens;
import dev.mirante.capture.files.Photo;
import dev.mirante.capture.files.TransformsWriter;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Box;
import dev.mirante.projection.CurvedProjection;
import dev.mirante.projection.DistortedLens;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The way from poses to what the files of other programs can say of them. */
final class Photos {
    /** A near or far within this share of the fitted one is the fitted one, read back from a matrix. */
    private static final double ROUNDING = 1e-6;

    private Photos() {}

    /** A lens whose coefficients are all 0 is drawn as the pinhole that its files will be read as. */
    static CapturePose plain(CapturePose pose) {
        return pose.view().projection() instanceof DistortedLens lens
                        && !lens.distortion().isFisheye()
                        && lens.distortion().coefficients().stream().allMatch(value -> value == 0)
                ? new CapturePose(pose.name(), pose.view().withProjection(lens.pinhole()))
                : pose;
    }

    /** Returns each pose as a photo, or none if no output needs them, and refuses a lens that an output cannot hold. */
    static List<Photo> of(List<CapturePose> poses, Box bounds, Set<Output> outputs, Plugins plugins) {
        if (!outputs.contains(Output.COLMAP) && !outputs.contains(Output.TRANSFORMS)) {
            return List.of();
        }
        Framing framing = Framing.of(bounds);
        List<Photo> photos = new ArrayList<>();
        for (CapturePose pose : poses) {
            View view = pose.view();
            Optional<Lens> lens = Lens.of(view);
            List<Output> unable = new ArrayList<>();
            if (outputs.contains(Output.COLMAP)
                    && lens.filter(ColmapWriter::holds).isEmpty()) {
                unable.add(Output.COLMAP);
            }
            if (outputs.contains(Output.TRANSFORMS)
                    && lens.filter(TransformsWriter::holds).isEmpty()) {
                unable.add(Output.TRANSFORMS);
            }
            if (!unable.isEmpty()) {
                throw refusal(
                        unable,
                        lens.map(known -> "a lens with " + known.describe())
                                .orElseGet(() -> "the projection '" + nameOf(view, plugins) + "'"));
            }
            photos.add(new Photo(pose.name(), view.pose(), lens.orElseThrow(), chosenDepth(view, framing)));
        }
        return photos;
    }

    private static IllegalArgumentException refusal(List<Output> unable, String lens) {
        List<String> formats = unable.stream()
                .map(output -> output == Output.COLMAP ? "COLMAP" : "transforms.json")
                .toList();
        List<String> words = unable.stream()
                .map(output -> output.name().toLowerCase(Locale.ROOT))
                .toList();
        return new IllegalArgumentException(String.join(" and ", formats) + " cannot hold " + lens
                + ": choose another lens, or skip " + String.join(",", words));
    }

    private static String nameOf(View view, Plugins plugins) {
        return view.projection() instanceof CurvedProjection lens
                ? lens.label()
                : ViewRequest.reproducing(view, plugins)
                        .projection()
                        .orElseThrow()
                        .name();
    }

    private static Optional<DepthRange> chosenDepth(View view, Framing framing) {
        DepthRange own = DepthRange.of(view);
        DepthRange fitted = DepthRange.of(framing.fitDepth(view));
        double change = Math.abs(own.near() / fitted.near() - 1) + Math.abs(own.far() / fitted.far() - 1);
        return change < ROUNDING ? Optional.empty() : Optional.of(own);
    }
}
