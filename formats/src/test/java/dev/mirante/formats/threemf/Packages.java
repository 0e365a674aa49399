package dev.mirante.formats.threemf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** 3MF files that a test puts together. */
final class Packages {
    static final String ROOT = "3D/3dmodel.model";
    static final String ITEM = "<item objectid='1'/>";

    private Packages() {}

    /** Returns an object whose vertices are the corners of the unit square, counter-clockwise from the origin. */
    static String square(String attributes, String triangles) {
        return "<object " + attributes + "><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/>"
                + "<vertex x='1' y='1' z='0'/><vertex x='0' y='1' z='0'/></vertices><triangles>" + triangles
                + "</triangles></mesh></object>";
    }

    static String triangle(String attributes) {
        return "<triangle v1='0' v2='1' v3='2' " + attributes + "/>";
    }

    static String model(String attributes, String resources, String items) {
        return "<model xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'"
                + " xmlns:m='http://schemas.microsoft.com/3dmanufacturing/material/2015/02'"
                + " xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06' " + attributes
                + "><resources>" + resources + "</resources><build>" + items + "</build></model>";
    }

    static String plain() {
        return model("", square("id='1'", triangle("")), ITEM);
    }

    /** Takes names and contents in turn. A content is text or bytes. */
    static byte[] zip(Object... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i].toString()));
                zip.write(
                        parts[i + 1] instanceof byte[] raw
                                ? raw
                                : parts[i + 1].toString().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
