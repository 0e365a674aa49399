package dev.mirante.capture.files;

import dev.mirante.camera.Pose;
import dev.mirante.core.format.FileException;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Mat3;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the cameras and images of a COLMAP model, in text or binary. Its points are passed over. */
public final class ColmapReader {
    private static final int LONGEST_NAME = 4096;

    /** The x, the y and the point's id of one observation. */
    private static final long OBSERVATION_BYTES = 24;

    private record Camera(CameraModel model, Viewport size, List<Double> parameters) {}

    private interface Entry {
        void read(DataInputStream in) throws IOException;
    }

    private final Map<Long, Camera> cameras = new HashMap<>();
    private final Map<Long, Photo> photos = new TreeMap<>();

    private ColmapReader() {}

    /** Returns the folder that holds a model, in or below a project's folder. */
    public static Optional<Path> modelIn(Path folder) {
        return Stream.of("", "0", "sparse/0", "sparse")
                .map(folder::resolve)
                .filter(place -> isBinary(place) || Files.exists(place.resolve("cameras.txt")))
                .findFirst();
    }

    /** Returns a model's images in the order of their ids. As in COLMAP, binary files come before text. */
    public static List<Photo> read(Path folder) {
        ColmapReader reader = new ColmapReader();
        if (isBinary(folder)) {
            readBinary(folder.resolve("cameras.bin"), reader::binaryCamera);
            readBinary(folder.resolve("images.bin"), reader::binaryImage);
        } else {
            readText(folder.resolve("cameras.txt"), false, reader::textCamera);
            readText(folder.resolve("images.txt"), true, reader::textImage);
        }
        return List.copyOf(reader.photos.values());
    }

    private static boolean isBinary(Path folder) {
        return Files.exists(folder.resolve("cameras.bin"));
    }

    private void textCamera(String line) {
        String[] words = line.split("\\s+", -1);
        if (words.length < 4) {
            throw new IllegalArgumentException("a camera is CAMERA_ID MODEL WIDTH HEIGHT PARAMS");
        }
        CameraModel model = CameraModel.BY_NUMBER.stream()
                .filter(known -> known.name().equals(words[1]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Mirante has no lens of the camera model " + words[1]));
        addCamera(
                Numbers.whole(words[0]),
                model,
                Numbers.whole(words[2]),
                Numbers.whole(words[3]),
                numbers(words, 4, words.length));
    }

    private void textImage(String line) {
        String[] words = line.split("\\s+", 10);
        if (words.length < 10) {
            throw new IllegalArgumentException(
                    "an image is IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME, then a line of points that may be empty");
        }
        addImage(Numbers.whole(words[0]), numbers(words, 1, 8), Numbers.whole(words[8]), words[9]);
    }

    private void binaryCamera(DataInputStream in) throws IOException {
        long id = unsigned(in);
        long number = unsigned(in);
        if (number >= CameraModel.BY_NUMBER.size()) {
            throw new IllegalArgumentException("Mirante has no lens of the camera model number " + number);
        }
        CameraModel model = CameraModel.BY_NUMBER.get((int) number);
        long width = Long.reverseBytes(in.readLong());
        long height = Long.reverseBytes(in.readLong());
        addCamera(id, model, width, height, doubles(in, model.parameterCount()));
    }

    private void binaryImage(DataInputStream in) throws IOException {
        long id = unsigned(in);
        List<Double> pose = doubles(in, 7);
        long camera = unsigned(in);
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        for (int next = in.readUnsignedByte(); next != 0; next = in.readUnsignedByte()) {
            name.write(next);
            if (name.size() > LONGEST_NAME) {
                throw new IllegalArgumentException("the name of image " + id + " has no end");
            }
        }
        long observations = Long.reverseBytes(in.readLong());
        if (observations < 0 || observations > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("image " + id + " cannot have " + observations + " points");
        }
        in.skipNBytes(observations * OBSERVATION_BYTES);
        addImage(id, pose, camera, name.toString(StandardCharsets.UTF_8));
    }

    private void addCamera(long id, CameraModel model, long width, long height, List<Double> parameters) {
        cameras.put(id, new Camera(model, Numbers.size((double) width, (double) height), parameters));
    }

    /** COLMAP takes the world to a camera that looks down +Z with y down. */
    private void addImage(long id, List<Double> p, long cameraId, String file) {
        Camera camera = cameras.get(cameraId);
        if (camera == null) {
            throw new IllegalArgumentException(file + " has the camera " + cameraId + ", which is not in the model");
        }
        Mat3 r = new Quaternion(p.get(1), p.get(2), p.get(3), p.get(0)).toMat3();
        Vec3 eye = r.transposed().times(new Vec3(p.get(4), p.get(5), p.get(6)).negated());
        Pose pose = new Pose(eye, r.row(0), r.row(1).negated(), r.row(2).negated());
        Lens lens = camera.model().lensOf(camera.size(), camera.parameters());
        if (photos.put(id, new Photo(Photo.nameOf(file), pose, lens, Optional.empty())) != null) {
            throw new IllegalArgumentException("two images have the id " + id);
        }
    }

    private static void readText(Path file, boolean withPoints, Consumer<String> entry) {
        int number = 0;
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            boolean pointsFollow = false;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Cancellation.check();
                number++;
                String text = line.replace("\uFEFF", "").strip();
                // Lists that are written by hand often leave out the empty lines of points.
                boolean points = pointsFollow && text.split("\\s+", 12).length != 10 && text.matches("[-+.\\deE\\s]*");
                pointsFollow = false;
                if (!points && !text.isEmpty() && !text.startsWith("#")) {
                    entry.accept(text);
                    pointsFollow = withPoints;
                }
            }
        } catch (IOException e) {
            throw FileException.of(file, e);
        } catch (IllegalArgumentException e) {
            throw new FileException(file, "line " + number + ": " + e.getMessage(), e);
        }
    }

    private static void readBinary(Path file, Entry entry) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (long left = Long.reverseBytes(in.readLong()); left != 0; left--) {
                Cancellation.check();
                entry.read(in);
            }
        } catch (IOException e) {
            throw FileException.of(file, e);
        } catch (IllegalArgumentException e) {
            throw new FileException(file, String.valueOf(e.getMessage()), e);
        }
    }

    private static long unsigned(DataInputStream in) throws IOException {
        return Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
    }

    private static List<Double> doubles(DataInputStream in, int count) throws IOException {
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            values.add(Double.longBitsToDouble(Long.reverseBytes(in.readLong())));
        }
        return values;
    }

    private static List<Double> numbers(String[] words, int from, int to) {
        return Arrays.stream(words, from, to).map(Numbers::finite).toList();
    }
}
