package dev.mirante.camera;

import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds how near a box may come to a curved lens. Edges bend, and may bulge beyond the corners, so they are sampled.
 *
 * @param imaging the lens in its viewport
 * @param filled the share of the picture, from its centre outwards, that the box may take
 */
record LensFit(Imaging.Curved imaging, double filled) {
    private static final int SAMPLES_PER_EDGE = 32;
    private static final int MOST_DOUBLINGS = 40;
    private static final int BISECTIONS = 44;

    /** Returns the least t for which the box, moved by t · direction, fits and is a clearance in front of the eye. */
    double leastDistance(Vec3 direction, List<Vec3> corners, double clearance) {
        List<Vec3> outline = outline(corners);
        double tooNear =
                clearance - corners.stream().mapToDouble(direction::dot).min().orElseThrow();
        double size = corners.get(0).distanceTo(corners.get(7));
        double enough = size;
        for (int i = 0; !fits(outline, direction.times(tooNear + enough)); i++) {
            if (i == MOST_DOUBLINGS) {
                // The lens does not see along the direction, so no distance is better than another.
                return tooNear + size;
            }
            enough *= 2;
        }
        enough += tooNear;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (tooNear + enough) / 2;
            if (fits(outline, direction.times(middle))) {
                enough = middle;
            } else {
                tooNear = middle;
            }
        }
        return enough;
    }

    private boolean fits(List<Vec3> outline, Vec3 offset) {
        return outline.stream().allMatch(point -> fits(point.plus(offset)));
    }

    /** Pushing the pixel outwards keeps the margin from the rim of a round picture as well as from the viewport's. */
    private boolean fits(Vec3 eyePoint) {
        Vec2 center = imaging.viewport().center();
        return imaging.project(eyePoint)
                .map(point -> center.lerp(point.pixel(), 1 / filled))
                .filter(imaging.viewport()::contains)
                .flatMap(imaging::rayThrough)
                .isPresent();
    }

    /** Corners are numbered by their bits, so an edge joins two that differ in one. */
    private static List<Vec3> outline(List<Vec3> corners) {
        List<Vec3> points = new ArrayList<>(corners);
        for (int from = 0; from < 8; from++) {
            for (int bit = 1; bit < 8; bit <<= 1) {
                for (int i = 1; (from & bit) == 0 && i < SAMPLES_PER_EDGE; i++) {
                    points.add(corners.get(from).lerp(corners.get(from | bit), (double) i / SAMPLES_PER_EDGE));
                }
            }
        }
        return points;
    }
}
