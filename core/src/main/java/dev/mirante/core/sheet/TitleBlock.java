package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.math.Vec2;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Draws a sheet's border, and the block in its bottom right corner. */
final class TitleBlock {
    private static final double HEIGHT = 22;

    /** The height of the row for material, author and the like, which is there only if one is given. */
    private static final double FIELD_ROW = 10;

    /** The width that ISO 7200 sets. */
    private static final double WIDTH = 180;

    private static final double SYMBOL_WIDTH = 40;
    private static final double TITLE_ROW = 12;
    private static final double PADDING = 1.5;
    private static final double HEADING_HEIGHT = 1.8;

    /** A generous width for a letter, as a share of the height of capitals. */
    private static final double LETTER_WIDTH = 0.95;

    private final Sheet sheet;
    private final Page page;
    private final Area border;
    private final Area block;

    TitleBlock(Sheet sheet, Page page) {
        this.sheet = sheet;
        this.page = page;
        border = Area.withinBorder(sheet.paper());
        block = new Area(border.right() - WIDTH, border.bottom() - HEIGHT, WIDTH, HEIGHT);
    }

    static double height(Sheet sheet) {
        return HEIGHT + (fieldsOf(sheet).isEmpty() ? 0 : FIELD_ROW);
    }

    static Area area(Sheet sheet) {
        Area border = Area.withinBorder(sheet.paper());
        return new Area(border.right() - WIDTH, border.bottom() - height(sheet), WIDTH, height(sheet));
    }

    private static List<Sheet.Field> fieldsOf(Sheet sheet) {
        return Stream.of(Sheet.Field.values())
                .filter(field -> !sheet.field(field).isEmpty())
                .toList();
    }

    /** Takes the figures of the width, height and depth. */
    void draw(double scale, List<String> size) {
        drawRules();
        drawFields();
        double width = WIDTH - SYMBOL_WIDTH;
        field(new Area(block.left(), block.top(), width, TITLE_ROW), "TITLE", sheet.title(), 5);
        String overall = String.join(" x ", size);
        double left = lowerField(block.left(), 70, "WIDTH x HEIGHT x DEPTH", overall);
        left = lowerField(left, 28, "SCALE", Scales.text(scale));
        left = lowerField(left, 27, "DIMENSIONS IN", sheet.dimensionUnit() == Sheet.Unit.INCH ? "inches" : "mm");
        lowerField(left, 15, "SHEET", sheet.paper().name().replace('_', ' '));

        Area symbol = new Area(block.left() + width, block.top(), SYMBOL_WIDTH, HEIGHT);
        boolean third = sheet.arrangement() == Arrangement.THIRD_ANGLE;
        heading(symbol, third ? "THIRD ANGLE" : "FIRST ANGLE");
        drawSymbol(symbol.center().plus(new Vec2(0, PADDING)), third ? -1 : 1);
    }

    /** Each field has room for its heading, and they share the rest by the lengths of their texts. */
    private void drawFields() {
        List<Sheet.Field> fields = fieldsOf(sheet);
        if (fields.isEmpty()) {
            return;
        }
        Vec2 corner = new Vec2(block.left(), block.top() - FIELD_ROW);
        page.add(Layer.FRAME, Page.THICK, corner.plus(new Vec2(0, FIELD_ROW)), corner, corner.plus(new Vec2(WIDTH, 0)));
        double least = 19;
        double letters =
                fields.stream().mapToInt(field -> sheet.field(field).length()).sum();
        double left = block.left();
        for (Sheet.Field field : fields) {
            Area area = new Area(
                    left,
                    corner.y(),
                    least + (WIDTH - least * fields.size()) * sheet.field(field).length() / letters,
                    FIELD_ROW);
            if (left > block.left()) {
                thin(new Vec2(left, area.top()), new Vec2(left, area.bottom()));
            }
            field(area, field.name(), sheet.field(field), 3.5);
            left = area.right();
        }
    }

