package dev.mirante.backend.svg.format;

import dev.mirante.core.drawing.Label;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.slf4j.LoggerFactory;

/** Sets labels in Liberation Sans, which comes with PDFBox and has Latin, Greek and Cyrillic. The letters used are embedded. */
final class PdfText {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final PDPageContentStream out;
    private final FileSpace space;
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final Set<String> missing = new TreeSet<>();

    PdfText(PDDocument document, PDPageContentStream out, FileSpace space) throws IOException {
        this.out = out;
        this.space = space;
        try (InputStream file = PDDocument.class.getResourceAsStream(FONT)) {
            if (file == null) {
                throw new IOException("PDFBox's jar lacks its font " + FONT);
            }
            TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(file));
            document.registerTrueTypeFontForClosing(face);
            // A ligature would keep a search from finding its letters.
            face.setEnableGsub(false);
            glyphs = face.getUnicodeCmapLookup();
            font = PDType0Font.load(document, face, true);
        }
    }

    void write(Label label) throws IOException {
        Cancellation.check();
        String text = label.text().replaceAll("\\p{Cntrl}", " ");
        String shown = text.codePoints().mapToObj(this::standIn).collect(Collectors.joining());
        double size = space.length(label.height()) / SvgFormat.CAPITALS;
        double back = DxfGroups.alignment(label) / 2.0 * size * font.getStringWidth(shown) / 1000;
        double turn = Math.toRadians(label.rotation().inDegrees());
        Vec2 start = space.point(label.position()).minus(new Vec2(Math.cos(turn), Math.sin(turn)).times(back));

        out.beginText();
        out.setFont(font, (float) size);
        out.setTextMatrix(Matrix.getRotateInstance(turn, (float) start.x(), (float) start.y()));
        out.showText(shown);
        out.endText();
    }

    /** Returns a letter, or plainer ones for it, as three primes are for a triple prime. */
    private String standIn(int letter) {
        String own = Character.toString(letter);
        if (glyphs.getGlyphId(letter) != 0) {
            return own;
        }
        String plain = Normalizer.normalize(own, Normalizer.Form.NFKC);
        if (plain.codePoints().allMatch(c -> glyphs.getGlyphId(c) != 0)) {
            return plain;
        }
        missing.add(own);
        return "?";
    }

    void warnOfMissingLetters() {
        if (!missing.isEmpty()) {
            LoggerFactory.getLogger(PdfText.class)
                    .warn(
                            "the PDF's font lacks {}, which will show as '?': SVG and DXF can have any letter",
                            String.join(" ", missing));
        }
    }
}
