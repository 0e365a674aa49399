package dev.mirante.capture;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Framing;
import dev.mirante.camera.View;
import dev.mirante.capture.files.ColmapReader;
import dev.mirante.capture.files.Lens;
import dev.mirante.capture.files.Photo;
import dev.mirante.capture.files.TransformsReader;
import dev.mirante.core.format.FileException;
import dev.mirante.core.plugin.Plugins;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Projection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the pictures of a data set are taken from. Near and far are fitted to the scene in each, unless the request's
 * projection gives them.
 */
public final class Poses {
    private Poses() {}

    /** Returns some views, named {@code 0000}, {@code 0001} and so on. */
    public static List<CapturePose> of(List<View> views) {
        String pattern = "%0" + Math.max(4, Integer.toString(views.size() - 1).length()) + "d";
        return IntStream.range(0, views.size())
                .mapToObj(i -> new CapturePose(String.format(Locale.ROOT, pattern, i), views.get(i)))
                .toList();
    }

    /**
     * Returns the poses of a {@link PoseSampler}, such as {@code sphere count=50}.
     *
     * @param request gives the size, the projection, the up axis, the fit and the margin
     * @throws IllegalArgumentException if a spec is wrong, with the parameter and the reason
     */
    public static List<CapturePose> sample(Spec sampler, ViewRequest request, Scene scene, Plugins plugins) {
        Surroundings context = new Surroundings(scene, request, plugins);
        List<Camera> cameras =
                plugins.create(PoseSampler.class, sampler, (plugin, arguments) -> plugin.sample(arguments, context));
        if (cameras.isEmpty()) {
            throw new IllegalArgumentException("'" + sampler + "' gives no poses");
        }
        Vec3 target = cameras.get(0).pivot().orElseGet(context::center);
        View lens = context.viewOfBallAbout(target);
        Framing framing = Framing.of(scene.bounds());
        return of(cameras.stream()
                .map(camera -> withDepth(lens.withCamera(camera), framing, request))
                .toList());
    }

    /**
     * Returns the poses of a COLMAP model or a {@code transforms.json}, with their own lenses, sizes and names.
     *
     * @param source the file, or a folder that holds either, also in {@code sparse/0}
     * @param request gives the size of pictures that have none; its projection may give {@code near} and {@code far}
     * @throws FileException if the poses cannot be read, or have a lens that Mirante has not
     */
    public static List<CapturePose> read(Path source, ViewRequest request, Scene scene) {
        if (!Set.of("near", "far")
                .containsAll(
                        request.projection().map(spec -> spec.values().keySet()).orElse(Set.of()))) {
            throw new IllegalArgumentException(
                    source + " brings its own lenses, so a projection may give only near and far");
        }
        Framing framing = Framing.of(scene.bounds());
        Map<Lens, Projection> projections = new HashMap<>();
        List<CapturePose> poses = new ArrayList<>();
        for (Photo photo : photosIn(source, request)) {
            try {
                Projection lens = projections.computeIfAbsent(photo.lens(), Lens::projection);
                View view = View.of(photo.pose(), lens, photo.lens().size());
                poses.add(new CapturePose(
                        photo.name(),
                        photo.depth()
                                .filter(range -> !request.fixesDepthOf(view))
                                .map(range -> view.withProjection(lens.withDepthRange(range.near(), range.far())))
                                .orElseGet(() -> withDepth(view, framing, request))));
            } catch (IllegalArgumentException e) {
                throw new FileException(source, photo.name() + ": " + e.getMessage(), e);
            }
        }
        if (poses.isEmpty()) {
            throw new FileException(source, "it holds no poses");
        }
        return List.copyOf(poses);
    }

    private static List<Photo> photosIn(Path source, ViewRequest request) {
        boolean ofModel = String.valueOf(source.getFileName()).matches("(cameras|images|points3D)\\.(txt|bin)");
        if (!ofModel && !Files.isDirectory(source)) {
            return TransformsReader.read(source, request.viewport());
        }
        Path folder = ofModel ? source.resolveSibling("") : source;
        Path transforms = folder.resolve("transforms.json");
        return ColmapReader.modelIn(folder)
                .map(ColmapReader::read)
                .or(() -> Files.exists(transforms)
                        ? Optional.of(TransformsReader.read(transforms, request.viewport()))
                        : Optional.empty())
                .orElseThrow(() -> new FileException(source, "it holds neither a COLMAP model nor a transforms.json"));
    }

    private static View withDepth(View view, Framing framing, ViewRequest request) {
        View fitted = framing.fitDepth(view);
        Map<String, String> given = request.projection().map(Spec::values).orElse(Map.of());
        Optional<Double> near = Optional.ofNullable(given.get("near")).map(ProjectionPlugin.NEAR::parse);
        Optional<Double> far = Optional.ofNullable(given.get("far")).map(ProjectionPlugin.FAR::parse);
        if (near.isEmpty() && far.isEmpty()) {
            return fitted;
        }
        // A scene that lies wholly beyond one given limit must not put the other out of order.
        DepthRange range = DepthRange.of(fitted);
        double first = near.orElseGet(() -> Math.min(
                range.near(), view.isParallel() ? far.orElseThrow() - framing.radius() : far.orElseThrow() / 2));
        return view.withProjection(view.projection()
                .withDepthRange(first, far.orElse(Math.max(range.far(), first + framing.radius()))));
    }
}
