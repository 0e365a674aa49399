package dev.mirante.capture;

import dev.mirante.capture.files.Storage;
import dev.mirante.core.format.FileException;
import dev.mirante.core.internal.Checks;
import dev.mirante.core.plugin.Spec;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Distortion;
import dev.mirante.projection.Viewport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * A camera's calibration, from a file of OpenCV's in YAML, XML or JSON, or from ROS's {@code camera_info}.
 *
 * <pre>{@code
 * Calibration calibration = Calibration.read(Path.of("camera.yml"));
 * View view = engine.view(calibration.applyTo(ViewRequest.of(calibration.size().orElseThrow())), scene);
 * }</pre>
 */
public final class Calibration {
    private static final int MOST_BYTES = 16 << 20;

    /** A skew that moves no pixel of a picture by a hundredth is left out. */
    private static final double NO_SKEW = 0.01;

    private final List<Double> matrix;
    private final Optional<Viewport> size;

    /** The distortion, as a parameter of the projection {@code calibrated}. */
    private final Map<String, String> distortion = new LinkedHashMap<>();

    /** The rvec and tvec, if the file has one of each. */
    private final Map<String, String> pose = new LinkedHashMap<>();

    private Calibration(Storage storage) {
        matrix = storage.numbers("cameramatrix", "k", "mtx", "intrinsicmatrix", "m1")
                .filter(numbers -> numbers.size() == 9 && numbers.get(0) > 0 && numbers.get(4) > 0)
                .orElseThrow(() -> new IllegalArgumentException(
                        "it has no camera_matrix or K of nine numbers, with focal lengths above 0"));
        if (matrix.get(3) != 0 || matrix.get(6) != 0 || matrix.get(7) != 0 || matrix.get(8) != 1) {
            throw new IllegalArgumentException("its camera matrix must be fx, 0, cx, 0, fy, cy, 0, 0, 1, row by row");
        }
        if (Math.abs(matrix.get(1)) > NO_SKEW) {
            throw new IllegalArgumentException(
                    "its camera matrix has a skew of " + matrix.get(1) + ", which the lens 'calibrated' has not");
        }
        size = storage.numbers("imagewidth", "width")
                .flatMap(width -> storage.numbers("imageheight", "height")
                        .map(height ->
                                Stream.concat(width.stream(), height.stream()).toList()))
                .or(() -> storage.numbers("imagesize", "cameraresolution", "resolution"))
                .filter(sides -> sides.size() == 2 && sides.get(0) >= 1 && sides.get(1) >= 1)
                .map(sides -> Viewport.of(sides.get(0).intValue(), sides.get(1).intValue()));
        readDistortion(storage);
        List<Double> rvec = storage.numbers("rvec", "rotationvector").orElse(List.of());
        List<Double> tvec = storage.numbers("tvec", "translationvector").orElse(List.of());
        if (rvec.size() == 3 && tvec.size() == 3) {
            pose.put("rvec", text(rvec));
            pose.put("tvec", text(tvec));
        }
    }

