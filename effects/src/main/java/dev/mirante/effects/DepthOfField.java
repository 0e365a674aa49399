package dev.mirante.effects;

import dev.mirante.camera.ThinLens;
import dev.mirante.camera.View;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.window.Input;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;
import java.util.Set;

/**
 * The blur of a thin lens. A point at depth d, seen through an aperture of diameter A that is focused at depth s, becomes a
 * disc whose diameter in the plane of focus is A |d - s| / d. The aperture is the focal length over the f-number, and the focal
 * length is the one that gives the view's angle on a sensor of some height. Discs are at most 128 pixels across.
 */
public final class DepthOfField implements Effect {
    /** Focused on the near side of the scene's middle, with an aperture of a thirtieth of that distance. */
    public static final DepthOfField FITTED = new DepthOfField(Double.NaN, Double.NaN, 0.024);

    private static final double FITTED_APERTURE = 1.0 / 30;
    private static final double LARGEST_RADIUS = 64;

    private final double focus;
    private final double fNumber;
    private final double sensorHeight;

    private DepthOfField(double focus, double fNumber, double sensorHeight) {
        this.focus = focus;
        this.fNumber = fNumber;
        this.sensorHeight = sensorHeight;
    }

    /** Returns this lens focused at another depth, in the world's units. */
    public DepthOfField withFocus(double depth) {
        return new DepthOfField(Ranges.positive("focus", depth), fNumber, sensorHeight);
    }

    /** Returns this lens at another f-number. */
    public DepthOfField withFNumber(double fNumber) {
        return new DepthOfField(focus, Ranges.positive("f-number", fNumber), sensorHeight);
    }

    /** Returns this lens before a sensor of another height, in the world's units. It is 0.024, a full frame in metres. */
    public DepthOfField withSensorHeight(double height) {
        return new DepthOfField(focus, fNumber, Ranges.positive("sensor", height));
    }

    @Override
    public Set<Input> inputs() {
        return Set.of(Input.DEPTH);
    }

    @Override
    public void apply(LinearPicture picture) {
        View view = picture.view();
        if (picture.bounds().isEmpty()) {
            return;
        }
        double size = picture.bounds().size().length();
        double sharp = Double.isNaN(focus)
                ? Math.max(size / 5, view.distanceTo(picture.bounds().center()) - size / 8)
                : focus;
        double pixel = pixelSizeAt(view, sharp);
        double aperture = Double.isNaN(fNumber) ? sharp * FITTED_APERTURE : focalLength(view, sharp, pixel) / fNumber;
        double nearest = Math.max(sharp / 8, view.distanceTo(picture.bounds().center()) - size / 2);
        double largest = Math.min(LARGEST_RADIUS, aperture / (2 * pixel) * Math.max(1, sharp / nearest - 1));
        if (!(largest > 0)) {
            return;
        }
        // The radius of each pixel's disc, which is negative before the plane in focus.
        Image radii = picture.compute(each -> {
            Scalar defocus = Scalar.of(sharp)
                    .over(each.orNeighbor().depth().max(sharp * 1e-3))
                    .oneMinus();
            return List.of(defocus.times(aperture / 2)
                    .over(each.sizeAt(Scalar.of(sharp)).max(pixel * 1e-3))
                    .min(largest)
                    .max(-largest));
        });
        new Discs(picture, radii, largest).spread();
    }

    private double focalLength(View view, double sharp, double pixel) {
        double magnification = sensorHeight / (pixel * view.viewport().height());
        return ThinLens.focusing(sharp, magnification * sharp).focalLength();
    }

    /** Returns the height of a pixel in the picture's middle, at some depth. */
    private static double pixelSizeAt(View view, double depth) {
        Vec2 middle = view.viewport().center();
        return pointAt(view, middle, depth).distanceTo(pointAt(view, middle.plus(new Vec2(0, 1)), depth));
    }

    private static Vec3 pointAt(View view, Vec2 position, double depth) {
        Ray ray = view.rayThrough(position);
        double start = view.distanceTo(ray.origin());
        return ray.at(depth * (depth - start) / (view.distanceTo(ray.at(depth)) - start));
    }
}
