package dev.mirante.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageIO;

/** Small files. Each model is the triangle (0, 0, 0), (1.5, 0, 0), (0, -2.5, 0). */
public final class Samples {
    public static final String OBJ = "# pièce\no pièce\nv 0 0 0\nv 1.5 0 0\nv 0 -2.5 0\nf 1 2 3\n";

    public static final String FACET = """
            facet normal 0 0 -1
             outer loop
              vertex 0 0 0
              vertex 1.5 0 0
              vertex 0 -2.5 0
             endloop
            endfacet
            """;

    public static final String STL = "solid pièce\n" + FACET + "endsolid pièce\n";
    public static final String PLY = plyHeader("ascii", 3, 1) + "0 0 0\n1.5 0 0\n0 -2.5 0\n3 0 1 2\n";

    private static final float[] CORNERS = {0, 0, 0, 1.5f, 0, 0, 0, -2.5f, 0};

    private Samples() {}

    public static String plyHeader(String format, long vertices, long faces) {
        return "ply\nformat " + format + " 1.0\nelement vertex " + vertices
                + "\nproperty float x\nproperty float y\nproperty float z\nelement face " + faces
                + "\nproperty list uchar int vertex_indices\nend_header\n";
    }

    /** Returns a binary STL file of one triangle, whatever count it declares. */
    public static byte[] binaryStl(String header, int declaredCount) {
        ByteBuffer file = ByteBuffer.allocate(84 + 50).order(ByteOrder.LITTLE_ENDIAN);
        file.put(header.getBytes(US_ASCII)).putInt(80, declaredCount);
        file.position(96).asFloatBuffer().put(CORNERS);
        return file.array();
    }

    /** Returns a binary PLY file of one triangle, under any header. */
    public static byte[] binaryPly(String header) {
        ByteBuffer file = ByteBuffer.allocate(header.length() + 49).order(ByteOrder.LITTLE_ENDIAN);
        file.put(header.getBytes(US_ASCII));
        for (float coordinate : CORNERS) {
            file.putFloat(coordinate);
        }
        return file.put((byte) 3).putInt(0).putInt(1).putInt(2).array();
    }

    public static byte[] binaryPly() {
        return binaryPly(plyHeader("binary_little_endian", 3, 1));
    }

    /** Returns a picture of one row of ARGB pixels. Only a PNG keeps their alpha. */
    public static byte[] picture(String format, int... pixels) {
        int type = format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_3BYTE_BGR;
        BufferedImage image = new BufferedImage(pixels.length, 1, type);
        image.setRGB(0, 0, pixels.length, 1, pixels, 0, pixels.length);
        return encoded(image, format);
    }

    public static byte[] encoded(BufferedImage image, String format) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ImageIO.write(image, format, out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
