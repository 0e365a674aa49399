package dev.mirante.capture;

import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.format.Formats;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.render.Shading;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a set's pictures. While one is drawn the one before it is written, so there are two frames, whatever the count. */
final class Photographer implements AutoCloseable {
    /** A picture on its way to the disk. */
    private static final class Plate {
        int pose;
        Frame frame = Frame.of(1, 1, Frame.Output.IDS);
        Map<Integer, Mask> masks = Map.of();
        final Map<Integer, Integer> areasAlone = new HashMap<>();
    }

    private final DataSet set;
    private final Mirante engine;
    private final Formats formats;
    private final Renderer renderer;
    private final List<Integer> empty = new ArrayList<>();

    /** Objects are drawn alone by a renderer of their own, so that the first keeps what it knows of the whole scene. */
    private @Nullable Renderer aloneRenderer;

    private Frame aloneFrame = Frame.of(1, 1, Frame.Output.IDS);

    Photographer(DataSet set, Mirante engine) {
        this.set = set;
        this.engine = engine;
        this.formats = engine.formats().withDepthScale(set.depthScale());
        this.renderer = engine.newRenderer();
    }

    /** Takes the pictures of some poses, and reports each when its files are whole. */
    void take(List<Integer> poses, IntConsumer written) {
        Plate[] plates = {new Plate(), new Plate()};
        for (int step = 0; step <= poses.size(); step++) {
            List<Runnable> jobs = new ArrayList<>();
            Plate next = plates[step % 2];
            Plate drawn = step > 0 ? plates[(step + 1) % 2] : null;
            if (step < poses.size()) {
                next.pose = poses.get(step);
                jobs.add(() -> draw(next));
            }
            if (drawn != null) {
                addWriting(drawn, jobs);
            }
            engine.watch(() -> {
                engine.workers().run(jobs.size(), (worker, job) -> jobs.get(job).run());
                return jobs;
            });
            if (drawn != null) {
                int quota = set.has(Capture.Output.COLMAP)
                        ? SurfacePoints.quota(drawn.pose, set.poses().size())
                        : 0;
                set.records()
                        .write(drawn.pose, drawn.masks, drawn.areasAlone, SurfacePoints.sample(drawn.frame, quota));
                if (Arrays.stream(drawn.frame.ids()).allMatch(id -> id == Frame.NO_NODE)) {
                    empty.add(drawn.pose);
                }
                written.accept(drawn.pose);
            }
        }
    }

    /** Returns the poses taken so far whose pictures show nothing. */
    List<Integer> empty() {
        return empty;
    }

    @Override
    public void close() {
        try (renderer) {
            if (aloneRenderer != null) {
                aloneRenderer.close();
            }
        }
    }

    private void draw(Plate plate) {
        CapturePose pose = set.poses().get(plate.pose);
        List<Frame.Output> outputs = new ArrayList<>(set.layout().arrays(pose).values());
        outputs.add(Frame.Output.IDS);
        plate.frame = reused(plate.frame, pose.view().viewport(), outputs.toArray(Frame.Output[]::new));
        renderer.render(set.scene(), pose.view(), set.options(), plate.frame);
        if (set.has(Capture.Output.ANNOTATIONS)) {
            plate.masks = Mask.allIn(plate.frame, set.subjects()::of);
            plate.areasAlone.clear();
            // An object is hidden only by another that is seen.
            if (plate.masks.size() > 1) {
                plate.masks.keySet().forEach(object -> plate.areasAlone.put(object, areaAlone(object, pose.view())));
            }
        }
    }

    private int areaAlone(int object, View view) {
        RenderOptions look = set.options();
        RenderOptions outline = RenderOptions.DEFAULT
                .withSamples(1)
                .withShading(Shading.UNLIT)
                .withStyle(look.style())
                .withHiddenLines(look.hiddenLines())
                .withCreaseAngle(look.creaseAngle())
                .withCull(look.cull())
                .withSections(look.sections())
                .withLineWidth(look.lineWidth())
                .withPointSize(look.pointSize());
        aloneRenderer = aloneRenderer != null ? aloneRenderer : engine.newRenderer();
        aloneFrame = reused(aloneFrame, view.viewport(), Frame.Output.IDS);
        aloneRenderer.render(set.subjects().all().get(object).alone(), view, outline, aloneFrame);
        return (int) Arrays.stream(aloneFrame.ids())
                .filter(id -> id != Frame.NO_NODE)
                .count();
    }

    /** The old record goes first, so that it cannot vouch for a mixture of old files and new. */
    private void addWriting(Plate plate, List<Runnable> jobs) {
        CapturePose pose = set.poses().get(plate.pose);
        Layout layout = set.layout();
        layout.filesOf(pose).forEach(Layout::makeFolderOf);
        Layout.remove(layout.record(pose));
        jobs.add(() -> formats.save(plate.frame, layout.image(pose)));
        layout.arrays(pose).forEach((file, which) -> jobs.add(() -> formats.save(plate.frame, which, file)));
    }

    private static Frame reused(Frame frame, Viewport size, Frame.Output... outputs) {
        boolean fits = frame.width() == size.width()
                && frame.height() == size.height()
                && Arrays.stream(outputs).allMatch(frame::has);
        return fits ? frame : Frame.of(size.width(), size.height(), outputs);
    }
}
