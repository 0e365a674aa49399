package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.ArcPath;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Label;
import dev.mirante.core.drawing.Pen;
import dev.mirante.core.scene.Color;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/** Strokes the paths of a drawing on a page of its own size, in points from the bottom left corner. */
final class PdfWriter {
    /** The longest side that readers take, in points. A larger page gets a larger unit. */
    private static final double LONGEST_SIDE = 14_400;

    /** A cubic over this much of a circle is off by four millionths of the radius. */
    private static final double WIDEST_CUBIC = Math.PI / 4;

    private final PDPageContentStream out;
    private final FileSpace space;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
    private double opacity = 1;

    private PdfWriter(PDPageContentStream out, FileSpace space) {
        this.out = out;
        this.space = space;
    }

    static void write(Drawing drawing, OutputStream stream) throws IOException {
        double points = PdfFormat.millimetersPer(drawing.unit()) * 72 / 25.4;
        double userUnit = Math.ceil(points * Math.max(drawing.width(), drawing.height()) / LONGEST_SIDE);
        FileSpace space = new FileSpace(Vec2.ZERO, userUnit / points, drawing.height(), true, true);
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(
                    new PDRectangle((float) space.length(drawing.width()), (float) space.length(drawing.height())));
            if (userUnit > 1) {
                page.setUserUnit((float) userUnit);
            }
            document.addPage(page);
            describe(document, drawing);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                new PdfWriter(content, space).draw(drawing, document, page.getMediaBox());
            }
            document.save(new KeptOpen(stream), CompressParameters.NO_COMPRESSION);
        }
    }

    /** The file's identifier would otherwise come from the clock. */
    private static void describe(PDDocument document, Drawing drawing) {
        document.setDocumentId((long) drawing.lines().size());
        document.getDocument().setVersion(1.6f);
        if (!drawing.title().isEmpty()) {
            document.getDocumentInformation().setTitle(drawing.title());
        }
        PDViewerPreferences preferences = new PDViewerPreferences();
        preferences.getCOSObject().setItem(COSName.PRINT_SCALING, COSName.NONE);
        document.getDocumentCatalog().setViewerPreferences(preferences);
    }

    private void draw(Drawing drawing, PDDocument document, PDRectangle page) throws IOException {
        if (drawing.background().alpha() > 0 && drawing.background().toArgb() != Color.WHITE.toArgb()) {
            use(drawing.background());
            out.addRect(0, 0, page.getWidth(), page.getHeight());
            out.fill();
        }
        out.setLineJoinStyle(1);
        ArcPath last = null;
        for (ArcPath path : drawing.paths().stream()
                .sorted(Comparator.comparing(ArcPath::layer))
                .toList()) {
            if (last == null || !path.pen().equals(last.pen()) || path.isDot() != last.isDot()) {
                use(path.pen(), path.isDot());
                last = path;
            }
            stroke(path);
        }
        if (!drawing.labels().isEmpty()) {
            PdfText text = new PdfText(document, out, space);
            for (Label label : drawing.labels()) {
                use(label.color());
                text.write(label);
            }
            text.warnOfMissingLetters();
        }
    }

    private void use(Pen pen, boolean dot) throws IOException {
        use(pen.color());
        out.setLineWidth((float) space.length(pen.width()));
        out.setLineCapStyle(dot || (!pen.isDashed() && pen.color().alpha() == 1) ? 1 : 0);
        float[] dashes = {(float) space.length(pen.dash()), (float) space.length(pen.gap())};
        out.setLineDashPattern(pen.isDashed() ? dashes : new float[0], 0);
    }

    private void use(Color color) throws IOException {
        int argb = color.toArgb();
        float red = ((argb >> 16) & 255) / 255f;
        float green = ((argb >> 8) & 255) / 255f;
        float blue = (argb & 255) / 255f;
        out.setStrokingColor(red, green, blue);
        out.setNonStrokingColor(red, green, blue);
        if (color.alpha() != opacity) {
            opacity = color.alpha();
            out.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(alpha.floatValue());
                state.setNonStrokingAlphaConstant(alpha.floatValue());
                return state;
            }));
        }
    }

    private void stroke(ArcPath path) throws IOException {
        Cancellation.check();
        Vec2 start = space.point(path.point(0));
        out.moveTo((float) start.x(), (float) start.y());
        for (int side = 0; side + 1 < path.size(); side++) {
            Vec2 end = space.point(path.point(side + 1));
            if (path.bulge(side) != 0) {
                arc(start, space.point(path.center(side)), 4 * Math.atan(path.bulge(side)));
            } else if (side + 2 < path.size() || !path.isClosed()) {
                out.lineTo((float) end.x(), (float) end.y());
            }
            start = end;
        }
        if (path.isClosed()) {
            out.closePath();
        }
        out.stroke();
    }

    private void arc(Vec2 start, Vec2 center, double sweep) throws IOException {
        int count = (int) Math.ceil(Math.abs(sweep) / WIDEST_CUBIC);
        double step = sweep / count;
        double handle = 4 * Math.tan(step / 4) / 3;
        Vec2 from = start.minus(center);
        for (int i = 0; i < count; i++) {
            Vec2 ahead = new Vec2(-from.y(), from.x());
            Vec2 to = from.times(Math.cos(step)).plus(ahead.times(Math.sin(step)));
            Vec2 a = center.plus(from).plus(ahead.times(handle));
            Vec2 b = center.plus(to).plus(new Vec2(to.y(), -to.x()).times(handle));
            Vec2 c = center.plus(to);
            out.curveTo((float) a.x(), (float) a.y(), (float) b.x(), (float) b.y(), (float) c.x(), (float) c.y());
            from = to;
        }
    }

    /** A picture format leaves its stream open. */
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
