package dev.mirante.explain.figure;

import dev.mirante.camera.PanTilt;
import dev.mirante.camera.Pose;
import dev.mirante.core.Mirante;
import dev.mirante.explain.Explanation;
import dev.mirante.explain.Pipeline;
import dev.mirante.explain.PipelineStep;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Box;
import dev.mirante.math.Mat3;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The panels that show each space of the pipeline from outside, in parallel projection, and then the picture. */
final class PipelinePanels {
    private static final String SERIES = "pipeline";
    private static final double MARGIN = 3;

    /** Once w is divided by, what is near the eye flies off. Points further than this from the cube are let go. */
    private static final double REACH = 3.5;

    private static final Mat4 SIDE = turn(Mat3.ofRows(Vec3.Z.negated(), Vec3.Y, Vec3.X));
    private static final Mat4 TOP = turn(Mat3.ofRows(Vec3.Z.negated(), Vec3.X.negated(), Vec3.Y));

    private final Explanation explanation;
    private final Pipeline pipeline;
    private final Subjects subjects;
    private final Apparatus apparatus;
    private final List<Panel> panels = new ArrayList<>();

    PipelinePanels(Explanation explanation, Mirante engine) {
        this.explanation = explanation;
        pipeline = explanation.pipeline();
        subjects = new Subjects(explanation, engine);
        apparatus = new Apparatus(pipeline.view(), subjects.points());
    }

    List<Panel> draw() {
        String key = pipeline.view().isPlanar()
                ? "The view volume is blue and the window orange. What clipping removes is dashed."
                : "The eye and its axes. A curved lens has no flat-sided volume.";
        add("world", space(0, obliquely(0), false), "The world", key);
        for (int number = 1; number <= pipeline.steps().size(); number++) {
            PipelineStep step = pipeline.steps().get(number - 1);
            String title = "Step " + number + ": " + step.name();
            if (step.part() == PipelineStep.Part.VIEWPORT) {
                add("step-" + number, new PicturePanel(pipeline.view(), subjects).planar(), title, step.description());
            } else {
                String divided = pipeline.fromWorld(number).isAffine() ? "" : " Shown after the division.";
                add("step-" + number, space(number, obliquely(number), false), title, step.description() + divided);
                addViewsOfShear(number, step, title);
            }
        }
        if (!pipeline.view().isPlanar()) {
            add(
                    "lens",
                    new PicturePanel(pipeline.view(), subjects).curved(explanation.points()),
                    "The lens",
                    "Takes each direction straight to a pixel, and so bends lines.");
        }
        return panels;
    }

    private void addViewsOfShear(int number, PipelineStep step, String title) {
        Mat4 m = Numbers.tidy(step.matrix());
        if (step.part() != PipelineStep.Part.PROJECTION || !m.isAffine()) {
            return;
        }
        if (m.get(1, 2) != 0) {
            add(
                    "step-" + number + "-side",
                    space(number, SIDE, true),
                    title + ", from the side",
                    shearCaption("y", m.get(1, 2)));
        }
        if (m.get(0, 2) != 0) {
            add(
                    "step-" + number + "-top",
                    space(number, TOP, true),
                    title + ", from the top",
                    shearCaption("x", m.get(0, 2)));
        }
    }

    private static String shearCaption(String axis, double factor) {
        return "Each unit of z adds " + Numbers.brief(factor) + " to " + axis
                + ". The volume before the shear is grey.";
    }

    private void add(String name, Canvas canvas, String title, String caption) {
        panels.add(new Panel(SERIES, name, canvas.finish(title, "", caption)));
    }

