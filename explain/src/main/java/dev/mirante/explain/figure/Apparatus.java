package dev.mirante.explain.figure;

import dev.mirante.camera.Film;
import dev.mirante.camera.PanTilt;
import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.camera.Vrc;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.scene.Color;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Mat4;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.GeneralProjection;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.ViewVolume;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A view as a thing in the world: its volume, its window and its named points. An end of the volume that lies so far
 * off that all else would shrink to a speck is left open, until a step brings it near.
 */
final class Apparatus {
    private static final List<Vec2> CORNERS =
            List.of(new Vec2(-1, -1), new Vec2(1, -1), new Vec2(1, 1), new Vec2(-1, 1));

    /** An end is left open if it is this many times further off than anything else. */
    private static final double REMOTE = 4;

    /** In millimetres. */
    private static final double SPECK = 2;

    private final View view;
    private final @Nullable ViewVolume volume;
    private final Map<String, Vec3> landmarks = new LinkedHashMap<>();
    private final DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
    private final double windowDepth;
    private final boolean foleys;

    Apparatus(View view, List<Vec3> followed) {
        this.view = view;
        volume = view.projection() instanceof PlanarProjection planar ? planar.volume(view.viewport()) : null;
        boolean ownLens = view.camera().projection().equals(Optional.of(view.projection()));
        foleys = ownLens && view.camera() instanceof Vrc;
        followed.forEach(point -> depths.accept(view.distanceTo(point)));
        view.camera().pivot().ifPresent(pivot -> depths.accept(view.distanceTo(pivot)));
        if (foleys) {
            windowDepth = view.distanceTo(frame().position());
        } else if (ownLens && view.camera() instanceof Film film) {
            windowDepth = film.distance();
        } else if (view.projection() instanceof GeneralProjection general) {
            windowDepth = -general.zp();
        } else {
            windowDepth = Double.NaN;
        }
        findLandmarks();
    }

    private void findLandmarks() {
        if (view.camera() instanceof Vrc vrc) {
            landmarks.put("VRP", vrc.frame().position());
            landmarks.put("PRP", vrc.frame().toWorld(vrc.prp()));
            if (foleys) {
                landmarks.put("CW", vrc.frame().toWorld(vrc.prp().plus(vrc.dop())));
            }
        } else if (view.camera() instanceof PanTilt gimbal) {
            landmarks.put("gimbal", gimbal.position());
            landmarks.put("lens", view.pose().position());
        } else {
            landmarks.put("eye", view.pose().position());
        }
        if (volume != null && !volume.isParallel()) {
            Vec3 center = volume.centerOfProjection().xyz();
            if (center.length() > 1e-9 * Math.abs(volume.near())) {
                landmarks.put("COP", view.pose().toWorld(center));
            }
        }
    }

    /** Returns the frame whose axes are u, v and n. */
    Pose frame() {
        return view.camera() instanceof Vrc vrc ? vrc.frame() : view.pose();
    }

    /** Returns the points of the world that a figure of a space should hold. */
    List<Vec4> extent(Mat4 spaceFromWorld) {
        List<Vec4> points = new ArrayList<>();
        if (volume != null) {
            Ends ends = ends(volume, spaceFromWorld);
            points.addAll(ends.near());
            points.addAll(ends.far());
            points.addAll(window(volume, ends));
        }
        landmarksIn(spaceFromWorld).values().forEach(point -> points.add(point.asPoint()));
        return points;
    }

    /** Draws only the edges of the volume. */
    void drawVolume(Canvas canvas, Mat4 spaceFromWorld, Mat4 pageFromWorld, Pen pen) {
        if (volume == null) {
            return;
        }
        Ends ends = ends(volume, spaceFromWorld);
        List<Vec4> near = mapped(ends.near(), pageFromWorld);
        List<Vec4> far = mapped(ends.far(), pageFromWorld);
        canvas.outline(near, ends.nearIsOpen() ? Pens.PROJECTOR : pen);
        canvas.outline(far, ends.farIsOpen() ? Pens.PROJECTOR : pen);
        for (int i = 0; i < CORNERS.size(); i++) {
            canvas.line(near.get(i), far.get(i), pen);
        }
    }

    void draw(Canvas canvas, Mat4 spaceFromWorld, Mat4 pageFromWorld) {
        if (volume != null) {
            Ends ends = ends(volume, spaceFromWorld);
            List<Vec4> near = mapped(ends.near(), pageFromWorld);
            List<Vec4> far = mapped(ends.far(), pageFromWorld);
            List<Vec4> window = mapped(window(volume, ends), pageFromWorld);
            Vec4 apex = pageFromWorld.times(view.pose().worldFromEye().times(volume.centerOfProjection()));
            boolean converging = !volume.isParallel() && spaceFromWorld.isAffine();
            for (int i = 0; i < CORNERS.size(); i++) {
                canvas.line(converging ? apex : window.get(i), near.get(i), Pens.PROJECTOR);
            }
            Vec3 prp = foleys ? landmarks.get("PRP") : null;
            Vec4 start = converging
                    ? apex
                    : prp != null && volume.isParallel() ? pageFromWorld.times(prp.asPoint()) : middle(window);
            canvas.line(start, middle(far), Pens.CENTER_LINE);
            drawVolume(canvas, spaceFromWorld, pageFromWorld, Pens.VOLUME);
            canvas.outline(window, Pens.WINDOW);
        }
        landmarksIn(spaceFromWorld)
                .forEach((name, point) -> canvas.point(pageFromWorld.times(point.asPoint()), name, Pens.ORANGE));
    }