    /**
     * Reads a calibration.
     *
     * @throws FileException if the file cannot be read, or has no lens that Mirante has
     */
    public static Calibration read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MOST_BYTES + 1);
            if (content.length > MOST_BYTES) {
                throw new FileException(file, "a calibration must be " + (MOST_BYTES >> 20) + " MB or less");
            }
            return new Calibration(new Storage(new String(content, StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw FileException.of(file, e);
        } catch (IllegalArgumentException e) {
            throw new FileException(file, String.valueOf(e.getMessage()), e);
        }
    }

    /** Returns the size of the pictures that were calibrated, if the file states it. */
    public Optional<Viewport> size() {
        return size;
    }

    /**
     * Returns a request with this lens, scaled to its viewport. The values that the request gives to the camera
     * {@code opencv} or the projection {@code calibrated} stay. With no camera or named view, the file's {@code rvec}
     * and {@code tvec} are used, if it has them.
     *
     * @throws IllegalArgumentException if the viewport has another shape, or the request has another projection
     */
    public ViewRequest applyTo(ViewRequest request) {
        Map<String, String> lens = lensFor(request.viewport());
        Optional<Spec> opencv = request.camera().filter(camera -> camera.name().equals("opencv"));
        boolean posed = request.camera().isEmpty() && request.namedView().isEmpty() && !pose.isEmpty();
        Map<String, String> place = new LinkedHashMap<>(posed || opencv.isPresent() ? pose : Map.of());
        opencv.ifPresent(camera ->
                camera.values().forEach((name, value) -> (name.matches("[rt]vec") ? place : lens).put(name, value)));
        request.projection().ifPresent(given -> {
            if (!given.name().equals("calibrated")) {
                throw new IllegalArgumentException(
                        "a calibration gives the projection, so it does not go with '" + given.name() + "'");
            }
            lens.putAll(given.values());
        });
        ViewRequest placed = posed || opencv.isPresent() ? request.withCamera(new Spec("opencv", place)) : request;
        return placed.withProjection(new Spec("calibrated", lens));
    }

    private void readDistortion(Storage storage) {
        List<Double> values = storage.numbers(
                        "distortioncoefficients",
                        "distcoeffs",
                        "distcoeff",
                        "distortioncoeffs",
                        "distortion",
                        "dist",
                        "d",
                        "d1")
                .orElseThrow(() -> new IllegalArgumentException(
                        "it has no distortion_coefficients or D; write zeros if the lens has none"));
        String model = String.join(" ", storage.words("distortionmodel").orElse(List.of()))
                .toLowerCase(Locale.ROOT);
        boolean fisheye = model.matches("equidistant|equi|fisheye|kannala_brandt")
                || storage.words("fisheyemodel").filter(List.of("1")::equals).isPresent();
        if (!fisheye && !model.matches("|none|plumb_bob|rational_polynomial|radtan|brown_conrady")) {
            throw new IllegalArgumentException("Mirante has no lens of the distortion model '" + model + "'");
        }
        if (values.size() == 4
                && model.isEmpty()
                && storage.words("fisheyemodel").isEmpty()
                && values.stream().anyMatch(value -> value != 0)) {
            LoggerFactory.getLogger(Calibration.class)
                    .warn(
                            "the calibration's four coefficients are taken for k1, k2, p1, p2: for a fisheye, add \"distortion_model: equidistant\"");
        }
        if (fisheye || values.stream().anyMatch(value -> value != 0)) {
            // ROS's drivers often give a fisheye five coefficients, of which the last is 0.
            List<Double> used = fisheye && values.size() == 5 && values.get(4) == 0 ? values.subList(0, 4) : values;
            double[] numbers = used.stream().mapToDouble(Double::doubleValue).toArray();
            Distortion checked = fisheye ? Distortion.fisheye(numbers) : Distortion.radialTangential(numbers);
            distortion.put(fisheye ? "fisheye" : "distortion", text(checked.coefficients()));
        }
    }

    /** A picture is scaled about its corner, which is half a pixel from OpenCV's origin. */
    private Map<String, String> lensFor(Viewport viewport) {
        Viewport own = size.orElse(viewport);
        double across = (double) viewport.width() / own.width();
        double down = (double) viewport.height() / own.height();
        if (Math.abs(across - down) > 1.0 / own.width() + 1.0 / own.height()) {
            throw new IllegalArgumentException("the calibration is of " + own.width() + "x" + own.height()
                    + ", and cannot be scaled to another shape, " + viewport.width() + "x" + viewport.height());
        }
        Map<String, String> lens = new LinkedHashMap<>();
        lens.put("fx", Checks.text(across * matrix.get(0)));
        lens.put("fy", Checks.text(down * matrix.get(4)));
        lens.put("cx", Checks.text(across * matrix.get(2) + (across - 1) / 2));
        lens.put("cy", Checks.text(down * matrix.get(5) + (down - 1) / 2));
        lens.putAll(distortion);
        return lens;
    }

    private static String text(List<Double> numbers) {
        return numbers.stream().map(Checks::text).collect(Collectors.joining(","));
    }
}
