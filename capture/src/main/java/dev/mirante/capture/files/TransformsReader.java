package dev.mirante.capture.files;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mirante.camera.Pose;
import dev.mirante.core.format.FileException;
import dev.mirante.core.viewing.DepthRange;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * Reads a {@code transforms.json} as the Blender scenes of NeRF, instant-ngp and nerfstudio write it. A frame's own
 * values come before those of the file, and focal lengths before angles.
 */
public final class TransformsReader {
    /** Axes may be this far from square, as those that were printed with a few digits are. */
    private static final double MOST_SHEAR = 1e-2;

    private final Path file;
    private final JsonNode root;
    private final JsonNode frame;

    private TransformsReader(Path file, JsonNode root, JsonNode frame) {
        this.file = file;
        this.root = root;
        this.frame = frame;
    }

    /** Reads a file. A frame whose size is neither stated nor to be had from its picture gets the one that is given. */
    public static List<Photo> read(Path file, Viewport defaultSize) {
        JsonNode root = JsonFiles.read(file);
        JsonNode frames = root.path("frames");
        if (!frames.isArray()) {
            throw new FileException(file, "it has no list of \"frames\"");
        }
        List<String> names = namesOf(frames);
        List<Photo> photos = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            Cancellation.check();
            try {
                TransformsReader reader = new TransformsReader(file, root, frames.path(i));
                photos.add(new Photo(names.get(i), reader.pose(), reader.lens(defaultSize), reader.depth()));
            } catch (IllegalArgumentException e) {
                throw new FileException(file, "frame " + i + ": " + e.getMessage(), e);
            }
        }
        return photos;
    }

    /** Pictures are named from below {@code images/}, or else from below the folder that holds them all. */
    private static List<String> namesOf(JsonNode frames) {
        List<String> names = IntStream.range(0, frames.size())
                .mapToObj(i -> frames.path(i).path("file_path").asText(String.format(Locale.ROOT, "%04d", i)))
                .map(path -> Photo.nameOf(path).replaceFirst("^(\\./)++", ""))
                .toList();
        String first = names.isEmpty() ? "" : names.get(0);
        int end = first.startsWith("images/") ? "images".length() : first.lastIndexOf('/');
        while (end >= 0 && !shareStart(names, first.substring(0, end + 1))) {
            end = first.lastIndexOf('/', end - 1);
        }
        int start = end + 1;
        return names.stream().map(name -> name.substring(start)).toList();
    }

    private static boolean shareStart(List<String> names, String start) {
        return names.stream().allMatch(name -> name.startsWith(start));
    }

    private Pose pose() {
        Vec3 right = column(0).normalized();
        Vec3 up = column(1).normalized();
        Vec3 back = column(2).normalized();
        double shear = right.cross(up).distanceTo(back) + Math.abs(right.dot(up));
        if (!(shear < MOST_SHEAR)) {
            throw new IllegalArgumentException("transform_matrix must be a turn and a move, with no mirror or shear");
        }
        return Pose.of(column(3), back, up);
    }

    private Vec3 column(int column) {
        JsonNode rows = frame.path("transform_matrix");
        double[] values = new double[3];
        for (int row = 0; row < 3; row++) {
            JsonNode entry = rows.size() == 16
                    ? rows.path(4 * row + column)
                    : rows.path(row).path(column);
            if (!entry.isNumber() || !Double.isFinite(entry.asDouble())) {
                throw new IllegalArgumentException(
                        "transform_matrix must be three or four rows of four finite numbers");
            }
            values[row] = entry.asDouble();
        }
        Vec3 vector = new Vec3(values[0], values[1], values[2]);
        if (column < 3 && vector.length() == 0) {
            throw new IllegalArgumentException("transform_matrix has an axis of no length");
        }
        return vector;
    }

    private Lens lens(Viewport defaultSize) {
        String model = value("camera_model").asText("OPENCV");
        boolean fisheye = model.endsWith("FISHEYE") || value("is_fisheye").asBoolean();
        if (!model.matches("(SIMPLE_)?(PINHOLE|RADIAL(_FISHEYE)?)|OPENCV(_FISHEYE)?|FULL_OPENCV|PERSPECTIVE|FISHEYE")) {
            throw new IllegalArgumentException("Mirante reads no lens of the camera model " + model);
        }
        Viewport size = number("w")
                .flatMap(width -> number("h").map(height -> Numbers.size(width, height)))
                .or(this::sizeOfPicture)
                .orElse(defaultSize);
        Optional<Double> across = focal("x", size.width());
        Optional<Double> down = focal("y", size.height());
        double fx = across.or(() -> down)
                .orElseThrow(() -> new IllegalArgumentException("it has neither fl_x nor camera_angle_x"));
        Vec2 center =
                new Vec2(number("cx").orElse(size.width() / 2.0), number("cy").orElse(size.height() / 2.0));
        return new Lens(size, new Vec2(fx, down.orElse(fx)), center, fisheye, coefficients(model, fisheye));
    }

    private List<Double> coefficients(String model, boolean fisheye) {
        List<String> names = fisheye
                ? List.of("k1", "k2", "k3", "k4")
                : model.equals("FULL_OPENCV")
                        ? List.of("k1", "k2", "p1", "p2", "k3", "k4", "k5", "k6")
                        : List.of("k1", "k2", "p1", "p2", "k3");
        for (String name : List.of("p1", "p2", "k4", "k5", "k6")) {
            if (!names.contains(name) && coefficient(name) != 0) {
                throw new IllegalArgumentException(
                        "OpenCV has no lens with the " + name + " of this camera model, " + model);
            }
        }
        return names.stream().map(this::coefficient).toList();
    }

    private double coefficient(String name) {
        int place = List.of("k1", "k2", "k3", "k4", "p1", "p2").indexOf(name);
        return number(name).orElse(value("distortion_params").path(place).asDouble(0));
    }

    private Optional<Double> focal(String axis, int pixels) {
        return Stream.of(frame, root)
                .flatMap(owner -> number(owner, "fl_" + axis)
                        .or(() -> number(owner, "camera_angle_" + axis)
                                .or(() -> number(owner, axis + "_fov").map(Math::toRadians))
                                .map(angle -> pixels / (2 * Math.tan(angle / 2))))
                        .stream())
                .findFirst();
    }

    private Optional<DepthRange> depth() {
        return number(TransformsWriter.NEAR)
                .map(near -> new DepthRange(near, number(TransformsWriter.FAR).orElse(Double.POSITIVE_INFINITY)));
    }

    private Optional<Viewport> sizeOfPicture() {
        String path = frame.path("file_path").asText("").replace('\\', '/');
        try {
            for (String extension : List.of("", ".png", ".jpg", ".jpeg")) {
                Path picture = file.resolveSibling(path + extension);
                if (Files.isRegularFile(picture)) {
                    return Optional.of(sizeOf(picture));
                }
            }
        } catch (InvalidPathException e) {
            // No picture can have that name.
        }
        return Optional.empty();
    }

    private static Viewport sizeOf(Path picture) {
        try (ImageInputStream in = new FileImageInputStream(picture.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new FileException(picture, "its size cannot be read: state w and h beside the frames");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return Viewport.of(reader.getWidth(0), reader.getHeight(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException e) {
            throw FileException.of(picture, e);
        }
    }

    private JsonNode value(String name) {
        return frame.hasNonNull(name) ? frame.path(name) : root.path(name);
    }

    private Optional<Double> number(String name) {
        return number(frame, name).or(() -> number(root, name));
    }

    private static Optional<Double> number(JsonNode owner, String name) {
        try {
            return owner.hasNonNull(name)
                    ? Optional.of(Numbers.finite(owner.path(name).asText()))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }
}
