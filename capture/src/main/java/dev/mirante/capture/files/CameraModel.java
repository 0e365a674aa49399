package dev.mirante.capture.files;

import dev.mirante.math.Vec2;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.List;

/** COLMAP's camera models, in the order of their numbers. The parameters are the focal lengths, cx, cy and the rest. */
enum CameraModel {
    SIMPLE_PINHOLE(1, 0),
    PINHOLE(2, 0),
    SIMPLE_RADIAL(1, 1),
    RADIAL(1, 2),
    OPENCV(2, 4),
    OPENCV_FISHEYE(2, 4),
    FULL_OPENCV(2, 8),
    FOV(2, 1),
    SIMPLE_RADIAL_FISHEYE(1, 1),
    RADIAL_FISHEYE(1, 2),
    THIN_PRISM_FISHEYE(2, 8),
    RAD_TAN_THIN_PRISM_FISHEYE(2, 12);

    static final List<CameraModel> BY_NUMBER = List.of(values());

    private final int focals;
    private final int coefficients;

    CameraModel(int focals, int coefficients) {
        this.focals = focals;
        this.coefficients = coefficients;
    }

    /** Returns the plainest model that holds a lens of at most eight coefficients. */
    static CameraModel of(Lens lens) {
        int count = lens.coefficients().size();
        return lens.fisheye() ? OPENCV_FISHEYE : count == 0 ? PINHOLE : count <= 4 ? OPENCV : FULL_OPENCV;
    }

    int parameterCount() {
        return focals + 2 + coefficients;
    }

    List<Double> parametersOf(Lens lens) {
        List<Double> parameters = new ArrayList<>(List.of(
                lens.focal().x(),
                lens.focal().y(),
                lens.center().x(),
                lens.center().y()));
        for (int i = 0; i < coefficients; i++) {
            parameters.add(lens.coefficient(i));
        }
        return parameters;
    }

    Lens lensOf(Viewport size, List<Double> parameters) {
        if (parameters.size() != parameterCount()) {
            throw new IllegalArgumentException(
                    this + " has " + parameterCount() + " parameters, not " + parameters.size());
        }
        boolean fisheye = switch (this) {
            case FOV, THIN_PRISM_FISHEYE, RAD_TAN_THIN_PRISM_FISHEYE ->
                throw new IllegalArgumentException("Mirante has no lens of the camera model " + this);
            case OPENCV_FISHEYE, SIMPLE_RADIAL_FISHEYE, RADIAL_FISHEYE -> true;
            default -> false;
        };
        return new Lens(
                size,
                new Vec2(parameters.get(0), parameters.get(focals - 1)),
                new Vec2(parameters.get(focals), parameters.get(focals + 1)),
                fisheye,
                parameters.subList(focals + 2, parameters.size()));
    }
}
