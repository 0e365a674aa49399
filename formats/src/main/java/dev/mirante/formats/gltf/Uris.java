package dev.mirante.formats.gltf;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/** Reads the URIs of buffers and images. {@link java.net.URI} would refuse the spaces that real files have. */
final class Uris {
    private static final String BASE64 = ";base64";

    private Uris() {}

    static boolean isData(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, 5);
    }

    /**
     * Returns the content of a data URI.
     *
     * @throws FileException if it is damaged
     */
    static Bytes data(ModelFile file, String uri) {
        int comma = uri.indexOf(',');
        byte[] content = unescaped(uri.substring(comma + 1));
        if (!uri.regionMatches(true, comma - BASE64.length(), BASE64, 0, BASE64.length())) {
            return Bytes.of(content);
        }
        try {
            return Bytes.of(Base64.getMimeDecoder().decode(content));
        } catch (IllegalArgumentException e) {
            throw file.error("its Base64 is damaged");
        }
    }

    /** Returns the path that a URI stands for. Some exporters do not escape names, so a literal match counts too. */
    static String path(ModelFile file, String uri) {
        String decoded = new String(unescaped(uri.trim().replaceAll("[\t\n\r]", "")), StandardCharsets.UTF_8);
        return decoded.equals(uri) || exists(file, decoded) || !exists(file, uri) ? decoded : uri;
    }

    private static boolean exists(ModelFile file, String path) {
        try {
            file.resolve(path);
            return true;
        } catch (FileException e) {
            return false;
        }
    }

    private static byte[] unescaped(String text) {
        byte[] in = text.getBytes(StandardCharsets.UTF_8);
        if (text.indexOf('%') < 0) {
            return in;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream(in.length);
        for (int i = 0; i < in.length; ) {
            boolean escape = in[i] == '%'
                    && i + 2 < in.length
                    && HexFormat.isHexDigit(in[i + 1])
                    && HexFormat.isHexDigit(in[i + 2]);
            out.write(escape ? 16 * HexFormat.fromHexDigit(in[i + 1]) + HexFormat.fromHexDigit(in[i + 2]) : in[i]);
            i += escape ? 3 : 1;
        }
        return out.toByteArray();
    }
}
