package dev.mirante.core.sheet;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.features.Features;
import dev.mirante.core.render.HiddenLines;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.section.Solid;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Plane;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Draws the views of one scene, and sets them on a sheet with their dimensions and captions. */
final class Composer {
    private static final Logger LOG = LoggerFactory.getLogger(Composer.class);

    /** The least cosine between a view's direction and a section's normal at which the view shows the cap. */
    private static final double FACING = 0.1;

    /** How many scales are tried for one at which every callout has room. */
    private static final int MOST_SCALES = 3;

    /** The most ordinates on one side of a view. The first of these is taken for which the paper has room. */
    private static final int[] MOST_STATIONS = {60, 32, 24, 18, 14, 11, 9, 7, 5, 3, 0};

    /** What the three views and the table are to say, and how many places are not among that. */
    private record Plan(List<Notes> notes, HoleTable table, int unplaced) {}

    private record Attempt(Page page, List<Callout> leftOut) {}

    private final Sheet sheet;
    private final Views views;
    private final Features features;
    private final boolean detailed;
    private final Figures figures;
    private final Datum datum;
    private final List<Plane> planes;

    /** The front, top and side views. */
    private final List<NamedView> names;

    private final List<View> square = new ArrayList<>();

    private final View isometric;
    private final List<View> sectionViews;
    private final Scene plain;
    private final Scene withTangents;
    private final int tangentId;

    Composer(Sheet sheet, Mirante engine, Scene scene, double unit) {
        this.sheet = sheet;
        planes = Stream.concat(sheet.options().sections().stream(), sheet.sectionViews().stream())
                .distinct()
                .toList();
        check(scene.bounds());
        views = new Views(sheet, engine, scene, unit);
        features = new Features(scene);
        detailed = sheet.dimensions() == Sheet.Dimensions.FEATURES;
        figures = new Figures(sheet.dimensionUnit(), unit, detailed ? features.tolerance() : 0);
        datum = new Datum(
                views.at(NamedView.FRONT, Vec3.ZERO).pose(),
                scene.boundsIn(Mat4.IDENTITY),
                detailed ? features.outsides() : List.of());
        NamedView side = sheet.arrangement() == Arrangement.THIRD_ANGLE ? NamedView.RIGHT : NamedView.LEFT;
        names = List.of(NamedView.FRONT, NamedView.TOP, side);
        names.forEach(named -> square.add(views.at(named, datum.center())));
        isometric = views.aim(NamedView.ISOMETRIC);
        sectionViews = sheet.sectionViews().stream().map(views::aim).toList();

        plain = detailed ? features.smoothed(sheet.options().creaseAngle()) : scene;
        tangentId = plain.nodes().size();
        withTangents = sheet.tangentEdges() == Sheet.TangentEdges.NONE
                ? plain
                : features.tangentEdges(sheet.tangentEdges() == Sheet.TangentEdges.BASES)
                        .map(lines -> Scene.of(Solid.flatCopy(plain).toArray(Node[]::new))
                                .add(lines))
                        .orElse(plain);
    }

    private void check(Box bounds) {
        if (bounds.isEmpty() || bounds.size().length() == 0) {
            throw new MiranteException("a sheet needs a model with some size, and this one has none");
        }
        for (Plane plane : planes) {
            if (bounds.corners().stream().allMatch(corner -> plane.signedDistanceTo(corner) >= 0)
                    || bounds.corners().stream().allMatch(corner -> plane.signedDistanceTo(corner) <= 0)) {
                throw new IllegalArgumentException("section " + letterOf(plane)
                        + " misses the model, which reaches from " + bounds.min() + " to " + bounds.max());
            }
        }
    }

    Drawing compose() {
        Vec3 size = new Vec3(
                views.inMillimeters(datum.size(0)),
                views.inMillimeters(datum.size(1)),
                views.inMillimeters(datum.size(2)));
        Vec2 isometricSize = views.sizeOf(isometric);
        List<Vec2> sections = sectionViews.stream().map(views::sizeOf).toList();
        for (int most : MOST_STATIONS) {
            List<Notes> notes = IntStream.range(0, 3)
                    .mapToObj(i -> new Notes(names.get(i).name(), square.get(i).pose(), datum, figures))
                    .toList();
            int unplaced = detailed ? Annotator.annotate(features, notes, datum, figures, most) : 0;
            HoleTable table = new HoleTable(notes, datum, figures, sheet);
            Layout.Needs needs = new Layout.Needs(
                    size,
                    isometricSize,
                    sections,
                    notes.stream().map(Ordinates::depth).toList(),
                    notes.stream().map(Ordinates::span).toList(),
                    table.width());
            List<Layout> layouts = Layout.choose(sheet, needs, MOST_SCALES);
            if (!layouts.isEmpty()) {
                return compose(new Plan(notes, table, unplaced), layouts);
            }
        }
        throw new IllegalArgumentException(
                "the views do not fit on " + sheet.paper() + " at any scale: take larger paper, or fewer sections");
    }

    private Drawing compose(Plan plan, List<Layout> layouts) {
        Attempt best = attempt(plan, layouts.get(0));
        for (int i = 1; i < layouts.size() && !best.leftOut().isEmpty(); i++) {
            Attempt smaller = attempt(plan, layouts.get(i));
            best = smaller.leftOut().size() < best.leftOut().size() ? smaller : best;
        }
        warn(plan, best.leftOut());
        return best.page().toDrawing().withTitle(sheet.title());
    }