    /** The eye of a parallel projection is only an origin, which would take room from the clip cube. */
    private Map<String, Vec3> landmarksIn(Mat4 spaceFromWorld) {
        Map<String, Vec3> shown = new LinkedHashMap<>(landmarks);
        shown.values().removeIf(point -> !isFinite(spaceFromWorld.times(point.asPoint())));
        if (view.isParallel() && spaceFromWorld.determinant() < 0) {
            shown.remove("eye");
        }
        return shown;
    }

    /** Names the planes. It comes after all points have asked for their labels, which need the room more. */
    void namePlanes(Canvas canvas, Mat4 spaceFromWorld, Mat4 pageFromWorld) {
        if (volume == null) {
            return;
        }
        Ends ends = ends(volume, spaceFromWorld);
        String near = foleys ? "front" : "near";
        String far = foleys ? "back" : "far";
        nameFace(canvas, mapped(window(volume, ends), pageFromWorld), -1, "window", Pens.ORANGE);
        nameFace(
                canvas,
                mapped(ends.near(), pageFromWorld),
                1,
                ends.nearIsOpen() ? beyond(near, volume.near()) : near,
                Pens.BLUE);
        nameFace(
                canvas,
                mapped(ends.far(), pageFromWorld),
                1,
                ends.farIsOpen() ? beyond(far, volume.far()) : far,
                Pens.BLUE);
    }

    private static String beyond(String plane, double distance) {
        return "on to " + (Double.isFinite(distance) ? plane + ", at " + Numbers.brief(distance) : "infinity");
    }

    /** Names the corner that is lowest on the page, or with a sign of -1 highest, unless the face is a speck. */
    private static void nameFace(Canvas canvas, List<Vec4> corners, int sign, String name, Color color) {
        List<Vec2> places = corners.stream()
                .flatMap(corner -> Canvas.place(corner).stream())
                .toList();
        places.stream()
                .max(Comparator.comparingDouble(place -> sign * place.y()))
                .filter(place -> places.stream().anyMatch(other -> other.distanceTo(place) > SPECK))
                .ifPresent(place -> canvas.name(Canvas.at(place), name, color));
    }

    private record Ends(List<Vec4> near, List<Vec4> far, boolean nearIsOpen, boolean farIsOpen) {}

    private Ends ends(ViewVolume volume, Mat4 spaceFromWorld) {
        double near = volume.near();
        double far = volume.far();
        double first = near;
        double last = far;
        if (volume.isParallel() && isSlender(volume, spaceFromWorld)) {
            double least = Math.min(0, depths.getMin());
            double most = Math.max(0, depths.getMax());
            double span = Math.max(most - least, diagonal(at(volume, near)));
            first = near < least - REMOTE * span ? Math.min(least, far) - span / 2 : near;
            last = far > most + REMOTE * span ? Math.max(most, near) + span / 2 : far;
        } else if (!volume.isParallel() && spaceFromWorld.isAffine()) {
            double apex = -volume.centerOfProjection().z();
            double most = Math.max(depths.getMax() - apex, (depths.getCount() == 0 ? 5 : 1) * (near - apex));
            last = far - apex > REMOTE * most ? apex + 1.4 * most : far;
        }
        return new Ends(
                first == near ? face(volume, -1) : at(volume, first),
                last == far ? face(volume, 1) : at(volume, last),
                first != near,
                last != far);
    }

    private boolean isSlender(ViewVolume volume, Mat4 spaceFromWorld) {
        List<Vec4> near = mapped(face(volume, -1), spaceFromWorld);
        Vec4 far = spaceFromWorld.times(face(volume, 1).get(0));
        return near.get(0).dividedByW().distanceTo(far.dividedByW()) > REMOTE * diagonal(near);
    }

    private List<Vec4> window(ViewVolume volume, Ends ends) {
        return Double.isNaN(windowDepth) ? ends.near() : at(volume, windowDepth);
    }

    /** Returns the corners of an end. They are at infinity if the far plane is. */
    private List<Vec4> face(ViewVolume volume, double z) {
        return CORNERS.stream()
                .map(corner -> volume.eyeFromClip().times(new Vec4(corner.x(), corner.y(), z, 1)))
                .map(view.pose().worldFromEye()::times)
                .toList();
    }

    private List<Vec4> at(ViewVolume volume, double depth) {
        return CORNERS.stream()
                .map(corner -> {
                    Ray ray = volume.rayThrough(corner);
                    return view.pose()
                            .toWorld(ray.at((-depth - ray.origin().z())
                                    / ray.direction().z()))
                            .asPoint();
                })
                .toList();
    }

    /** The centre of projection goes to infinity in the perspective step, but for rounding. */
    private static boolean isFinite(Vec4 point) {
        return point.w() > 1e-9 * point.xyz().length() || point.w() == 1;
    }

    private static double diagonal(List<Vec4> corners) {
        return corners.get(0).dividedByW().distanceTo(corners.get(2).dividedByW());
    }

    private static Vec4 middle(List<Vec4> corners) {
        return corners.get(0).lerp(corners.get(2), 0.5);
    }

    private static List<Vec4> mapped(List<Vec4> points, Mat4 map) {
        return points.stream().map(map::times).toList();
    }
}