    /** Draws the space after so many steps, turned so that the reader looks along -z. */
    private Canvas space(int steps, Mat4 turn, boolean withVolumeBefore) {
        Mat4 spaceFromWorld = pipeline.fromWorld(steps);
        Mat4 before = pipeline.fromWorld(withVolumeBefore ? steps - 1 : steps);
        List<Vec3> contents = new ArrayList<>(images(apparatus.extent(spaceFromWorld).stream(), spaceFromWorld));
        contents.addAll(images(apparatus.extent(before).stream(), before));
        contents.addAll(images(subjects.points().stream().map(Vec3::asPoint), spaceFromWorld));
        if (contents.stream().distinct().count() < 2) {
            Vec3 only = contents.isEmpty() ? Vec3.ZERO : contents.get(0);
            contents.addAll(List.of(only.plus(new Vec3(1, 1, 1)), only.minus(new Vec3(1, 1, 1))));
        }
        Box box = around(contents.stream());
        Axes axes = new Axes(box);
        List<Vec3> frame = frameIn(steps, 0.17 * box.size().length());
        Box onPage = around(
                Stream.of(contents, axes.extent(), frame).flatMap(List::stream).map(turn::transformPoint));
        Mat4 pageFromSpace = Canvas.fit(onPage, MARGIN, true).times(turn);
        Mat4 pageFromWorld = pageFromSpace.times(spaceFromWorld);

        Canvas canvas = new Canvas();
        if (withVolumeBefore) {
            apparatus.drawVolume(canvas, before, pageFromSpace.times(before), Pens.BEFORE);
        }
        axes.draw(canvas, pageFromSpace);
        for (int i = 1; i < frame.size(); i++) {
            Vec4 origin = pageFromSpace.times(frame.get(0).asPoint());
            canvas.arrow(origin, pageFromSpace.times(frame.get(i).asPoint()), Pens.FRAME, "uvn".substring(i - 1, i));
        }
        apparatus.draw(canvas, spaceFromWorld, pageFromWorld);
        subjects.draw(canvas, pageFromWorld);
        apparatus.namePlanes(canvas, spaceFromWorld, pageFromWorld);
        axes.mark(canvas, pageFromSpace);
        return canvas;
    }

    /** Returns the origin and the tips of u, v and n, or nothing once the steps have laid them along the axes. */
    private List<Vec3> frameIn(int steps, double length) {
        if (pipeline.steps().stream()
                .skip(steps)
                .filter(step -> step.part() == PipelineStep.Part.CAMERA)
                .allMatch(step -> step.matrix().linear().equals(Mat3.IDENTITY))) {
            return List.of();
        }
        Pose frame = apparatus.frame();
        return Stream.of(Vec3.ZERO, frame.right(), frame.up(), frame.back())
                .map(axis -> pipeline.fromWorld(steps)
                        .transformPoint(frame.position().plus(axis.times(length))))
                .toList();
    }

    private Mat4 obliquely(int steps) {
        Mat4 spaceFromWorld = pipeline.fromWorld(steps);
        boolean projected = steps > 0 && pipeline.steps().get(steps - 1).part() != PipelineStep.Part.CAMERA;
        Vec3 worldUp = pipeline.view().camera() instanceof PanTilt
                ? Vec3.Z
                : explanation.up().vector();
        boolean stillUpright =
                !projected && spaceFromWorld.linear().times(worldUp).distanceTo(worldUp) < 1e-9;
        return new Standpoint(pipeline.view(), spaceFromWorld, subjects.facePlanes())
                .best(stillUpright ? worldUp : Vec3.Y);
    }

    private static List<Vec3> images(Stream<Vec4> points, Mat4 spaceFromWorld) {
        return points.map(spaceFromWorld::times)
                .filter(image -> image.w() > 0)
                .map(Vec4::dividedByW)
                .filter(image -> spaceFromWorld.isAffine() ? image.isFinite() : image.length() <= REACH)
                .toList();
    }

    private static Box around(Stream<Vec3> points) {
        return Box.around(points.toArray(Vec3[]::new));
    }

    private static Mat4 turn(Mat3 rotation) {
        return Mat4.affine(rotation, Vec3.ZERO);
    }
}
