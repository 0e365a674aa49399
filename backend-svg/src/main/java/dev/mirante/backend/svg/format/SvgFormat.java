package dev.mirante.backend.svg.format;

import static dev.mirante.backend.svg.format.Decimals.brief;
import static dev.mirante.backend.svg.format.Decimals.fixed;

import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Picture;
import dev.mirante.core.scene.Color;
import dev.mirante.math.Vec2;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes a drawing as SVG: a group of polylines for each layer, in the drawing's own coordinates. */
public final class SvgFormat implements PictureFormat {
    /** Scripts may rely on these groups, so they are written even when empty. */
    private static final Set<Layer> ALWAYS = EnumSet.of(Layer.SECTION, Layer.HIDDEN, Layer.VISIBLE);

    /** The height of capitals as a share of the font's size, in the usual sans-serif faces. */
    private static final double CAPITALS = 0.72;

    public SvgFormat() {}

    @Override
    public String name() {
        return "svg";
    }

    @Override
    public String description() {
        return "Line drawings as SVG polylines, for browsers, plotters and cutters";
    }

    @Override
    public List<String> extensions() {
        return List.of("svg");
    }

    @Override
    public Class<? extends Picture> pictureType() {
        return Drawing.class;
    }

    @Override
    public void write(Picture picture, OutputStream stream) throws IOException {
        Drawing drawing = (Drawing) picture;
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        writeHead(drawing, out);
        for (Layer layer : Layer.values()) {
            List<Polyline> lines = drawing.lines(layer);
            List<Label> labels = drawing.labels().stream()
                    .filter(label -> label.layer() == layer)
                    .toList();
            if (ALWAYS.contains(layer) || !lines.isEmpty() || !labels.isEmpty()) {
                writeGroup(layer, lines, labels, out);
            }
        }
        out.write("</svg>\n");
        out.flush();
    }

    private static void writeHead(Drawing drawing, Writer out) throws IOException {
        String unit = drawing.unit() == Drawing.Unit.MILLIMETER ? "mm" : "";
        String width = brief(drawing.width());
        String height = brief(drawing.height());
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        out.write(attribute("width", width + unit) + attribute("height", height + unit));
        out.write(attribute("viewBox", "0 0 " + width + " " + height) + ">\n");
        if (!drawing.title().isEmpty()) {
            out.write("<title>" + escape(drawing.title()) + "</title>\n");
        }
        // White is the paper's own colour: a plotter would trace a white rectangle.
        Color background = drawing.background();
        if (background.alpha() > 0 && !hex(background).equals(hex(Color.WHITE))) {
            out.write("<rect" + attribute("width", width) + attribute("height", height) + fill(background) + "/>\n");
        }
    }

    /** The group has its first line's pen, and each line says only how its own differs. */
    private static void writeGroup(Layer layer, List<Polyline> lines, List<Label> labels, Writer out)
            throws IOException {
        Map<String, String> shared = lines.isEmpty() ? plain() : stroke(lines.get(0));
        out.write("<g" + attribute("id", layer.label()) + " fill=\"none\" stroke-linejoin=\"round\"");
        out.write(differences(shared, plain()) + ">\n");
        Polyline last = null;
        String own = "";
        for (Polyline line : lines) {
            if (last == null || !line.pen().equals(last.pen()) || line.isDot() != last.isDot()) {
                own = differences(stroke(line), shared);
                last = line;
            }
            out.write("<polyline" + own + " points=\"");
            for (int i = 0; i < line.size(); i++) {
                Vec2 point = line.point(i);
                out.write((i == 0 ? "" : " ") + fixed(point.x()) + "," + fixed(point.y()));
            }
            out.write("\"/>\n");
        }
        for (Label label : labels) {
            writeLabel(label, out);
        }
        out.write("</g>\n");
    }

    /** Returns the values that SVG starts with. */
    private static Map<String, String> plain() {
        return Map.of("stroke-opacity", "1", "stroke-linecap", "butt", "stroke-dasharray", "none");
    }

    private static Map<String, String> stroke(Polyline line) {
        Pen pen = line.pen();
        // Round ends would lengthen dashes, and would darken the places where faint lines meet.
        boolean round = line.isDot() || (!pen.isDashed() && pen.color().alpha() == 1);
        Map<String, String> values = new LinkedHashMap<>();
        values.put("stroke", hex(pen.color()));
        values.put("stroke-opacity", brief(pen.color().alpha()));
        values.put("stroke-width", brief(pen.width()));
        values.put("stroke-linecap", round ? "round" : "butt");
        values.put("stroke-dasharray", pen.isDashed() ? brief(pen.dash()) + " " + brief(pen.gap()) : "none");
        return values;
    }

    private static String differences(Map<String, String> own, Map<String, String> inherited) {
        StringBuilder text = new StringBuilder();
        own.forEach((name, value) -> text.append(value.equals(inherited.get(name)) ? "" : attribute(name, value)));
        return text.toString();
    }

    private static void writeLabel(Label label, Writer out) throws IOException {
        String x = fixed(label.position().x());
        String y = fixed(label.position().y());
        out.write("<text" + attribute("x", x) + attribute("y", y) + fill(label.color()) + " stroke=\"none\"");
        out.write(" font-family=\"Arial, Helvetica, sans-serif\""
                + attribute("font-size", brief(label.height() / CAPITALS)));
        out.write(attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT)));
        double degrees = label.rotation().inDegrees();
        if (degrees != 0) {
            out.write(attribute("transform", "rotate(" + brief(-degrees) + " " + x + " " + y + ")"));
        }
        out.write(">" + escape(label.text()) + "</text>\n");
    }

    private static String fill(Color color) {
        return attribute("fill", hex(color))
                + (color.alpha() < 1 ? attribute("fill-opacity", brief(color.alpha())) : "");
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String hex(Color color) {
        return "#" + HexFormat.of().toHexDigits(color.toArgb()).substring(2);
    }

    /** Keeps text from being read as markup. What XML cannot hold at all becomes the replacement character. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean allowed = (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
            escaped.append(
                    switch (c) {
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '&' -> "&amp;";
                        case '"' -> "&quot;";
                        case '\'', '\t', '\n', '\r' -> "&#" + c + ";";
                        default -> Character.toString(allowed ? c : 0xFFFD);
                    });
        });
        return escaped.toString();
    }
}