    private Attempt attempt(Plan plan, Layout layout) {
        List<Notes> notes = plan.notes();
        Page page = new Page(sheet.paper());
        Map<Integer, Figure> placed = new TreeMap<>();
        for (int i : new int[] {0, 2, 1}) {
            View view = square.get(i);
            placed.put(
                    i, place(view, layout.square().get(i), layout.scale(), sectionsSeenFrom(view), notes.get(i), page));
        }
        List<Figure> three = List.copyOf(placed.values());
        show(
                views.draw(
                        withTangents,
                        isometric,
                        layout.isometric(),
                        layout.isometricScale(),
                        HiddenLines.REMOVE,
                        List.of()),
                page);
        page.caption("ISOMETRIC (" + Scales.text(layout.isometricScale()) + ")", layout.isometric(), 0);
        List<Figure> all = new ArrayList<>(List.of(three.get(1), three.get(2), three.get(0)));
        List<Figure> marked = List.copyOf(all);
        for (int i = 0; i < sectionViews.size(); i++) {
            all.add(place(
                    sectionViews.get(i),
                    layout.sections().get(i),
                    layout.scale(),
                    List.of(sheet.sectionViews().get(i)),
                    null,
                    page));
        }
        if (sheet.dimensions() != Sheet.Dimensions.NONE) {
            new Overall(three.get(0), three.get(2), figures, page).add(datum);
        }
        all.forEach(figure -> new CenterLines(figure, page).add(features, detailed));
        for (int i = 0; i < 3; i++) {
            new CenterLines(three.get(i), page).add(notes.get(i).pitchCircles);
            Ordinates.add(notes.get(i), three.get(i), datum, figures, page);
        }
        planes.stream()
                .filter(this::isShown)
                .forEach(plane -> CuttingMarks.add(plane, letterOf(plane), marked, detailed, page));
        new TitleBlock(sheet, page)
                .draw(
                        layout.scale(),
                        IntStream.range(0, 3)
                                .mapToObj(axis ->
                                        figures.text(views.inMillimeters(datum.size(axis)) > 0 ? datum.size(axis) : 0))
                                .toList());
        List<Area> areas = Stream.concat(all.stream().map(Figure::area), Stream.of(layout.isometric()))
                .toList();
        return new Attempt(page, detailed ? addCallouts(plan, three, areas, page) : List.of());
    }

    /** Returns those that found no room. */
    private List<Callout> addCallouts(Plan plan, List<Figure> three, List<Area> areas, Page page) {
        List<Notes> notes = plan.notes();
        HoleTable table = plan.table();
        page.room().reserve(TitleBlock.area(sheet));
        table.draw(page);
        List<Callout> leftOut = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            table.addTags(notes.get(i), three.get(i), page);
            Leaders leaders = new Leaders(three.get(i), areas, figures, page);
            for (Callout callout : notes.get(i).callouts) {
                if (!leaders.add(callout)) {
                    leftOut.add(callout);
                }
            }
        }
        return leftOut;
    }

    private Figure place(View view, Area area, double scale, List<Plane> sections, @Nullable Notes own, Page page) {
        String letters = sections.stream()
                .map(plane -> letterOf(plane) + "-" + letterOf(plane))
                .collect(Collectors.joining(", "));
        page.caption(
                own != null && sections.isEmpty() ? own.name : "SECTION " + letters,
                area,
                own == null ? 0 : below(own, area));
        Scene shown = sheet.tangentEdges() == Sheet.TangentEdges.ALL ? withTangents : plain;
        return show(views.draw(shown, view, area, scale, sheet.options().hiddenLines(), sections), page);
    }

    /** Returns how far a view's ordinates reach below it. */
    private static double below(Notes notes, Area area) {
        return Math.max(Ordinates.depth(notes).y(), (Ordinates.span(notes).y() - area.height()) / 2);
    }

    private Figure show(Figure figure, Page page) {
        figure.lines().forEach(line -> page.addToView(line, line.nodeId().orElse(-1) == tangentId));
        return figure;
    }

    private List<Plane> sectionsSeenFrom(View view) {
        return sheet.options().sections().stream()
                .filter(plane -> plane.normal().dot(view.pose().forward()) > FACING)
                .toList();
    }

    private boolean isShown(Plane plane) {
        return sheet.sectionViews().contains(plane)
                || square.stream().anyMatch(view -> sectionsSeenFrom(view).contains(plane));
    }

    private String letterOf(Plane section) {
        return CuttingMarks.letter(planes.indexOf(section));
    }

    private void warn(Plan plan, List<Callout> leftOut) {
        planes.stream()
                .filter(plane -> !isShown(plane))
                .forEach(plane -> LOG.warn(
                        "section {} faces away from the front, top and side views: negate its four numbers",
                        letterOf(plane)));
        if (!leftOut.isEmpty()) {
            LOG.warn(
                    "{} has no room for {} of the sizes, such as '{}': take larger paper",
                    sheet.paper(),
                    leftOut.size(),
                    leftOut.get(0).lines().get(0));
        }
        if (plan.table().unlisted() > 0) {
            LOG.warn(
                    "{} has no room to list {} of the holes: take larger paper",
                    sheet.paper(),
                    plan.table().unlisted());
        }
        if (plan.unplaced() > 0) {
            LOG.warn(
                    "{} has no room to place {} of the faces and centres: take larger paper",
                    sheet.paper(),
                    plan.unplaced());
        }
    }
}
