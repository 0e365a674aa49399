package dev.mirante.core.graph;

/** Reads an image between the centres of its pixels. */
record BlendedLookup(@Override int results) implements Lookup {
    @Override
    public void run(Image[] images, float[][] arguments, float[][] channels, int count) {
        float[] values = images[0].values();
        int width = images[0].width();
        int height = images[0].height();
        int right = width > 1 ? results : 0;
        int down = height > 1 ? results * width : 0;
        int lastColumn = Math.max(0, width - 2);
        int lastRow = Math.max(0, height - 2);
        float[] xs = arguments[0];
        float[] ys = arguments[1];
        float[] a = channels[0];
        float[] b = channels[Math.min(1, results - 1)];
        float[] c = channels[Math.min(2, results - 1)];
        float[] d = channels[results - 1];
        float mostX = width - 1;
        float mostY = height - 1;
        float lastX = 0;
        float lastY = 0;
        for (int i = 0; i < count; i++) {
            if (i > 0 && xs[i] == lastX && ys[i] == lastY) {
                // A flat face asks the same of an environment all over.
                a[i] = a[i - 1];
                b[i] = b[i - 1];
                c[i] = c[i - 1];
                d[i] = d[i - 1];
                continue;
            }
            lastX = xs[i];
            lastY = ys[i];
            float x = within(lastX - 0.5f, mostX);
            float y = within(lastY - 0.5f, mostY);
            int column = Math.min(lastColumn, (int) x);
            int row = Math.min(lastRow, (int) y);
            int at = results * (row * width + column);
            x -= column;
            y -= row;
            a[i] = blend(values, at, right, down, x, y);
            if (results > 1) {
                b[i] = blend(values, at + 1, right, down, x, y);
            }
            if (results > 2) {
                c[i] = blend(values, at + 2, right, down, x, y);
            }
            if (results > 3) {
                d[i] = blend(values, at + 3, right, down, x, y);
            }
        }
    }

    /** NaN becomes 0. */
    private static float within(float value, float most) {
        return value > most ? most : value > 0 ? value : 0;
    }

    private static float blend(float[] values, int at, int right, int down, float x, float y) {
        float upper = values[at] + x * (values[at + right] - values[at]);
        float lower = values[at + down] + x * (values[at + down + right] - values[at + down]);
        return upper + y * (lower - upper);
    }

    @Override
    public String glsl() {
        return """
                vec4 $(sampler2D image, float x, float y) {
                    return textureLod(image, vec2(x, y) / vec2(textureSize(image, 0)), 0.0);
                }
                """;
    }
}
