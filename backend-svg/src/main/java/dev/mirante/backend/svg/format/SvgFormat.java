package dev.mirante.backend.svg.format;

import static dev.mirante.backend.svg.format.Decimals.brief;

import dev.mirante.core.drawing.ArcPath;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.format.PictureFormat;
import dev.mirante.core.render.Picture;
import dev.mirante.core.scene.Color;
import dev.mirante.core.work.Cancellation;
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
import java.util.StringJoiner;

/** Writes a drawing as SVG: a group for each layer, with polylines, and with arcs also circles and paths. */
public final class SvgFormat implements PictureFormat {
    /** Scripts may rely on these groups, so they are written even when empty. */
    private static final Set<Layer> ALWAYS = EnumSet.of(Layer.SECTION, Layer.HIDDEN, Layer.VISIBLE);

    /** The height of capitals as a share of the font's size, in the usual sans-serif faces. */
    static final double CAPITALS = 0.72;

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
        FileSpace space = FileSpace.ofSvg(drawing);
        writeHead(drawing, space, out);
        List<ArcPath> all = drawing.paths();
        for (Layer layer : Layer.values()) {
            List<ArcPath> lines =
                    all.stream().filter(path -> path.layer() == layer).toList();
            List<Label> labels = drawing.labels().stream()
                    .filter(label -> label.layer() == layer)
                    .toList();
            if ((ALWAYS.contains(layer) && !space.isYUp()) || !lines.isEmpty() || !labels.isEmpty()) {
                writeGroup(layer, lines, labels, space, out);
            }
        }
        out.write("</svg>\n");
        out.flush();
    }

    private static void writeHead(Drawing drawing, FileSpace space, Writer out) throws IOException {
        String unit = drawing.unit() == Drawing.Unit.MILLIMETER ? "mm" : "";
        String width = brief(drawing.width());
        String height = brief(drawing.height());
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        out.write(attribute("width", width + unit) + attribute("height", height + unit));
        String left = space.brief(space.corner().x());
        String top = space.brief(space.corner().y());
        String across = space.brief(space.length(drawing.width()));
        String down = space.brief(space.length(drawing.height()));
        out.write(attribute("viewBox", String.join(" ", left, top, across, down)) + ">\n");
        if (!drawing.title().isEmpty()) {
            out.write("<title>" + escape(drawing.title()) + "</title>\n");
        }
        // White is the paper's own colour: a plotter would trace a white rectangle.
        Color background = drawing.background();
        if (background.alpha() > 0 && !hex(background).equals(hex(Color.WHITE))) {
            String place = space.isYUp() ? attribute("x", left) + attribute("y", top) : "";
            out.write("<rect" + place + attribute("width", across) + attribute("height", down) + fill(background)
                    + "/>\n");
        }
    }

    /** The group has its first line's pen, and each line says only how its own differs. */
    private static void writeGroup(Layer layer, List<ArcPath> lines, List<Label> labels, FileSpace space, Writer out)
            throws IOException {
        Map<String, String> shared = lines.isEmpty() ? plain() : stroke(lines.get(0), space);
        out.write("<g" + attribute("id", layer.label()) + " fill=\"none\" stroke-linejoin=\"round\"");
        if (space.isYUp()) {
            out.write(attribute("transform", "matrix(1 0 0 -1 0 " + space.brief(2 * space.middleY()) + ")"));
        }
        out.write(differences(shared, plain()) + ">\n");
        ArcPath last = null;
        String own = "";
        for (ArcPath line : lines) {
            Cancellation.check();
            if (last == null || !line.pen().equals(last.pen()) || line.isDot() != last.isDot()) {
                own = differences(stroke(line, space), shared);
                last = line;
            }
            out.write(shape(line, own, space));
        }
        for (Label label : labels) {
            writeLabel(label, space, out);
        }
        out.write("</g>\n");
    }

    private static String shape(ArcPath line, String look, FileSpace space) {
        if (line.isCircle()) {
            Vec2 center = space.point(line.center(0));
            return "<circle" + look + attribute("cx", space.number(center.x()))
                    + attribute("cy", space.number(center.y()))
                    + attribute("r", space.number(space.length(line.radius(0)))) + "/>\n";
        }
        if (!line.hasArc() && !(space.isYUp() && line.isClosed())) {
            StringJoiner points = new StringJoiner(" ");
            for (int i = 0; i < line.size(); i++) {
                points.add(pair(line.point(i), space));
            }
            return "<polyline" + look + attribute("points", points.toString()) + "/>\n";
        }
        StringBuilder data = new StringBuilder("M").append(pair(line.point(0), space));
        for (int i = 0; i + 1 < line.size(); i++) {
            double bulge = line.bulge(i);
            if (bulge != 0) {
                String radius = space.number(space.length(line.radius(i)));
                String flags = (Math.abs(bulge) > 1 ? " 1" : " 0") + ((bulge > 0) == space.isYUp() ? " 1 " : " 0 ");
                data.append(" A" + radius + "," + radius + " 0" + flags).append(pair(line.point(i + 1), space));
            } else if (i + 2 < line.size() || !line.isClosed()) {
                data.append(" L").append(pair(line.point(i + 1), space));
            }
        }
        return "<path" + look + attribute("d", data + (line.isClosed() ? " Z" : "")) + "/>\n";
    }

    private static String pair(Vec2 onPage, FileSpace space) {
        Vec2 point = space.point(onPage);
        return space.number(point.x()) + "," + space.number(point.y());
    }

    /** Returns the values that SVG starts with. */
    private static Map<String, String> plain() {
        return Map.of("stroke-opacity", "1", "stroke-linecap", "butt", "stroke-dasharray", "none");
    }

    private static Map<String, String> stroke(ArcPath line, FileSpace space) {
        Pen pen = line.pen();
        // Round ends would lengthen dashes, and would darken the places where faint lines meet.
        boolean round = line.isDot() || (!pen.isDashed() && pen.color().alpha() == 1);
        Map<String, String> values = new LinkedHashMap<>();
        values.put("stroke", hex(pen.color()));
        values.put("stroke-opacity", brief(pen.color().alpha()));
        values.put("stroke-width", space.brief(space.length(pen.width())));
        values.put("stroke-linecap", round ? "round" : "butt");
        values.put(
                "stroke-dasharray",
                pen.isDashed()
                        ? space.brief(space.length(pen.dash())) + " " + space.brief(space.length(pen.gap()))
                        : "none");
        return values;
    }

    private static String differences(Map<String, String> own, Map<String, String> inherited) {
        StringBuilder text = new StringBuilder();
        own.forEach((name, value) -> text.append(value.equals(inherited.get(name)) ? "" : attribute(name, value)));
        return text.toString();
    }

    private static void writeLabel(Label label, FileSpace space, Writer out) throws IOException {
        Vec2 place = space.point(label.position());
        String x = space.number(place.x());
        String y = space.number(space.isYUp() ? -place.y() : place.y());
        out.write("<text" + attribute("x", x) + attribute("y", y) + fill(label.color()) + " stroke=\"none\"");
        out.write(" font-family=\"Arial, Helvetica, sans-serif\""
                + attribute("font-size", space.brief(space.length(label.height()) / CAPITALS)));
        out.write(attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT)));
        double degrees = label.rotation().inDegrees();
        if (degrees != 0 || space.isYUp()) {
            String upright = space.isYUp() ? "scale(1 -1) " : "";
            out.write(attribute("transform", upright + "rotate(" + brief(-degrees) + " " + x + " " + y + ")"));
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
