package dev.mirante.projection;

import dev.mirante.math.Vec2;
import dev.mirante.projection.internal.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle of the view plane that fills the viewport, in eye-space units. Either all four sides are given, or only
 * the height, and then the width follows the viewport so that pixels are square at any size.
 */
public final class ViewWindow {
    // Where the width follows the viewport, left and right both hold the centre.
    private final double left;
    private final double right;
    private final double bottom;
    private final double top;

    private ViewWindow(double left, double right, double bottom, double top) {
        Require.less("bottom", Require.finite("bottom", bottom), "top", Require.finite("top", top));
        this.left = Require.finite("left", left) + 0.0;
        this.right = Require.finite("right", right) + 0.0;
        this.bottom = bottom + 0.0;
        this.top = top + 0.0;
    }

    /** Returns the window with four given sides, which must enclose some area. */
    public static ViewWindow of(double left, double right, double bottom, double top) {
        Require.less("left", left, "right", right);
        return new ViewWindow(left, right, bottom, top);
    }

    /** Returns the window of a given size that is centred on the view axis. */
    public static ViewWindow ofSize(double width, double height) {
        Require.positive("width", width);
        Require.positive("height", height);
        return of(-width / 2, width / 2, -height / 2, height / 2);
    }

    /** Returns the window that is centred on the view axis and has the shape of whichever viewport it fills. */
    public static ViewWindow ofHeight(double height) {
        Require.positive("height", height);
        return new ViewWindow(0, 0, -height / 2, height / 2);
    }

    /** Returns whether the width follows the viewport. */
    public boolean followsViewport() {
        return left == right;
    }

    /** Returns the least x. */
    public double left(Viewport viewport) {
        return followsViewport() ? left - width(viewport) / 2 : left;
    }

    /** Returns the greatest x. */
    public double right(Viewport viewport) {
        return followsViewport() ? right + width(viewport) / 2 : right;
    }

    /** Returns the least y. */
    public double bottom() {
        return bottom;
    }

    /** Returns the greatest y. */
    public double top() {
        return top;
    }

    /** Returns right - left. */
    public double width(Viewport viewport) {
        return followsViewport() ? height() * viewport.aspect() : right - left;
    }

    /** Returns top - bottom. */
    public double height() {
        return top - bottom;
    }

    /** Returns the centre, CW. */
    public Vec2 center() {
        return new Vec2((left + right) / 2, (bottom + top) / 2);
    }

    /** Returns this window moved within its plane. */
    public ViewWindow shifted(Vec2 offset) {
        return new ViewWindow(left + offset.x(), right + offset.x(), bottom + offset.y(), top + offset.y());
    }

    /** Returns this window scaled about the view axis, as it is on a plane that many times farther from the eye. */
    public ViewWindow scaled(double factor) {
        Require.positive("factor", factor);
        return new ViewWindow(left * factor, right * factor, bottom * factor, top * factor);
    }

    /** Returns the window with the same centre that shows everything larger by a factor. */
    public ViewWindow zoomed(double factor) {
        return shifted(center().negated())
                .scaled(1 / Require.positive("factor", factor))
                .shifted(center());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewWindow window
                && left == window.left
                && right == window.right
                && bottom == window.bottom
                && top == window.top;
    }

    @Override
    public int hashCode() {
        return Objects.hash(left, right, bottom, top);
    }

    @Override
    public String toString() {
        return followsViewport()
                ? "ViewWindow[center=" + center() + ", height=" + height() + "]"
                : "ViewWindow[left=" + left + ", right=" + right + ", bottom=" + bottom + ", top=" + top + "]";
    }
}
