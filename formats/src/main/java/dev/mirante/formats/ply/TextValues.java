package dev.mirante.formats.ply;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.text.Line;
import dev.mirante.formats.text.Lines;
import java.io.IOException;

/** Numbers in text, with each row on a line. */
final class TextValues implements Values {
    private final ModelFile file;
    private final Lines lines;
    private final Line line;
    private boolean warned;

    TextValues(ModelFile file, Lines lines) {
        this.file = file;
        this.lines = lines;
        line = lines.line();
    }

    @Override
    public void beginRow(Element element, long row) throws IOException {
        warnOfExtra(line.hasWord());
        if (!lines.next()) {
            throw line.error("the file is cut short: it ends after " + row + " of the header's " + element.count()
                    + " of " + Line.quote(element.name()));
        }
    }

    @Override
    public double next(Scalar type) {
        return line.anyNumber();
    }

    @Override
    public void finish() throws IOException {
        warnOfExtra(line.hasWord() || lines.next());
    }

    @Override
    public FileException error(String reason) {
        return line.error(reason);
    }

    private void warnOfExtra(boolean extra) {
        if (extra && !warned) {
            file.warn("line " + line.number() + ": values that the header does not declare are ignored");
            warned = true;
        }
    }
}
