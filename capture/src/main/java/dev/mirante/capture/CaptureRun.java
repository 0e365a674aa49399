package dev.mirante.capture;

import dev.mirante.camera.Framing;
import dev.mirante.capture.Capture.Output;
import dev.mirante.capture.files.ColmapWriter;
import dev.mirante.capture.files.JsonFiles;
import dev.mirante.capture.files.Photo;
import dev.mirante.capture.files.TransformsWriter;
import dev.mirante.core.Mirante;
import dev.mirante.core.format.FileException;
import dev.mirante.core.format.Formats;
import dev.mirante.core.format.OutputFile;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.EmptyPicture;
import dev.mirante.math.Box;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run of a capture: it checks, writes what needs no picture, takes its pictures, and sums up if all are there. */
final class CaptureRun {
    private static final double LARGEST_SAMPLE = 65_535;

    private final Assembly assembly;
    private final Capture.Settings settings;
    private final Mirante engine;
    private final Layout layout;
    private final List<Photo> photos;
    private final DataSet set;

    CaptureRun(Assembly assembly, List<CapturePose> poses, Capture.Settings settings, Path folder, Mirante engine) {
        this.assembly = assembly;
        this.settings = settings;
        this.engine = engine;
        this.layout = new Layout(folder, settings.outputs);
        for (CapturePose pose : poses) {
            Viewport size = pose.view().viewport();
            engine.options().limits().checkPicture(size.width(), size.height());
        }
        Scene scene = assembly.scene();
        Box bounds = scene.bounds();
        photos = Photos.of(poses, bounds, settings.outputs, engine.plugins());
        double scale = settings.depthScale != null ? settings.depthScale : scaleFor(poses, bounds);
        String stamp = List.of(String.valueOf(settings.key), settings.outputs, settings.grouping, scale)
                .toString();
        Subjects subjects = new Subjects(
                settings.outputs.contains(Output.ANNOTATIONS) ? assembly : Assembly.of(new Scene()), settings.grouping);
        set = new DataSet(scene, subjects, poses, settings.options, layout, new Records(layout, poses, stamp), scale);
    }

    Capture.Result run() {
        int count = set.poses().size();
        List<Integer> own =
                IntStream.range(0, count).filter(this::isOwn).boxed().toList();
        List<Integer> wanted = own.stream()
                .filter(pose -> settings.key == null || !set.records().isDone(pose))
                .toList();
        try (Photographer photographer = new Photographer(set, engine)) {
            Layout.makeFolderOf(layout.nodes());
            warnOfSurprises();
            if (!wanted.isEmpty()) {
                layout.summaries().forEach(Layout::remove);
            }
            writeAll(descriptions());
            settings.listener.started(wanted.size());
            photographer.take(
                    wanted, pose -> settings.listener.written(set.poses().get(pose)));
            warnOfEmpty(photographer.empty());
        }
        int missing = (int) IntStream.range(0, count)
                .filter(pose -> !isOwn(pose) && !set.records().isDone(pose))
                .count();
        if (missing == 0) {
            engine.watch(() -> writeAll(summaries()));
        }
        return new Capture.Result(wanted.size(), own.size() - wanted.size(), missing);
    }

    /** Parts take poses by turns, so that each gets its share of the hard ones. */
    private boolean isOwn(int pose) {
        return pose % settings.parts == settings.part - 1;
    }

    private Map<Path, OutputFile.Content> descriptions() {
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(layout.nodes(), assembly.nodeTable());
        OptionalDouble scale = set.has(Output.DEPTH_PNG) ? OptionalDouble.of(set.depthScale()) : OptionalDouble.empty();
        if (set.has(Output.TRANSFORMS)) {
            files.put(layout.transforms(), TransformsWriter.content(photos, scale));
        }
        if (scale.isPresent()) {
            files.put(layout.depthScale(), JsonFiles.indented(json -> {
                json.writeStartObject();
                json.writeNumberField("depth_scale", set.depthScale());
                json.writeEndObject();
            }));
        }
        return files;
    }

    private Map<Path, OutputFile.Content> summaries() {
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        if (set.has(Output.ANNOTATIONS)) {
            files.put(
                    layout.annotations(),
                    JsonFiles.compact(new Coco(set.poses(), set.subjects().all(), set.records())));
        }
        if (set.has(Output.COLMAP)) {
            List<ColmapWriter.Point> points =
                    new SurfacePoints(set.poses(), set.scene(), set.options()).of(set.records(), engine.workers());
            files.putAll(new ColmapWriter(photos, points).filesIn(layout.sparse()));
        }
        return files;
    }

    private static Set<Path> writeAll(Map<Path, OutputFile.Content> files) {
        files.keySet().forEach(Layout::makeFolderOf);
        OutputFile.writeAll(files);
        return files.keySet();
    }

    private static double scaleFor(List<CapturePose> poses, Box bounds) {
        double deepest = poses.stream()
                .flatMapToDouble(
                        pose -> Framing.of(bounds).bounds().corners().stream().mapToDouble(pose.view()::distanceTo))
                .max()
                .orElse(1);
        return Math.min(
                Formats.DEPTH_SCALE,
                StrictMath.pow(10, Math.floor(StrictMath.log10(LARGEST_SAMPLE / Math.max(1, deepest)))));
    }

    private void warnOfEmpty(List<Integer> empty) {
        if (!empty.isEmpty()) {
            CapturePose first = set.poses().get(empty.get(0));
            String others = empty.size() == 1 ? " is empty" : " and " + (empty.size() - 1) + " more pictures are empty";
            settings.listener.warned(first.name()
                    + others
                    + EmptyPicture.reason(set.scene(), first.view(), set.options())
                            .map(reason -> ": " + reason)
                            .orElse(""));
        }
    }

    private void warnOfSurprises() {
        if (set.has(Output.COLMAP) && Files.exists(layout.sparse().resolve("cameras.bin"))) {
            settings.listener.warned(
                    layout.sparse() + " holds a binary model, which COLMAP will read in place of this set's");
        }
        if (set.has(Output.COLMAP)
                && set.poses().stream().anyMatch(pose -> pose.name().contains(" "))) {
            settings.listener.warned(
                    "some pictures' names have spaces, at which COLMAP ends the names of a text model");
        }
        Path images = layout.folder().resolve("images");
        if (Files.isDirectory(images)) {
            Set<Path> own = set.poses().stream().map(layout::image).collect(Collectors.toSet());
            try (Stream<Path> files = Files.walk(images)) {
                long others = files.filter(file -> file.toString().endsWith(".png") && !own.contains(file))
                        .count();
                if (others > 0) {
                    settings.listener.warned(images + " holds " + others
                            + (others == 1 ? " picture that is" : " pictures that are") + " not of this set");
                }
            } catch (IOException e) {
                throw FileException.of(images, e);
            }
        }
    }
}