    private void drawRules() {
        Vec2 first = new Vec2(border.left(), border.top());
        Vec2 second = new Vec2(border.right(), border.top());
        Vec2 third = new Vec2(border.right(), border.bottom());
        page.add(Layer.FRAME, Page.THICK, first, second, third, new Vec2(border.left(), border.bottom()), first);
        Vec2 corner = new Vec2(block.left(), block.top());
        page.add(Layer.FRAME, Page.THICK, corner.plus(new Vec2(0, HEIGHT)), corner, corner.plus(new Vec2(WIDTH, 0)));
        double symbol = block.right() - SYMBOL_WIDTH;
        thin(new Vec2(symbol, block.top()), new Vec2(symbol, block.bottom()));
        thin(new Vec2(block.left(), block.top() + TITLE_ROW), new Vec2(symbol, block.top() + TITLE_ROW));
    }

    /** Returns where the next field starts. */
    private double lowerField(double left, double width, String heading, String value) {
        Area area = new Area(left, block.top() + TITLE_ROW, width, HEIGHT - TITLE_ROW);
        if (left > block.left()) {
            thin(new Vec2(left, area.top()), new Vec2(left, area.bottom()));
        }
        field(area, heading, value, 3.5);
        return area.right();
    }

    /** Long text gets smaller down to the size of a heading, and is then cut short. */
    private void field(Area area, String heading, String value, double height) {
        heading(area, heading);
        double room = (area.width() - 2 * PADDING) / LETTER_WIDTH;
        int most = (int) (room / HEADING_HEIGHT);
        String text = value.codePointCount(0, value.length()) > most
                ? value.substring(0, value.offsetByCodePoints(0, most - 3)) + "..."
                : value;
        if (!text.isEmpty()) {
            Vec2 start = new Vec2(area.left() + PADDING, area.bottom() - 2);
            double wide = Math.max(
                    text.length(), Label.of(Layer.FRAME, text, start, 1).width() / LETTER_WIDTH);
            page.add(Label.of(Layer.FRAME, text, start, Math.min(height, room / wide)));
        }
    }

    private void heading(Area area, String text) {
        Vec2 start = new Vec2(area.left() + PADDING, area.top() + PADDING + HEADING_HEIGHT);
        page.add(Label.of(Layer.FRAME, text, start, HEADING_HEIGHT));
    }

    /** Draws a cone's frustum with its narrow end to the left, and its view from the left on one side (ISO 5456-2). */
    private void drawSymbol(Vec2 center, int side) {
        double radius = 4.5;
        Vec2 end = center.plus(new Vec2(side * 7, 0));
        Vec2 cone = center.minus(new Vec2(side * 7, 0));
        drawCircle(end, radius);
        drawCircle(end, radius / 2);
        page.add(
                Layer.FRAME,
                Page.THICK,
                cone.plus(new Vec2(-radius, -radius / 2)),
                cone.plus(new Vec2(radius, -radius)),
                cone.plus(new Vec2(radius, radius)),
                cone.plus(new Vec2(-radius, radius / 2)),
                cone.plus(new Vec2(-radius, -radius / 2)));
        thin(center.minus(new Vec2(13.5, 0)), center.plus(new Vec2(13.5, 0)));
        thin(end.minus(new Vec2(0, radius + 2)), end.plus(new Vec2(0, radius + 2)));
    }

    private void drawCircle(Vec2 center, double radius) {
        int sides = 48;
        Vec2[] points = new Vec2[sides + 1];
        Arrays.setAll(points, i -> {
            double angle = 2 * Math.PI * (i % sides) / sides;
            return center.plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(radius));
        });
        page.add(Layer.FRAME, Page.THICK, points);
    }

    private void thin(Vec2 from, Vec2 to) {
        page.add(Layer.FRAME, Page.THIN, from, to);
    }
}
