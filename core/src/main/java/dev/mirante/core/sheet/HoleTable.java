package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.features.Hole;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists holes down the right side of the sheet, each with a tag that also stands beside it in its view. */
final class HoleTable {
    private static final double ROW = 4.6;
    private static final double PADDING = 1.5;
    private static final double NARROWEST = 48;

    /** The share of the paper's width that the table may take. */
    private static final double WIDEST = 0.5;

    /** A line of text, or a tag and two coordinates. A rule lies above a heading. */
    private record Row(
            List<String> cells,
            boolean isHeading,
            @Nullable Notes view,
            @Nullable Hole hole) {}

    private final List<Row> rows = new ArrayList<>();
    private final Area border;
    private final double columnWidth;
    private final int perColumn;
    private final int unlisted;

    HoleTable(List<Notes> views, Datum datum, Figures figures, Sheet sheet) {
        int kind = 0;
        for (Notes view : views) {
            if (!view.listings.isEmpty()) {
                rows.add(new Row(List.of("HOLES IN " + view.name + " VIEW"), true, null, null));
                rows.add(new Row(List.of("TAG", "X", "Y"), false, null, null));
            }
            for (Notes.Listing listing : view.listings) {
                String letter = CuttingMarks.letter(kind++);
                for (int i = 0; i < listing.description().size(); i++) {
                    rows.add(new Row(
                            List.of((i == 0 ? letter + ": " : "")
                                    + listing.description().get(i)),
                            i == 0,
                            null,
                            null));
                }
                for (int i = 0; i < listing.holes().size(); i++) {
                    Hole hole = listing.holes().get(i);
                    List<String> cells = List.of(
                            letter + (i + 1),
                            figures.text(datum.coordinate(hole.entry(), view.axes[0])),
                            figures.text(datum.coordinate(hole.entry(), view.axes[1])));
                    rows.add(new Row(cells, false, view, hole));
                }
            }
        }
        border = Area.withinBorder(sheet.paper());
        columnWidth = rows.stream()
                .flatMap(row -> row.cells().stream()
                        .map(cell -> row.cells().size()
                                * (Area.of(Page.note(cell, Vec2.ZERO)).width() + 2 * PADDING)))
                .reduce(NARROWEST, Math::max);
        perColumn = (int) ((border.height() - TitleBlock.height(sheet) - 2) / ROW);
        int most = perColumn * Math.max(1, (int) (WIDEST * border.width() / columnWidth));
        List<Row> beyond = rows.size() > most ? rows.subList(most - 1, rows.size()) : new ArrayList<>();
        unlisted = (int) beyond.stream().filter(row -> row.hole() != null).count();
        beyond.clear();
        if (unlisted > 0) {
            rows.add(new Row(List.of(unlisted + " NOT LISTED"), true, null, null));
        }
    }

    double width() {
        return Math.ceil((double) rows.size() / perColumn) * columnWidth;
    }

    /** Returns how many holes the paper has no room to list. */
    int unlisted() {
        return unlisted;
    }

    void draw(Page page) {
        for (int first = 0; first < rows.size(); first += perColumn) {
            List<Row> column = rows.subList(first, Math.min(rows.size(), first + perColumn));
            Area area = new Area(
                    border.right() - width() + columnWidth * first / perColumn,
                    border.top(),
                    columnWidth,
                    ROW * column.size() + 1);
            page.add(
                    Layer.FRAME,
                    Page.THIN,
                    new Vec2(area.left(), area.top()),
                    new Vec2(area.left(), area.bottom()),
                    new Vec2(area.right(), area.bottom()));
            if (first > 0 && column.size() < perColumn) {
                page.add(
                        Layer.FRAME,
                        Page.THIN,
                        new Vec2(area.left(), area.bottom()),
                        new Vec2(area.left(), area.top() + ROW * perColumn + 1));
            }
            for (int i = 0; i < column.size(); i++) {
                draw(column.get(i), new Area(area.left(), area.top() + 0.5 + i * ROW, columnWidth, ROW), i > 0, page);
            }
            page.room().reserve(area);
        }
    }

    private static void draw(Row row, Area area, boolean ruled, Page page) {
        if (row.isHeading() && ruled) {
            page.add(Layer.FRAME, Page.THIN, new Vec2(area.left(), area.top()), new Vec2(area.right(), area.top()));
        }
        for (int i = 0; i < row.cells().size(); i++) {
            double x = i == 0 ? area.left() + PADDING : area.left() + (i + 1) * area.width() / 3 - PADDING;
            page.add(Page.note(row.cells().get(i), new Vec2(x, area.bottom() - 1.1))
                    .withAnchor(i == 0 ? Label.Anchor.START : Label.Anchor.END));
        }
    }

    /** Tags the holes of a view. Where they stand too close for that, the table's coordinates still tell them apart. */
    void addTags(Notes view, Figure figure, Page page) {
        for (Row row : rows) {
            Hole hole = row.hole();
            if (hole != null && view.equals(row.view())) {
                addTag(row.cells().get(0), figure.onPage(hole.entry()), hole.radius() * figure.magnification(), page);
            }
        }
    }

    private static void addTag(String tag, Vec2 center, double radius, Page page) {
        Area size = Area.of(Page.note(tag, Vec2.ZERO));
        for (double distance = radius + 1; distance <= radius + 4; distance += 0.5) {
            for (int degrees : new int[] {-45, -135, 45, 135, -20, -160, 20, 160, -90, 90, 0, 180}) {
                Vec2 way = new Vec2(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
                Vec2 shift =
                        new Vec2(Math.rint(way.x() * 1.6) * size.width(), Math.rint(way.y() * 1.6) * size.height());
                Vec2 middle = center.plus(way.times(distance))
                        .plus(new Vec2(Math.signum(shift.x()) * size.width(), Math.signum(shift.y()) * size.height())
                                .times(0.5));
                Label label = Page.note(tag, middle.plus(new Vec2(0, Page.NOTE_HEIGHT / 2)))
                        .withAnchor(Label.Anchor.MIDDLE);
                if (page.room().isFree(Area.of(label))) {
                    page.add(label);
                    return;
                }
            }
        }
    }
}
