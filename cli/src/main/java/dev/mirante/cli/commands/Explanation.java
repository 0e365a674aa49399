package dev.mirante.cli.commands;

import dev.mirante.camera.View;
import dev.mirante.camera.ViewKind;
import dev.mirante.clipping.RegionCode;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table that {@code explain} prints for people. */
final class Explanation {
    /** In the order of their bits, lowest first. */
    private static final List<String> PLANES = List.of("left", "right", "bottom", "top", "near", "far");

    private static final List<String> AXES = List.of("X", "Y", "Z");

    private final View view;
    private final ViewKind kind;
    private final List<String> lines = new ArrayList<>();

    Explanation(View view, ViewKind kind) {
        this.view = view;
        this.kind = kind;
    }

    List<String> lines(List<PointTrace> traces) {
        describeView();
        List<Step> steps = view.steps();
        for (int i = 0; i < steps.size(); i++) {
            matrix("Step " + (i + 1) + ": " + steps.get(i).name(), steps.get(i).matrix());
        }
        matrix("View matrix (eye from world)", view.eyeFromWorld());
        if (view.isPlanar()) {
            matrix("Projection matrix (clip from eye)", view.clipFromEye());
        }
        for (int i = 0; i < traces.size(); i++) {
            heading("Point " + (i + 1));
            follow(traces.get(i));
        }
        return lines;
    }

    private void describeView() {
        lines.add("Kind of view: " + kind.label() + ", at " + view.viewport().width() + "x"
                + view.viewport().height());
        row("eye", view.pose().position());
        row("looking along", view.pose().forward());
        row("up", view.pose().up());
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int i = 0; i < axes.size(); i++) {
            String label = AXES.get(i) + " vanishes at";
            view.vanishingPoint(axes.get(i)).ifPresent(pixel -> row(label, pixel.x(), pixel.y()));
        }
    }

    private void follow(PointTrace trace) {
        row("world", trace.world());
        Vec4 point = trace.world().asPoint();
        for (Step step : view.steps()) {
            point = step.matrix().times(point);
            row("after " + step.name(), point);
        }
        row("eye", trace.eye());
        trace.clip().ifPresent(clip -> row("clip", clip));
        trace.ndc().ifPresent(ndc -> row("ndc", ndc));
        trace.window()
                .ifPresentOrElse(
                        at -> {
                            row("pixel", at.pixel().x(), at.pixel().y());
                            row("depth", at.depth());
                        },
                        () -> text(
                                "pixel",
                                view.isPlanar() ? "none: not in front of the eye" : "none: the lens does not see it"));
        trace.regionCode().ifPresent(code -> text("region code", inWords(code)));
        text("visible", trace.isVisible() ? "yes" : "no");
    }

    private static String inWords(int code) {
        String bits = Integer.toBinaryString(code | (1 << PLANES.size())).substring(1);
        String outside = IntStream.range(0, PLANES.size())
                .filter(bit -> (code & (1 << bit)) != 0)
                .mapToObj(PLANES::get)
                .collect(Collectors.joining(", "));
        return bits + (code == RegionCode.INSIDE ? " (inside)" : " (outside " + outside + ")");
    }

    private void matrix(String title, Mat4 matrix) {
        heading(title);
        for (int row = 0; row < 4; row++) {
            row("", matrix.row(row));
        }
    }

    private void heading(String title) {
        lines.add("");
        lines.add(title);
    }

    private void row(String label, Vec3 v) {
        row(label, v.x(), v.y(), v.z());
    }

    private void row(String label, Vec4 v) {
        row(label, v.x(), v.y(), v.z(), v.w());
    }

    private void row(String label, double... numbers) {
        text(label, Arrays.stream(numbers).mapToObj(Explanation::number).collect(Collectors.joining(" ")));
    }

    private void text(String label, String text) {
        lines.add(String.format(Locale.ROOT, "  %-16s %12s", label, text));
    }

    /** Four decimals, as in the textbooks, unless they would hide the number or break the column. */
    private static String number(double value) {
        double size = Math.abs(value);
        boolean rounding = size < 1e-13;
        boolean fixed = rounding || (size >= 1e-3 && size < 1e6);
        return String.format(Locale.ROOT, fixed ? "%12.4f" : "%12.4e", rounding ? 0 : value);
    }
}
