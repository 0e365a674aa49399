package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.ArcPath;
import dev.mirante.core.drawing.Dimension;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Pen;
import dev.mirante.math.Vec2;
import java.io.IOException;
import java.util.stream.Collectors;

/** Writes paths, labels and dimensions as the entities of DXF release 2000. */
final class DxfEntities {
    /** The only line weights that DXF has, in hundredths of a millimetre. */
    private static final int[] WEIGHTS = {
        0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211
    };

    /** The most characters in one value, with room for those that take four bytes. */
    private static final int LONGEST_TEXT = 240;

    /** Flags of a dimension's type. */
    private static final int OWN_BLOCK = 32;

    private static final int ALONG_X = 64;
    private static final int TEXT_PLACED = 128;

    private final DxfGroups out;
    private final double millimetersPerUnit;

    DxfEntities(Drawing drawing, DxfGroups out) {
        this.out = out;
        millimetersPerUnit = PdfFormat.millimetersPer(drawing.unit());
    }

    int weightOf(Pen pen) {
        double wanted = 100 * pen.width() * millimetersPerUnit;
        int best = 0;
        for (int weight : WEIGHTS) {
            best = Math.abs(weight - wanted) < Math.abs(best - wanted) ? weight : best;
        }
        return best;
    }

    void begin(String kind, String layer, int owner) throws IOException {
        out.text(0, kind);
        out.handle(5, out.newHandles(1));
        out.handle(330, owner);
        out.text(100, "AcDbEntity");
        out.text(8, layer);
    }

    void path(ArcPath path, int owner) throws IOException {
        boolean single = path.size() == 2;
        String kind = path.isDot()
                ? "POINT"
                : path.isCircle() ? "CIRCLE" : !single ? "LWPOLYLINE" : path.hasArc() ? "ARC" : "LINE";
        begin(kind, path.layer().name(), owner);
        out.text(6, out.lineTypeOf(path.pen()));
        out.faintness(path.pen());
        out.whole(370, weightOf(path.pen()));
        if (path.isDot()) {
            out.text(100, "AcDbPoint");
            out.point(10, path.point(0));
        } else if (path.isCircle() || (single && path.hasArc())) {
            circular(path);
        } else if (single) {
            out.text(100, "AcDbLine");
            out.point(10, path.point(0));
            out.point(11, path.point(1));
        } else {
            polyline(path);
        }
    }

    private void circular(ArcPath path) throws IOException {
        Vec2 center = path.center(0);
        out.text(100, "AcDbCircle");
        out.point(10, center);
        out.length(40, path.radius(0));
        if (!path.isCircle()) {
            int first = path.bulge(0) > 0 ? 0 : 1;
            out.text(100, "AcDbArc");
            out.number(50, degreesOf(path.point(first).minus(center)));
            out.number(51, degreesOf(path.point(1 - first).minus(center)));
        }
    }

    private static double degreesOf(Vec2 onPage) {
        return (Math.toDegrees(Math.atan2(-onPage.y(), onPage.x())) + 360) % 360;
    }

    private void polyline(ArcPath path) throws IOException {
        int count = path.size() - (path.isClosed() ? 1 : 0);
        out.text(100, "AcDbPolyline");
        out.whole(90, count);
        out.whole(70, DxfGroups.polylineFlags(path.isClosed()));
        for (int i = 0; i < count; i++) {
            out.flatPoint(10, path.point(i));
            if (path.bulge(i) != 0) {
                out.number(42, path.bulge(i));
            }
        }
    }

