package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Vec2;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;

/** Writes the pairs of group code and value that make one DXF file. There y runs up, from the page's bottom left. */
final class DxfWriter {
    private static final String UNBROKEN = "CONTINUOUS";
    private static final int BLACK_OR_WHITE = 7;
    private static final int CLOSED = 1;
    private static final int DASHES_RUN_ROUND_CORNERS = 128;
    private static final int MILLIMETERS = 4;

    /** The most characters that release 12 allows in a value, less room for one more escape. */
    private static final int LONGEST_TEXT = 248;

    private record Dashes(double dash, double gap) {
        Dashes(Pen pen) {
            this(pen.dash(), pen.gap());
        }
    }

    private final Drawing drawing;
    private final Writer out;
    private final List<Dashes> patterns;

    DxfWriter(Drawing drawing, Writer out) {
        this.drawing = drawing;
        this.out = out;
        patterns = drawing.lines().stream()
                .map(Polyline::pen)
                .filter(Pen::isDashed)
                .map(Dashes::new)
                .distinct()
                .toList();
    }

    void write() throws IOException {
        begin("SECTION", "HEADER");
        writeHeader();
        text(0, "ENDSEC");
        begin("SECTION", "TABLES");
        writeLineTypes();
        writeLayers();
        text(0, "ENDSEC");
        begin("SECTION", "ENTITIES");
        for (Polyline line : drawing.lines()) {
            writeLine(line);
        }
        for (Label label : drawing.labels()) {
            writeLabel(label);
        }
        text(0, "ENDSEC");
        text(0, "EOF");
    }

    private void writeHeader() throws IOException {
        text(9, "$ACADVER");
        text(1, "AC1009");
        text(9, "$INSUNITS");
        whole(70, drawing.unit() == Drawing.Unit.MILLIMETER ? MILLIMETERS : 0);
        text(9, "$EXTMIN");
        point(10, new Vec2(0, drawing.height()));
        text(9, "$EXTMAX");
        point(10, new Vec2(drawing.width(), 0));
    }

    private void writeLineTypes() throws IOException {
        begin("TABLE", "LTYPE");
        whole(70, 1 + patterns.size());
        writeLineType(UNBROKEN);
        for (Dashes dashes : patterns) {
            writeLineType(nameOf(dashes), dashes.dash(), -dashes.gap());
        }
        text(0, "ENDTAB");
    }

    private void writeLineType(String name, double... lengths) throws IOException {
        begin("LTYPE", name);
        whole(70, 0);
        text(3, lengths.length == 0 ? "Solid line" : "Dashed line");
        whole(72, 'A');
        whole(73, lengths.length);
        number(40, lengths.length == 0 ? 0 : lengths[0] - lengths[1]);
        for (double length : lengths) {
            number(49, length);
        }
    }

    private void writeLayers() throws IOException {
        begin("TABLE", "LAYER");
        whole(70, Layer.values().length);
        for (Layer layer : Layer.values()) {
            List<Polyline> lines = drawing.lines(layer);
            begin("LAYER", layer.name());
            whole(70, 0);
            whole(62, BLACK_OR_WHITE);
            text(6, lines.isEmpty() ? UNBROKEN : lineTypeOf(lines.get(0).pen()));
        }
        text(0, "ENDTAB");
    }

    private void writeLine(Polyline line) throws IOException {
        boolean dot = line.isDot();
        entity(dot ? "POINT" : "POLYLINE", line.layer());
        text(6, lineTypeOf(line.pen()));
        writeFaintness(line.pen().color().alpha());
        if (dot) {
            point(10, line.point(0));
            return;
        }
        whole(66, 1);
        point(10, new Vec2(0, drawing.height()));
        whole(70, DASHES_RUN_ROUND_CORNERS | (line.isClosed() ? CLOSED : 0));
        for (int i = 0; i < line.size() - (line.isClosed() ? 1 : 0); i++) {
            entity("VERTEX", line.layer());
            point(10, line.point(i));
        }
        entity("SEQEND", line.layer());
    }

    /** Release 12 has no opacity, but its colours 250 to 254 are ever lighter greys. */
    private void writeFaintness(double opacity) throws IOException {
        int steps = (int) Math.round(6 * (1 - opacity));
        if (steps > 0) {
            whole(62, 249 + Math.min(steps, 5));
        }
    }

    private void writeLabel(Label label) throws IOException {
        entity("TEXT", label.layer());
        point(10, label.position());
        number(40, label.height());
        text(1, escape(label.text()));
        number(50, label.rotation().inDegrees());
        whole(
                72,
                switch (label.anchor()) {
                    case START -> 0;
                    case MIDDLE -> 1;
                    case END -> 2;
                });
        point(11, label.position());
    }

    /** A line break would start a new group, and {@code %%}, {@code ^} and {@code \U+} start codes of DXF's own. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length() && escaped.length() <= LONGEST_TEXT; i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                escaped.append(' ');
            } else if (c > '~' || c == '\\') {
                escaped.append("\\U+").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else if (c == '%' && text.contains("%%")) {
                escaped.append("%%%");
            } else {
                escaped.append(c).append(c == '^' ? " " : "");
            }
        }
        return escaped.toString();
    }

    private String lineTypeOf(Pen pen) {
        return pen.isDashed() ? nameOf(new Dashes(pen)) : UNBROKEN;
    }

    private String nameOf(Dashes dashes) {
        int index = patterns.indexOf(dashes);
        return index == 0 ? "DASHED" : "DASHED_" + index;
    }

    private void begin(String kind, String name) throws IOException {
        text(0, kind);
        text(2, name);
    }

    private void entity(String kind, Layer layer) throws IOException {
        text(0, kind);
        text(8, layer.name());
    }

    private void point(int code, Vec2 onPage) throws IOException {
        number(code, onPage.x());
        number(code + 10, drawing.height() - onPage.y());
        number(code + 20, 0);
    }

    private void number(int code, double value) throws IOException {
        text(code, Decimals.fixed(value));
    }

    private void whole(int code, int value) throws IOException {
        text(code, Integer.toString(value));
    }

    private void text(int code, String value) throws IOException {
        out.write((code < 10 ? "  " : " ") + code + "\n" + value + "\n");
    }
}
