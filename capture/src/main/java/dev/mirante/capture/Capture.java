package dev.mirante.capture;

import dev.mirante.core.Mirante;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.render.RenderOptions;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A data set to be made: for each pose a picture with its depths, normals and ids, and for them all the cameras as
 * COLMAP and nerfstudio read them, and COCO's annotations. A capture is immutable:
 *
 * <pre>{@code
 * List<CapturePose> poses = Poses.sample(Spec.parse("sphere count=50"), request, scene, engine.plugins());
 * Capture.of(Assembly.of(scene), poses).without(Capture.Output.NORMALS).writeTo(Path.of("set"), engine);
 * }</pre>
 *
 * <p>Every file is written whole or not at all. The scene must not change during a run.
 */
public final class Capture {
    /** What a set can hold besides its pictures and its table of nodes. All but {@link #DEPTH_PNG} are on by default. */
    public enum Output {
        /** {@code depth/NAME.npy}. */
        DEPTH,
        /** {@code depth/NAME.png} in 16 bits, with its scale in {@code depth.json}. */
        DEPTH_PNG,
        /** {@code normals/NAME.npy}. */
        NORMALS,
        /** {@code ids/NAME.npy}. */
        IDS,
        /** {@code annotations.json}. */
        ANNOTATIONS,
        /** The text model in {@code sparse/0}. */
        COLMAP,
        /** {@code transforms.json}. */
        TRANSFORMS
    }

    /** What counts as one object in the annotations. */
    public enum Grouping {
        /** Each model of the assembly. */
        FILE,
        /** Each node that shows something. */
        NODE
    }

    /** Is told how a run goes, on the thread that started it. */
    public interface Listener {
        /** Receives the number of pictures that this run will draw. */
        default void started(int count) {}

        /** Receives a pose whose files are now whole. */
        default void written(CapturePose pose) {}

        /** Receives a line about something that may surprise. */
        default void warned(String warning) {}
    }

    /**
     * What a run did.
     *
     * @param drawn the number of pictures that it drew
     * @param kept the number of its part that an earlier run had drawn
     * @param missing the number that other parts have still to bring. The annotations and the COLMAP model are written
     *     when it is 0
     */
    public record Result(int drawn, int kept, int missing) {}

    static final class Settings extends Copyable<Settings> {
        RenderOptions options = RenderOptions.DEFAULT;
        Set<Output> outputs = EnumSet.complementOf(EnumSet.of(Output.DEPTH_PNG));
        Grouping grouping = Grouping.FILE;
        int part = 1;
        int parts = 1;
        Listener listener = new Listener() {};

        @Nullable
        Double depthScale;

        @Nullable
        String key;
    }

    private final Assembly assembly;
    private final List<CapturePose> poses;
    private final Settings settings;

    private Capture(Assembly assembly, List<CapturePose> poses, Settings settings) {
        this.assembly = assembly;
        this.poses = poses;
        this.settings = settings;
    }

    /**
     * Returns the capture of a scene from some poses.
     *
     * @throws IllegalArgumentException if there are no poses, or two have names that are one on some disks
     */
    public static Capture of(Assembly assembly, List<CapturePose> poses) {
        Checks.positive("the number of poses", poses.size());
        Set<String> names = new HashSet<>();
        for (CapturePose pose : poses) {
            if (!names.add(
                    Normalizer.normalize(pose.name(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("two poses are named '" + pose.name() + "'");
            }
        }
        return new Capture(assembly, poses.stream().map(Photos::plain).toList(), new Settings());
    }

    /** Returns this capture with another look. */
    public Capture withOptions(RenderOptions options) {
        return changed(s -> s.options = options);
    }

    /** Returns this capture with one more output. */
    public Capture with(Output output) {
        Set<Output> more = EnumSet.copyOf(settings.outputs);
        more.add(output);
        return changed(s -> s.outputs = more);
    }

    /** Returns this capture with one output fewer. */
    public Capture without(Output output) {
        Set<Output> fewer = EnumSet.copyOf(settings.outputs);
        fewer.remove(output);
        return changed(s -> s.outputs = fewer);
    }

    /** Returns this capture with other objects to annotate. The default is {@link Grouping#FILE}. */
    public Capture withObjects(Grouping grouping) {
        return changed(s -> s.grouping = grouping);
    }

    /**
     * Returns this capture with {@link Output#DEPTH_PNG}, at some steps to a unit of depth. The default is 1000, or the
     * greatest power of ten at which every depth fits.
     */
    public Capture withDepthScale(double stepsPerUnit) {
        if (!(stepsPerUnit > 0 && Double.isFinite(stepsPerUnit))) {
            throw new IllegalArgumentException("the depth scale (" + stepsPerUnit + ") must be finite and above 0");
        }
        return changed(s -> s.depthScale = stepsPerUnit).with(Output.DEPTH_PNG);
    }

    /**
     * Returns the capture of one part of this set, counted from 1. Parts write the same bytes as one run does, into one
     * folder or into folders that are then merged.
     */
    public Capture withPart(int part, int parts) {
        Checks.within("the part", part, 1, (double) Checks.positive("the number of parts", parts));
        return changed(s -> {
            s.part = part;
            s.parts = parts;
        });
    }

    /**
     * Returns the capture that keeps the pictures which an earlier run with the same key and pose has finished. Without
     * a key all are drawn again.
     *
     * @param key any text that changes whenever the scene or the render options do, such as a hash of their sources
     */
    public Capture resuming(String key) {
        return changed(s -> s.key = key);
    }

    /** Returns this capture with a listener. */
    public Capture withListener(Listener listener) {
        return changed(s -> s.listener = listener);
    }

    /** Lists the files that the whole set may have in a folder. */
    public Stream<Path> filesIn(Path folder) {
        Layout layout = new Layout(folder, settings.outputs);
        return Stream.of(
                        Stream.of(layout.nodes(), layout.transforms(), layout.depthScale()),
                        layout.summaries().stream(),
                        poses.stream().flatMap(pose -> layout.filesOf(pose).stream()))
                .flatMap(files -> files);
    }

    /**
     * Makes the set, or this part of it, in a folder, which is made if need be.
     *
     * @throws IllegalArgumentException before anything is written, if an output cannot hold a lens or a picture is too
     *     large
     * @throws dev.mirante.core.MiranteException if a file cannot be written, or the work is cancelled
     */
    public Result writeTo(Path folder, Mirante engine) {
        return new CaptureRun(assembly, poses, settings, folder, engine).run();
    }

    private Capture changed(Consumer<Settings> change) {
        return new Capture(assembly, poses, settings.changed(change));
    }
}
