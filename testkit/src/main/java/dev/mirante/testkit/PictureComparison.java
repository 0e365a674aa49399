package dev.mirante.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Renderer;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.core.scene.Scene;
import dev.mirante.math.Mat4;
import dev.mirante.math.Transforms;
import dev.mirante.math.Vec3;
import dev.mirante.projection.PlanarProjection;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * Holds one renderer's pictures against another's. Two pictures are alike if they cover the same pixels, but for those
 * whose centre lies on an edge, and if under 1% of the covered pixels differ by more than 4/255 in any channel.
 */
public final class PictureComparison {
    private static final int MOST_LEVELS = 4;
    private static final double MOST_SHARE = 0.01;

    /** In pixels. Rasterizers snap vertices to 1/256, so an edge this near a centre may fall on either side of it. */
    private static final double TIE = 1.0 / 128;

    /** Textures may be filtered in eight bits, so an alpha this near a cut-out's threshold is on its edge. */
    private static final double ALPHA_TIE = 1.0 / 255;

    private final Renderer trusted;
    private final Renderer tested;
    private final Path failures;

    /**
     * Creates the comparison. The renderers stay the caller's to close.
     *
     * @param failures the folder to which two pictures that are not alike, and their difference, are written
     */
    public PictureComparison(Renderer trusted, Renderer tested, Path failures) {
        this.trusted = trusted;
        this.tested = tested;
        this.failures = failures;
    }

    /**
     * Draws a view with both renderers.
     *
     * @param name what to call the pictures in a failure's message and files
     * @throws AssertionError if they are not alike
     */
    public void assertAlike(String name, Scene scene, View view, RenderOptions options) {
        Frame expected = draw(trusted, scene, view, options);
        Frame actual = draw(tested, scene, view, options);
        BitSet covered = coverage(expected);
        BitSet disputed = coverage(actual);
        disputed.xor(covered);
        BitSet ties = disputed.isEmpty() ? disputed : ties(covered, scene, view, options);
        ties.and(disputed);
        disputed.andNot(ties);

        int marked = 0;
        int different = 0;
        int background = options.background().toArgb();
        for (int i = 0; i < expected.pixels().length; i++) {
            marked += covered.get(i) || expected.pixels()[i] != background ? 1 : 0;
            different += !ties.get(i) && distance(expected.pixels()[i], actual.pixels()[i]) > MOST_LEVELS ? 1 : 0;
        }
        if (!disputed.isEmpty() || (different > 0 && different >= MOST_SHARE * marked)) {
            fail(name + ": " + disputed.cardinality() + " pixels are covered in one picture only, and " + different
                    + " of " + marked + " differ in colour; see " + write(name, expected, actual));
        }
    }

    private static Frame draw(Renderer renderer, Scene scene, View view, RenderOptions options) {
        Frame frame = Frame.of(
                view.viewport().x() + view.viewport().width(),
                view.viewport().y() + view.viewport().height(),
                Frame.Output.IDS);
        renderer.render(scene, view, options, frame);
        return frame;
    }

    private static BitSet coverage(Frame frame) {
        BitSet covered = new BitSet();
        for (int i = 0; i < frame.ids().length; i++) {
            covered.set(i, frame.ids()[i] != Frame.NO_NODE);
        }
        return covered;
    }

    /** Finds the pixels whose coverage changes when the trusted picture or its cut-outs move by next to nothing. */
    private BitSet ties(BitSet covered, Scene scene, View view, RenderOptions options) {
        BitSet ties = new BitSet();
        for (int step = 0; step < 9; step++) {
            int across = step % 3 - 1;
            int down = step / 3 - 1;
            for (Scene variant :
                    step == 4 ? List.of(eaten(scene, ALPHA_TIE), eaten(scene, -ALPHA_TIE)) : List.of(scene)) {
                BitSet changed = coverage(draw(trusted, variant, shifted(view, across * TIE, down * TIE), options));
                changed.xor(covered);
                ties.or(changed);
            }
        }
        return ties;
    }

    /** Returns a copy of a scene whose cut-outs have a higher threshold. */
    private static Scene eaten(Scene scene, double alpha) {
        return Scene.of(scene.roots().stream().map(root -> eaten(root, alpha)).toArray(Node[]::new));
    }

    private static Node eaten(Node node, double alpha) {
        Node copy = new Node(node.name()).setTransform(node.transform()).setVisible(node.isVisible());
        for (Part part : node.parts()) {
            double cutoff = Math.max(0, Math.min(1, part.material().alphaCutoff() + alpha));
            copy.add(part.mesh(), part.material().withAlphaCutoff(cutoff));
        }
        node.children().forEach(child -> copy.add(eaten(child, alpha)));
        return copy;
    }

    private static View shifted(View view, double right, double down) {
        if (!view.isPlanar()) {
            // A curved picture cannot slide, so the camera turns: by this much, if a pixel spans pi / height.
            Vec3 ahead = new Vec3(right, down, -view.viewport().height() / Math.PI);
            Pose pose = view.pose();
            return view.withCamera(
                    Pose.of(pose.position(), pose.directionToWorld(ahead).negated(), pose.up()));
        }
        Mat4 shift = Transforms.translation(
                2 * right / view.viewport().width(), -2 * down / view.viewport().height(), 0);
        return view.withProjection((PlanarProjection) viewport -> shift.times(view.clipFromEye()));
    }

    /** Returns the greatest difference in any channel of two pixels. */
    static int distance(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)));
        }
        return most;
    }

    /** The difference is red where only one picture is covered, and elsewhere grey, sixteen times as strong. */
    private Path write(String name, Frame expected, Frame actual) {
        Frame difference = Frame.of(expected.width(), expected.height());
        for (int i = 0; i < difference.pixels().length; i++) {
            boolean disputed = (expected.ids()[i] == Frame.NO_NODE) != (actual.ids()[i] == Frame.NO_NODE);
            int gray = Math.min(255, 16 * distance(expected.pixels()[i], actual.pixels()[i]));
            difference.pixels()[i] = disputed ? 0xFFFF0000 : 0xFF000000 | (gray * 0x010101);
        }
        String stem = name.replaceAll("[^A-Za-z0-9.]+", "-");
        write(expected, stem + "-expected.png");
        write(actual, stem + "-actual.png");
        return write(difference, stem + "-difference.png");
    }

    private Path write(Frame frame, String file) {
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, frame.width(), frame.height(), frame.pixels(), 0, frame.width());
        try {
            Path path = Files.createDirectories(failures).resolve(file);
            ImageIO.write(image, "png", path.toFile());
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