    /** Programs disagree on how a {@code TEXT} escapes its codes, so a text that looks like one is an {@code MTEXT}. */
    void label(Label label, int owner) throws IOException {
        String text = label.text().replaceAll("\\p{Cntrl}", " ");
        boolean plain =
                !text.contains("%%") && !text.contains("\\") && !text.contains("^") && text.length() <= LONGEST_TEXT;
        begin(plain ? "TEXT" : "MTEXT", label.layer().name(), owner);
        out.text(100, plain ? "AcDbText" : "AcDbMText");
        out.point(10, label.position());
        out.length(40, label.height());
        if (plain) {
            out.text(1, text);
            out.number(50, label.rotation().inDegrees());
            out.whole(72, DxfGroups.alignment(label));
            out.point(11, label.position());
            out.text(100, "AcDbText");
            return;
        }
        int bottomLeft = 7;
        out.whole(71, bottomLeft + DxfGroups.alignment(label));
        String rest = escape(text);
        while (rest.length() > LONGEST_TEXT) {
            int end = rest.offsetByCodePoints(0, LONGEST_TEXT / 2);
            end -= rest.charAt(end - 1) == '^' ? 1 : 0;
            out.text(3, rest.substring(0, end));
            rest = rest.substring(end);
        }
        out.text(1, rest);
        out.number(11, Math.cos(Math.toRadians(label.rotation().inDegrees())));
        out.number(21, Math.sin(Math.toRadians(label.rotation().inDegrees())));
        out.number(31, 0);
    }

    /** Braces that hold nothing keep two per cent signs apart. */
    private static String escape(String text) {
        return text.replaceAll("[\\\\{}]", "\\\\$0").replace("^", "^ ").replaceAll("%(?=%)", "%{}");
    }

    void dimension(Dimension dimension, String block, int owner) throws IOException {
        Dimension.Kind kind = dimension.kind();
        int type = switch (kind) {
            case HORIZONTAL, VERTICAL -> 0;
            case DIAMETER -> 3;
            case RADIUS -> 4;
            case X_ORDINATE -> 6 | ALONG_X;
            case Y_ORDINATE -> 6;
        };
        begin("DIMENSION", Layer.DIMENSIONS.name(), owner);
        out.text(100, "AcDbDimension");
        out.text(2, block);
        out.point(10, type == 0 ? dimension.place() : dimension.first());
        out.point(11, dimension.labels().get(0).position());
        out.whole(70, type | OWN_BLOCK | TEXT_PLACED);
        out.whole(71, 5);
        out.number(42, dimension.value());
        out.text(
                1,
                dimension.labels().stream()
                        .map(label -> escape(label.text().replaceAll("\\p{Cntrl}", " ")))
                        .collect(Collectors.joining("\\P")));
        out.text(3, "Standard");
        Vec2 span = dimension.second().minus(dimension.first());
        double onPage = switch (kind) {
            case HORIZONTAL, X_ORDINATE -> Math.abs(span.x());
            case VERTICAL, Y_ORDINATE -> Math.abs(span.y());
            case DIAMETER, RADIUS -> span.length();
        };
        definition(dimension);
        if (onPage > 0) {
            measureFactor(dimension.value() / out.space().length(onPage));
        }
    }

    private void definition(Dimension dimension) throws IOException {
        switch (dimension.kind()) {
            case HORIZONTAL, VERTICAL -> {
                out.text(100, "AcDbAlignedDimension");
                out.point(13, dimension.first());
                out.point(14, dimension.second());
                out.number(50, dimension.kind() == Dimension.Kind.VERTICAL ? 90 : 0);
                out.text(100, "AcDbRotatedDimension");
            }
            case X_ORDINATE, Y_ORDINATE -> {
                out.text(100, "AcDbOrdinateDimension");
                out.point(13, dimension.second());
                out.point(14, dimension.place());
            }
            case DIAMETER, RADIUS -> {
                out.text(
                        100,
                        dimension.kind() == Dimension.Kind.RADIUS ? "AcDbRadialDimension" : "AcDbDiametricDimension");
                out.point(15, dimension.second());
                out.length(40, dimension.second().distanceTo(dimension.place()));
            }
        }
    }

    /** Overrides the style's {@code DIMLFAC}, so that a CAD program measures the part and not the paper. */
    private void measureFactor(double factor) throws IOException {
        out.text(1001, "ACAD");
        out.text(1000, "DSTYLE");
        out.text(1002, "{");
        out.whole(1070, 144);
        out.number(1040, factor);
        out.text(1002, "}");
    }
}
