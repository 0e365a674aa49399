package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A font of one width whose letters are pen strokes, so that it is sharp at any pixel ratio and needs no font file. */
final class StrokeFont {
    /**
     * Each entry is a character and its polylines. A point is two hexadecimal digits: x from 0 to 4, and y from 0 at the
     * top of capitals, by 2 at the top of small letters and 8 on the baseline, to b at the end of descenders.
     */
    private static final String GLYPHS = """
            !2025,2828 "1012,3032 #1018,3038,0242,0646 $41100103144547381807,2029 %4008,0010110100,3747483837
            &48030110213205071828,2845 '2022 (30121739 )10323719 *2226,0345,4305 +2226,0444 ,27281a -0444 .2728
            /4008 0103041473818070110,3216 1022028,0848 2011030414307080848 301103041433424,344547381807
            4383005064646 540000333444738180707 630100107183847453404 7004018 8103041433414050718384745341403011010
            918384741301001031444 :2324,2728 ;2324,27281a <420446 =0343,0646 >024406 ?0110304142242525,2828
            @48180701103041462623432343 A082048,1636 B08003041433404,3445473808 C4130100107183847 D00204246280800
            E40000848,0434 F400008,0434 G41301001071838474525 H0008,4048,0444 I1030,2028,1838 J204047381807
            K0008,4005,2448 L000848 M0800254048 N08004840 O103041473818070110 P08003041443505
            Q103041473818070110,264a R08003041433404,2448 S413010010314344547381807 T0040,2028 U000718384740
            V002840 W0018243840 X0048,4008 Y002440,2428 Z00400848 [30101939 \\0048 ]10303919 ^032043 _0949 `1032
            a12324348,451506071848 b0008,023243473808 c421203071848 d4048,421203071848 e054543321203071848
            f40302128,0242 g424a3b1b,421203071848 h0008,02324348 i122228,0848,2020 j12323a2b0b,3030 k0008,4206,2548
            l102028,0848 m0802324348,2228 n0802324348 o123243473818070312 p0b023243473808 q4b421203071848
            r0208,04223243 s4212030415354647380808 t1017284848,0242 u0207184842 v022842 w0218243842 x0248,4208
            y0228,42281b0b z02420848 {30212314252839 |202a }10212334252819 ~0514243545 °1030321210
            """;

    private static final Map<Character, String> STROKES = parse();
    private static final String MISSING = "0040480800";

    private final double scale;
    private final int width;
    private final int height;
    private final Map<Character, float[]> drawn = new HashMap<>();

    StrokeFont(double scale) {
        this.scale = scale;
        this.width = (int) Math.round(9 * scale);
        this.height = (int) Math.round(17 * scale);
    }

    private static Map<Character, String> parse() {
        Map<Character, String> strokes = new HashMap<>();
        for (String entry : GLYPHS.strip().split("\\s+", -1)) {
            strokes.put(entry.charAt(0), entry.substring(1));
        }
        return Map.copyOf(strokes);
    }

    double scale() {
        return scale;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** Returns how much ink each pixel of a character's cell has, row by row. One that the font lacks is a box. */
    float[] coverage(char character) {
        return drawn.computeIfAbsent(character, this::draw);
    }

    private float[] draw(char character) {
        float[] coverage = new float[width * height];
        if (!Character.isWhitespace(character)) {
            for (String polyline : STROKES.getOrDefault(character, MISSING).split(",", -1)) {
                List<Vec2> points = points(polyline);
                for (int i = 1; i < points.size(); i++) {
                    stroke(points.get(i - 1), points.get(i), coverage);
                }
            }
        }
        return coverage;
    }

    /** Snaps the points to pixels, evenly about the middle, so that upright and level strokes are crisp. */
    private List<Vec2> points(String polyline) {
        double offset = Math.round(scale) % 2 == 0 ? 0.5 : 0;
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < polyline.length(); i += 2) {
            int across = Character.digit(polyline.charAt(i), 16) - 2;
            int down = Character.digit(polyline.charAt(i + 1), 16);
            double x =
                    Math.floorDiv(width, 2) + Math.signum((double) across) * Math.round(Math.abs(across) * 1.4 * scale);
            points.add(new Vec2(x - offset, Math.round((2 + 1.2 * down) * scale) - offset));
        }
        return points;
    }

    private void stroke(Vec2 from, Vec2 to, float[] coverage) {
        Vec2 along = to.minus(from);
        double reach = 0.5 + 0.58 * scale;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                Vec2 offset = new Vec2(x, y).minus(from);
                double t = Math.max(0, Math.min(1, offset.dot(along) / Math.max(along.dot(along), 1)));
                double ink = Math.min(1, reach - offset.distanceTo(along.times(t)));
                coverage[y * width + x] = (float) Math.max(coverage[y * width + x], ink);
            }
        }
    }
}
