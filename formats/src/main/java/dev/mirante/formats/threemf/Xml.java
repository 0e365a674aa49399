package dev.mirante.formats.threemf;

import dev.mirante.core.format.FileException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The elements of one part, read as a stream. A document type is refused, so no entity is ever resolved. */
final class Xml implements AutoCloseable {
    /** The parser reads ahead by less than this. */
    private static final int READ_AHEAD = 1 << 15;

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Archive archive;
    private final String part;
    private final Reader text;
    private final XMLStreamReader parser;
    private long sinceTag;
    private int depth;

    /** Opens a part at its root element. */
    Xml(Archive archive, String part) throws IOException {
        this.archive = archive;
        this.part = part.replaceFirst("^/", "");
        InputStream in = new BufferedInputStream(archive.open(part));
        try {
            // Left to decode bytes itself, the parser would print its complaints.
            text = new Counted(in, skipByteOrderMark(in));
            parser = factory().createXMLStreamReader(text);
            nextChild(0);
        } catch (XMLStreamException e) {
            in.close();
            throw malformed(e);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // These would count every "&amp;" in a description. Nothing else can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        return factory;
    }

    private static Charset skipByteOrderMark(InputStream in) throws IOException {
        in.mark(3);
        String start = new String(in.readNBytes(3), StandardCharsets.ISO_8859_1);
        if (!start.equals("\u00ef\u00bb\u00bf")) {
            in.reset();
        }
        return start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8;
    }

    private final class Counted extends InputStreamReader {
        Counted(InputStream in, Charset charset) {
            super(in, charset);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            archive.countText(part, Math.max(0, count));
            sinceTag += count;
            long longest = archive.file.limits().lineLength();
            if (sinceTag - READ_AHEAD > longest) {
                throw archive.file.error(part + " has a tag or a text past the limit of " + longest + " characters");
            }
            return count;
        }
    }

    /** Returns the depth of the present element, which is 1 for the root. */
    int depth() {
        return depth;
    }

    /** Moves to the next child of the element at a depth, passing over all that is deeper. False at that one's end. */
    boolean nextChild(int parent) {
        try {
            while (depth >= parent && parser.hasNext()) {
                switch (parser.next()) {
                    case XMLStreamConstants.DTD ->
                        throw error("it has a DOCTYPE, which 3MF forbids: no entity is resolved");
                    case XMLStreamConstants.END_ELEMENT -> depth--;
                    case XMLStreamConstants.START_ELEMENT -> {
                        sinceTag = 0;
                        if (++depth == parent + 1) {
                            return true;
                        }
                        if (depth - 8 > archive.file.limits().nesting()) {
                            throw error("its elements nest past the limit of "
                                    + archive.file.limits().nesting());
                        }
                    }
                    default -> {}
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Does something at each child of the present element that has a name. */
    void each(String name, Runnable action) {
        for (int parent = depth; nextChild(parent); ) {
            if (name().equals(name)) {
                action.run();
            }
        }
    }

    /** Reads to the end, where the checksum is tested. */
    void finish() {
        nextChild(0);
    }

    /** Returns the present element's name without its prefix. */
    String name() {
        return parser.getLocalName();
    }

    @Nullable
    String namespaceOf(String prefix) {
        return parser.getNamespaceURI(prefix);
    }

    /** Returns an attribute of the present element, in whatever namespace. */
    String text(String attribute, String otherwise) {
        String value = parser.getAttributeValue(null, attribute);
        return value == null ? otherwise : value.strip();
    }

    String text(String attribute) {
        String value = text(attribute, "");
        if (value.isEmpty()) {
            throw error("<" + name() + "> has no " + attribute);
        }
        return value;
    }

    List<String> words(String attribute) {
        return SPACES.splitAsStream(text(attribute, ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    int index(String attribute) {
        return asIndex(text(attribute));
    }

    int index(String attribute, int otherwise) {
        String value = text(attribute, "");
        return value.isEmpty() ? otherwise : asIndex(value);
    }

    int asIndex(String word) {
        try {
            int index = Integer.parseInt(word);
            if (index >= 0) {
                return index;
            }
        } catch (NumberFormatException e) {
            // It is reported below.
        }
        throw error(quoted(word) + " is not an index");
    }

    double number(String attribute) {
        return asNumber(text(attribute));
    }

    double asNumber(String word) {
        try {
            double number = Double.parseDouble(word);
            if (Math.abs(number) <= Float.MAX_VALUE) {
                return number;
            }
        } catch (NumberFormatException e) {
            // It is reported below.
        }
        throw error(quoted(word) + " is not a finite number");
    }

    static String quoted(String word) {
        return "'" + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + "'";
    }

    FileException error(String reason) {
        return archive.file.error(part + ", line " + parser.getLocation().getLineNumber() + ": " + reason);
    }

    private FileException malformed(XMLStreamException e) {
        if (e.getNestedException() instanceof IOException cause) {
            return FileException.of(archive.file.path(), cause);
        }
        return archive.file.error(part + " is cut short or is not valid XML"
                + (e.getLocation() == null ? "" : ", at line " + e.getLocation().getLineNumber()));
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
