package dev.mirante.core.window;

import dev.mirante.core.render.Frame;
import dev.mirante.math.Vec2;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A text, broken into lines and ready to paint.
 *
 * @param lines each a list of characters, with their combining marks
 * @param alignment where a short line stands: 0 at the left, 1 at the right
 */
record Label(List<List<String>> lines, TextStyle style, double pixelRatio, double alignment) {
    private static final double BOLD = 1.5;
    private static final Pattern CLUSTER = Pattern.compile(".\\p{M}*+", Pattern.DOTALL);

    /** Sets a text. Lines wider than some pixels are broken, at spaces where there are any. */
    static Label of(String text, TextStyle style, double pixelRatio, int mostWidth, double alignment) {
        int columns = Math.max(1, mostWidth / fontOf(style, pixelRatio).width() - 1);
        List<List<String>> lines = new ArrayList<>();
        for (String line : text.lines().toList()) {
            List<String> rest =
                    CLUSTER.matcher(line).results().map(MatchResult::group).toList();
            while (rest.size() > columns) {
                int space = rest.subList(0, columns + 1).lastIndexOf(" ");
                lines.add(rest.subList(0, space > 0 ? space : columns));
                rest = rest.subList(space > 0 ? space + 1 : columns, rest.size());
            }
            lines.add(rest);
        }
        return new Label(lines, style, pixelRatio, alignment);
    }

    private static StrokeFont fontOf(TextStyle style, double pixelRatio) {
        return new StrokeFont(pixelRatio * style.size() / StrokeFont.LINE);
    }

    int width() {
        return columns() * font().width() + 2 * padding();
    }

    int height() {
        return lines.size() * font().height() + 2 * padding();
    }

    /** Returns the picture of a part of this label. */
    Frame paint(Viewport part) {
        StrokeFont font = font();
        double pen = font.penRadius() * (style.isBold() ? BOLD : 1);
        double rim = pen + Math.max(1, 1.3 * font.penRadius());
        Distances distances = new Distances(part, rim + 0.5);
        int columns = columns();
        for (int row = 0; row < lines.size(); row++) {
            List<String> line = lines.get(row);
            long indent = padding() + Math.round(alignment * (columns - line.size()) * font.width());
            for (int column = 0; column < line.size(); column++) {
                Vec2 cell = new Vec2((double) indent + column * font.width(), padding() + row * font.height());
                if (distances.isNear(cell, 2 * font.height())) {
                    font.strokes(line.get(column)).forEach(stroke -> distances.add(stroke, cell));
                }
            }
        }
        int plate = style.plate().toArgb();
        int outline = style.outline().toArgb();
        int ink = style.color().toArgb();
        Frame picture = Frame.of(part.width(), part.height());
        Arrays.setAll(picture.pixels(), i -> {
            double fromStroke = distances.nearest[i] - 0.5;
            return over(ink, pen - fromStroke, over(outline, rim - fromStroke, plate));
        });
        return picture;
    }

    /** Lays a colour that covers some share of a pixel over another. As overlays do, it mixes the encoded values. */
    private static int over(int color, double coverage, int under) {
        double above = Math.min(1, coverage) * (color >>> 24) / 255;
        if (above <= 0) {
            return under;
        }
        double below = (1 - above) * (under >>> 24) / 255;
        int mixed = (int) Math.round(255 * (above + below)) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            double sum = above * ((color >> shift) & 0xFF) + below * ((under >> shift) & 0xFF);
            mixed |= (int) Math.round(sum / (above + below)) << shift;
        }
        return mixed;
    }

    private StrokeFont font() {
        return fontOf(style, pixelRatio);
    }

    private int columns() {
        return lines.stream().mapToInt(List::size).max().orElse(0);
    }

    private int padding() {
        return font().width() / 2;
    }

    /** How far each pixel of an area is from the nearest stroke, where that is within some reach. */
    private static final class Distances {
        private final Viewport area;
        private final double reach;
        private final float[] nearest;

        Distances(Viewport area, double reach) {
            this.area = area;
            this.reach = reach;
            nearest = new float[area.width() * area.height()];
            Arrays.fill(nearest, Float.MAX_VALUE);
        }

        boolean isNear(Vec2 point, double margin) {
            return Math.abs(point.x() - area.center().x()) < area.width() / 2.0 + margin
                    && Math.abs(point.y() - area.center().y()) < area.height() / 2.0 + margin;
        }

        void add(List<Vec2> polyline, Vec2 offset) {
            Vec2 shift = offset.minus(area.origin());
            for (int i = 1; i < polyline.size(); i++) {
                add(polyline.get(i - 1).plus(shift), polyline.get(i).plus(shift));
            }
        }

        private void add(Vec2 from, Vec2 to) {
            double alongX = to.x() - from.x();
            double alongY = to.y() - from.y();
            double squared = Math.max(alongX * alongX + alongY * alongY, 1e-9);
            int right = (int) Math.min(area.width() - 1, Math.max(from.x(), to.x()) + reach);
            int bottom = (int) Math.min(area.height() - 1, Math.max(from.y(), to.y()) + reach);
            for (int y = (int) Math.max(0, Math.min(from.y(), to.y()) - reach); y <= bottom; y++) {
                for (int x = (int) Math.max(0, Math.min(from.x(), to.x()) - reach); x <= right; x++) {
                    double t = ((x - from.x()) * alongX + (y - from.y()) * alongY) / squared;
                    double offX = x - from.x() - Math.max(0, Math.min(1, t)) * alongX;
                    double offY = y - from.y() - Math.max(0, Math.min(1, t)) * alongY;
                    int at = y * area.width() + x;
                    nearest[at] = Math.min(nearest[at], (float) Math.sqrt(offX * offX + offY * offY));
                }
            }
        }
    }
}
