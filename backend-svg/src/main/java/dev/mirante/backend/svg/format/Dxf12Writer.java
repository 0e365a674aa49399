package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Vec2;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/** Writes a DXF file of release 12: polylines and text, with no weights. */
final class Dxf12Writer {
    /** The most characters that release 12 allows in a value, less room for one more escape. */
    private static final int LONGEST_TEXT = 248;

    private final Drawing drawing;
    private final DxfGroups out;

    Dxf12Writer(Drawing drawing, DxfGroups out) {
        this.drawing = drawing;
        this.out = out;
    }

    void write() throws IOException {
        out.begin("SECTION", "HEADER");
        writeHeader();
        out.text(0, "ENDSEC");
        out.begin("SECTION", "TABLES");
        writeLineTypes();
        writeLayers();
        out.text(0, "ENDSEC");
        out.begin("SECTION", "ENTITIES");
        for (Polyline line : drawing.lines()) {
            writeLine(line);
        }
        for (Label label : drawing.labels()) {
            writeLabel(label);
        }
        out.text(0, "ENDSEC");
        out.text(0, "EOF");
    }

    private void writeHeader() throws IOException {
        out.text(9, "$ACADVER");
        out.text(1, "AC1009");
        out.unitsAndExtents();
    }

    private void writeLineTypes() throws IOException {
        out.begin("TABLE", "LTYPE");
        out.whole(70, out.lineTypes().size());
        for (String name : out.lineTypes()) {
            out.text(0, "LTYPE");
            out.lineType(name);
        }
        out.text(0, "ENDTAB");
    }

    private void writeLayers() throws IOException {
        out.begin("TABLE", "LAYER");
        out.whole(70, Layer.values().length);
        for (Layer layer : Layer.values()) {
            List<Polyline> lines = drawing.lines(layer);
            out.begin("LAYER", layer.name());
            out.whole(70, 0);
            out.whole(62, DxfGroups.BLACK_OR_WHITE);
            out.text(
                    6,
                    lines.isEmpty()
                            ? DxfGroups.UNBROKEN
                            : out.lineTypeOf(lines.get(0).pen()));
        }
        out.text(0, "ENDTAB");
    }

    private void writeLine(Polyline line) throws IOException {
        boolean dot = line.isDot();
        entity(dot ? "POINT" : "POLYLINE", line.layer());
        out.text(6, out.lineTypeOf(line.pen()));
        out.faintness(line.pen());
        if (dot) {
            out.point(10, line.point(0));
            return;
        }
        out.whole(66, 1);
        out.point(10, new Vec2(0, drawing.height()));
        out.whole(70, DxfGroups.polylineFlags(line.isClosed()));
        for (int i = 0; i < line.size() - (line.isClosed() ? 1 : 0); i++) {
            entity("VERTEX", line.layer());
            out.point(10, line.point(i));
        }
        entity("SEQEND", line.layer());
    }

    private void writeLabel(Label label) throws IOException {
        entity("TEXT", label.layer());
        out.point(10, label.position());
        out.number(40, label.height());
        out.text(1, escape(label.text()));
        out.number(50, label.rotation().inDegrees());
        out.whole(72, DxfGroups.alignment(label));
        out.point(11, label.position());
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

    private void entity(String kind, Layer layer) throws IOException {
        out.text(0, kind);
        out.text(8, layer.name());
    }
}
