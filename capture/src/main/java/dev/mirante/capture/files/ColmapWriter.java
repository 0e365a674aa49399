package dev.mirante.capture.files;

import dev.mirante.camera.Pose;
import dev.mirante.core.format.OutputFile;
import dev.mirante.math.Mat3;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes COLMAP's text model. Cameras, images and points are numbered from 1. */
public final class ColmapWriter {
    public static final List<String> FILES = List.of("cameras.txt", "images.txt", "points3D.txt");

    /** A point of a surface, with its colour as {@code 0xRRGGBB}, and where it lands in the photos that see it. */
    public record Point(Vec3 position, int color, Map<Integer, Vec2> track) {}

    private final List<Photo> photos;
    private final List<Point> points;
    private final Map<Lens, Integer> cameras = new LinkedHashMap<>();

    /** For each photo that sees any, its observations as text. */
    private final Map<Integer, List<String>> observations = new HashMap<>();

    private final List<String> tracks = new ArrayList<>();

    public ColmapWriter(List<Photo> photos, List<Point> points) {
        this.photos = photos;
        this.points = points;
        photos.forEach(photo -> cameras.putIfAbsent(photo.lens(), cameras.size() + 1));
        for (Point point : points) {
            StringBuilder track = new StringBuilder();
            point.track().forEach((photo, pixel) -> {
                List<String> seen = observations.computeIfAbsent(photo, unused -> new ArrayList<>());
                track.append(' ').append(photo + 1).append(' ').append(seen.size());
                seen.add(words(pixel.x(), pixel.y(), tracks.size() + 1));
            });
            tracks.add(track.toString());
        }
    }

    /** Returns whether one of COLMAP's camera models is a lens. */
    public static boolean holds(Lens lens) {
        return lens.coefficients().size() <= 8;
    }

    /** Returns the content of each of a model's files. */
    public Map<Path, OutputFile.Content> filesIn(Path folder) {
        Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
        files.put(folder.resolve(FILES.get(0)), this::writeCameras);
        files.put(folder.resolve(FILES.get(1)), this::writeImages);
        files.put(folder.resolve(FILES.get(2)), this::writePoints);
        return files;
    }

    private void writeCameras(OutputStream out) throws IOException {
        line(out, "# CAMERA_ID MODEL WIDTH HEIGHT PARAMS[]");
        for (Map.Entry<Lens, Integer> camera : cameras.entrySet()) {
            Lens lens = camera.getKey();
            CameraModel model = CameraModel.of(lens);
            line(
                    out,
                    words(
                            camera.getValue(),
                            model,
                            lens.size().width(),
                            lens.size().height(),
                            words(model.parametersOf(lens).toArray())));
        }
    }

    private void writeImages(OutputStream out) throws IOException {
        line(out, "# IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME");
        line(out, "# POINTS2D[] as (X Y POINT3D_ID)");
        for (int i = 0; i < photos.size(); i++) {
            Photo photo = photos.get(i);
            Pose pose = photo.pose();
            Quaternion q = Quaternion.of(Mat3.ofRows(pose.right(), pose.up().negated(), pose.forward()));
            Vec3 t = q.toMat3().times(pose.position().negated());
            int camera = cameras.getOrDefault(photo.lens(), 0);
            line(out, words(i + 1, q.w(), q.x(), q.y(), q.z(), t.x(), t.y(), t.z(), camera, photo.name() + ".png"));
            line(out, String.join(" ", observations.getOrDefault(i, List.of())));
        }
    }

    private void writePoints(OutputStream out) throws IOException {
        line(out, "# POINT3D_ID X Y Z R G B ERROR TRACK[] as (IMAGE_ID POINT2D_IDX)");
        for (int i = 0; i < points.size(); i++) {
            Vec3 p = points.get(i).position();
            int rgb = points.get(i).color();
            line(
                    out,
                    words(i + 1, p.x(), p.y(), p.z(), (rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, 0)
                            + tracks.get(i));
        }
    }

    private static String words(Object... values) {
        return Stream.of(values).map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static void line(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.write('\n');
    }
}
