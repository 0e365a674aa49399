package dev.mirante.camera;

import dev.mirante.math.Angle;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.Oblique;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Perspective;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The standard views of drawing and of the textbooks. A model's right side faces +X; its front faces +Z with Y up, and
 * -Y with Z up.
 *
 * <pre>{@code
 * View view = NamedView.ISOMETRIC.fit(bounds, Viewport.of(1280, 720));
 * }</pre>
 */
public enum NamedView {
    /** The front elevation. */
    FRONT(0, 0),
    /** The rear elevation. */
    BACK(180, 0),
    /** The elevation seen from -X. */
    LEFT(-90, 0),
    /** The elevation seen from +X. */
    RIGHT(90, 0),
    /** The plan, with the front at the bottom of the picture. */
    TOP(0, 90),
    /** The view from below, with the front at the top of the picture. */
    BOTTOM(0, -90),
    /** Equal scales on all axes, the level ones at 30°: azimuth 45° and elevation 35.264°. */
    ISOMETRIC(45, Math.toDegrees(Math.asin(Math.sqrt(1.0 / 3)))),
    /** The dimetric of ISO 5456-3: scales 1 : 1 : 0.5, with the level axes at 7.18° and 41.41°. */
    DIMETRIC(Math.toDegrees(Math.asin(Math.sqrt(1.0 / 8))), Math.toDegrees(Math.asin(1.0 / 3))),
    /** Three different scales: azimuth 30° and elevation 20°. */
    TRIMETRIC(30, 20),
    /** The "isometric" of games, whose level axes climb one pixel in two. */
    GAME_ISOMETRIC(45, 30),
    /** A true front, with depth receding at 45° and at full length. */
    CAVALIER(0, 0),
    /** A true front, with depth receding at 45° and at half length. */
    CABINET(0, 0),
    /** A true plan, turned by 45°, with heights drawn upright at full length. */
    MILITARY(45, 90),
    /** A perspective square on to the front. */
    ONE_POINT(0, 0),
    /** A perspective from above a corner in which verticals stay vertical: the eye is level and its lens is shifted. */
    TWO_POINT(35, 0),
    /** A perspective from above a corner. */
    THREE_POINT(35, 25);

    private static final Angle FOVY = Angle.degrees(35);

    /** How far the two-point view's window is lowered, as a share of its distance: it looks down by about 14°. */
    private static final double LENS_SHIFT = 0.25;

    private final double azimuthInDegrees;
    private final double elevationInDegrees;

    NamedView(double azimuthInDegrees, double elevationInDegrees) {
        this.azimuthInDegrees = azimuthInDegrees;
        this.elevationInDegrees = elevationInDegrees;
    }

    /** Returns the view with a {@link #label}, in any letter case. */
    public static Optional<NamedView> byLabel(String label) {
        return Arrays.stream(values())
                .filter(view -> view.label().equalsIgnoreCase(label))
                .findFirst();
    }

    /** Returns the name as it is written in text, such as {@code three-point}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the azimuth of the {@link Orbit} that looks this way. */
    public Angle azimuth() {
        return Angle.degrees(azimuthInDegrees);
    }

    /** Returns the elevation of the {@link Orbit} that looks this way. */
    public Angle elevation() {
        return Angle.degrees(elevationInDegrees);
    }

    /** Returns this view of a box, in a world with Y up. */
    public View fit(Box bounds, Viewport viewport) {
        return fit(bounds, viewport, UpAxis.Y);
    }

    /** Returns this view of a box. Its camera is an {@link Orbit}. */
    public View fit(Box bounds, Viewport viewport, UpAxis up) {
        Framing framing = Framing.of(bounds);
        double distance = 2 * framing.radius();
        Orbit camera = new Orbit(framing.bounds().center(), distance, azimuth(), elevation(), up.vector());
        return framing.fit(View.of(camera, projection(distance), viewport));
    }

    private Projection projection(double distance) {
        Ortho box = Ortho.ofHeight(distance, distance / 2, 2 * distance);
        return switch (this) {
            case CAVALIER -> Oblique.cavalier(box).withPlane(distance);
            case CABINET -> Oblique.cabinet(box).withPlane(distance);
            case MILITARY -> new Oblique(Angle.degrees(-90), 1, distance, box);
            case ONE_POINT, THREE_POINT -> Perspective.of(FOVY, box.near(), box.far());
            case TWO_POINT -> {
                ViewWindow window = ViewWindow.ofHeight(2 * FOVY.times(0.5).tan());
                yield Frustum.through(window.shifted(new Vec2(0, -LENS_SHIFT)), 1, box.near(), box.far());
            }
            default -> box;
        };
    }
}
