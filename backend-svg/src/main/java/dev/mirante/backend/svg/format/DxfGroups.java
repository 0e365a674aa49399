package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the pairs of group code and value that make a DXF file, and what all releases have in common. */
final class DxfGroups {
    static final String UNBROKEN = "CONTINUOUS";
    static final int BLACK_OR_WHITE = 7;

    private static final int CLOSED = 1;
    private static final int DASHES_RUN_ROUND_CORNERS = 128;

    /** The codes of {@code $INSUNITS}, by the unit's millimetres. */
    private static final Map<Double, Integer> UNITS = Map.of(25.4, 1, 304.8, 2, 1.0, 4, 10.0, 5, 1000.0, 6, 0.001, 13);

    private record Dashes(double dash, double gap) {
        Dashes(Pen pen) {
            this(pen.dash(), pen.gap());
        }
    }

    private final Drawing drawing;
    private final Writer out;
    private final FileSpace space;
    private final List<Dashes> patterns;
    private final List<String> lineTypes = new ArrayList<>(List.of(UNBROKEN));

    /** Handles below this are left to what others refer to before it is written. */
    private int nextHandle = 0x100;

    DxfGroups(Drawing drawing, Writer out) {
        this.drawing = drawing;
        this.out = out;
        space = FileSpace.ofDxf(drawing);
        patterns = drawing.lines().stream()
                .map(Polyline::pen)
                .filter(Pen::isDashed)
                .map(Dashes::new)
                .distinct()
                .toList();
        for (int i = 0; i < patterns.size(); i++) {
            lineTypes.add(i == 0 ? "DASHED" : "DASHED_" + i);
        }
    }

    /** Returns the code of a unit, or 0 if it has none. */
    static int unitCode(double millimeters) {
        return UNITS.entrySet().stream()
                .filter(unit -> Math.abs(millimeters / unit.getKey() - 1) < 1e-12)
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    static int polylineFlags(boolean closed) {
        return DASHES_RUN_ROUND_CORNERS | (closed ? CLOSED : 0);
    }

    static int alignment(Label label) {
        return switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> 1;
            case END -> 2;
        };
    }

    FileSpace space() {
        return space;
    }

    /** Returns the first of some new handles in a row. */
    int newHandles(int count) {
        nextHandle += count;
        return nextHandle - count;
    }

    void unitsAndExtents() throws IOException {
        text(9, "$INSUNITS");
        whole(70, drawing.unit() == Drawing.Unit.MILLIMETER ? unitCode(space.unit()) : 0);
        text(9, "$EXTMIN");
        point(10, new Vec2(0, drawing.height()));
        text(9, "$EXTMAX");
        point(10, new Vec2(drawing.width(), 0));
    }

    List<String> lineTypes() {
        return lineTypes;
    }

    String lineTypeOf(Pen pen) {
        return lineTypes.get(pen.isDashed() ? 1 + patterns.indexOf(new Dashes(pen)) : 0);
    }

    /** Writes the name and the pattern of a line type. One that is not in the drawing is unbroken. */
    void lineType(String name) throws IOException {
        int index = lineTypes.indexOf(name) - 1;
        List<Double> lengths = index < 0
                ? List.of()
                : List.of(patterns.get(index).dash(), -patterns.get(index).gap());
        text(2, name);
        whole(70, 0);
        text(3, index < 0 ? "Solid line" : "Dashed line");
        whole(72, 'A');
        whole(73, lengths.size());
        length(40, index < 0 ? 0 : lengths.get(0) - lengths.get(1));
        for (double length : lengths) {
            length(49, length);
            if (drawing.hasArcs()) {
                whole(74, 0);
            }
        }
    }

    /** These releases have no opacity, but their colours 250 to 254 are ever lighter greys. */
    void faintness(Pen pen) throws IOException {
        int steps = (int) Math.round(6 * (1 - pen.color().alpha()));
        if (steps > 0) {
            whole(62, 249 + Math.min(steps, 5));
        }
    }

    void begin(String kind, String name) throws IOException {
        text(0, kind);
        text(2, name);
    }

    void point(int code, Vec2 onPage) throws IOException {
        flatPoint(code, onPage);
        number(code + 20, 0);
    }

    void flatPoint(int code, Vec2 onPage) throws IOException {
        Cancellation.check();
        Vec2 point = space.point(onPage);
        number(code, point.x());
        number(code + 10, point.y());
    }

    void length(int code, double onPage) throws IOException {
        number(code, space.length(onPage));
    }

    void number(int code, double value) throws IOException {
        text(code, space.number(value));
    }

    void whole(int code, int value) throws IOException {
        text(code, Integer.toString(value));
    }

    void handle(int code, int handle) throws IOException {
        text(code, Integer.toHexString(handle).toUpperCase(Locale.ROOT));
    }

    void text(int code, String value) throws IOException {
        out.write((code < 10 ? "  " : code < 100 ? " " : "") + code + "\n" + value + "\n");
    }
}
