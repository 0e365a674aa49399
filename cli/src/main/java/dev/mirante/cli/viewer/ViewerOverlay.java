package dev.mirante.cli.viewer;

import dev.mirante.camera.View;
import dev.mirante.camera.ViewKind;
import dev.mirante.cli.flags.Values;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.window.Anchor;
import dev.mirante.core.window.Hit;
import dev.mirante.core.window.Window;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Viewport;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the viewer writes over its picture: the help, the state, the latest news, and a ring at the picked point. */
final class ViewerOverlay {
    private static final String HELP = """
            drag         turn
            right drag   pan (or Shift and drag)
            wheel        zoom to the pointer; speed
            click        pick; twice to focus
            arrows       turn
            m            orbit, free, fly, first person
            w a s d q e  fly or walk (Shift: faster)
            1 2 3        front, right, top
            4 5 6        isometric, dimetric, cabinet
            7 8 9        one-, two-, three-point
            n            next named view
            f  0         fit; first view
            p  l         parallel or not; next projection
            , .  < >     move the near; the far plane
            t  g         next style; shading
            x  c  z      hidden lines; depth cue; smooth
            b  y  u      shadows; environment; occlusion
            Space [ ] j  play or pause; step; next clip
            r  F11       grid and axes; full screen
            o  k         the camera from outside; next step
            i  v         save a screenshot; the view
            Esc  Ctrl+Q  free the pointer; quit
            """;

    private static final int RING_COLOR = 0xFF6A00;

    private boolean helpShown;
    private String news = "";
    private boolean newsNamesView;
    private @Nullable Vec3 marked;

    /** Returns a line about a hit, with as many decimals as are worth having in a model of some radius. */
    static String describe(Hit hit, double radius) {
        String number = "%." + Math.max(0, 4 - (int) Math.floor(Math.log10(radius))) + "f";
        Vec3 point = hit.point();
        String place =
                String.format(Locale.ROOT, String.join(",", number, number, number), point.x(), point.y(), point.z());
        return "picked "
                + (hit.node().name().isEmpty() ? "a node" : "'" + hit.node().name() + "'") + " at " + place;
    }

    void toggleHelp() {
        helpShown = !helpShown;
    }

    void say(String text) {
        news = text;
        newsNamesView = false;
    }

    /** Says what is true only until the camera is moved. */
    void nameView(String name) {
        news = name;
        newsNamesView = true;
    }

    void forgetViewName() {
        if (newsNamesView) {
            say("");
        }
    }

    void mark(@Nullable Vec3 point) {
        marked = point;
    }

    void clear() {
        helpShown = false;
        news = "";
        marked = null;
    }

    void invite(Window window) {
        window.print("Drop a model here", window.viewport(), Anchor.CENTER);
    }

    void draw(Window window, View view, Controls.Mode mode, RenderOptions look, String playing) {
        if (marked != null && view.sees(marked)) {
            view.project(marked).ifPresent(at -> ring(window, at.pixel(), 6));
        }
        if (window.isPointerCaptured()) {
            ring(window, view.viewport().center(), 2);
        }
        Viewport whole = window.viewport();
        String state = String.join(
                " | ",
                Values.word(mode),
                ViewKind.of(view, look.up()).label(),
                Values.word(look.style()),
                Values.word(look.shading()));
        String lines = Stream.of(news, playing, state + " | h: help")
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        window.print(lines, whole, Anchor.BOTTOM_LEFT);
        if (helpShown) {
            window.print(HELP, whole, Anchor.TOP_LEFT);
            double milliseconds = 1000 * window.frameSeconds();
            window.print(
                    String.format(Locale.ROOT, "%.1f ms\n%dx%d", milliseconds, whole.width(), whole.height()),
                    whole,
                    Anchor.TOP_RIGHT);
        }
    }

    private static void ring(Window window, Vec2 center, double radius) {
        double ratio = window.pixelRatio();
        int reach = (int) Math.ceil((radius + 2) * ratio);
        int side = 2 * reach + 1;
        Frame ring = Frame.of(side, side);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                double off = Math.abs(Math.hypot(x - reach, y - reach) - radius * ratio);
                int alpha = (int) (255 * Math.max(0, Math.min(1, ratio + 0.5 - off)));
                ring.pixels()[y * side + x] = (alpha << 24) | RING_COLOR;
            }
        }
        window.overlay(ring, (int) center.x() - reach, (int) center.y() - reach);
    }
}
