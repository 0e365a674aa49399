package dev.mirante.formats.ply;

import dev.mirante.core.format.ModelFile;
import dev.mirante.formats.text.FileName;
import dev.mirante.formats.text.Line;
import dev.mirante.formats.text.Lines;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header of a PLY file, with its counts held against the size of the file. */
final class PlyHeader {
    private final ModelFile file;
    private final Lines lines;
    private final List<Element> elements = new ArrayList<>();
    private final List<FileName> textureFiles = new ArrayList<>();
    private boolean hasFormat;
    private @Nullable ByteOrder order;

    PlyHeader(ModelFile file, Lines lines) throws IOException {
        this.file = file;
        this.lines = lines;
        Line line = lines.line();
        if (!lines.next() || !line.take("ply")) {
            throw file.error("line 1: a PLY file must begin with 'ply'");
        }
        do {
            if (!lines.next()) {
                throw line.error("the file is cut short: there is no 'end_header'");
            }
        } while (readStatement(line));
        if (!hasFormat) {
            throw line.error("the header has no 'format'");
        }
        checkCounts();
    }

    List<Element> elements() {
        return elements;
    }

    /** Returns the textures that MeshLab's comments name. */
    List<FileName> textureFiles() {
        return textureFiles;
    }

    /** Returns the source of the numbers after the header. */
    Values values() {
        return order == null ? new TextValues(file, lines) : new BinaryValues(file, lines.remainder(), order);
    }

    private boolean readStatement(Line line) {
        String keyword = line.keyword();
        switch (keyword) {
            case "format" -> readFormat(line);
            case "element" -> elements.add(new Element(line.keyword(), readCount(line), new ArrayList<>()));
            case "property" -> readProperty(line);
            case "comment" -> {
                if (line.take("texturefile")) {
                    textureFiles.add(FileName.restOf(line));
                }
            }
            default -> {
                // Old exporters leave remarks with no keyword, but numbers mean that the data has begun.
                if (!Character.isLetter(keyword.charAt(0))) {
                    throw line.error(Line.quote(keyword) + " does not belong in a header: is 'end_header' missing?");
                }
            }
        }
        return !keyword.equals("end_header");
    }

    private void readFormat(Line line) {
        String name = line.keyword();
        order = switch (name) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default ->
                throw line.error(
                        "the format " + Line.quote(name) + " is not ascii, binary_little_endian or binary_big_endian");
        };
        hasFormat = true;
    }

    private static long readCount(Line line) {
        double count = line.finiteNumber();
        if (count < 0 || count != Math.rint(count)) {
            throw line.badWord("is not a count");
        }
        return (long) count;
    }

    private void readProperty(Line line) {
        if (elements.isEmpty()) {
            throw line.error("a property must follow an element");
        }
        Scalar lengthType = line.take("list") ? Scalar.read(line) : null;
        Scalar type = Scalar.read(line);
        elements.get(elements.size() - 1).properties().add(new Element.Property(line.keyword(), type, lengthType));
    }

    private void checkCounts() {
        long room = file.size();
        for (Element element : elements) {
            long rowSize = element.leastRowSize(order != null);
            if (rowSize > 0 && element.count() > room / rowSize) {
                throw file.error(
                        "the header counts " + element.count() + " of " + Line.quote(element.name()) + ", more than "
                                + file.size() + " bytes can hold: the file is cut short, or the count is false");
            }
            room -= rowSize * element.count();
        }
    }
}
