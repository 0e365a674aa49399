package dev.mirante.core.graph;

/** Reads the pixel of an image that holds a position. */
record NearestLookup(@Override int results) implements Lookup {
    @Override
    public void run(Image[] images, float[][] arguments, float[][] channels, int count) {
        float[] values = images[0].values();
        int width = images[0].width();
        int lastRow = images[0].height() - 1;
        float[] x = arguments[0];
        float[] y = arguments[1];
        // The arrays of channels that the image lacks are those of its last one, which is simply written again.
        int last = results - 1;
        float[] a = channels[0];
        float[] b = channels[Math.min(1, last)];
        float[] c = channels[Math.min(2, last)];
        float[] d = channels[last];
        for (int i = 0; i < count; i++) {
            int column = Math.max(0, Math.min(width - 1, (int) x[i]));
            int at = results * (Math.max(0, Math.min(lastRow, (int) y[i])) * width + column);
            a[i] = values[at];
            if (last > 0) {
                b[i] = values[at + 1];
                c[i] = values[at + Math.min(2, last)];
                d[i] = values[at + last];
            }
        }
    }

    @Override
    public String glsl() {
        return """
                vec4 $(sampler2D image, float x, float y) {
                    return texelFetch(image, ivec2(clamp(vec2(x, y), vec2(0), vec2(textureSize(image, 0) - 1))), 0);
                }
                """;
    }
}
