package dev.mirante.core.window;

import dev.mirante.math.Vec2;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The shapes of the window's letters, as pen strokes on a grid: x runs from 0 to 4, and y from 0 at the top of capitals,
 * by 2 at the top of small letters and 8 on the baseline, to 11 at the end of descenders.
 *
 * <p>In the tables an entry is a character and its polylines, and a point is two hexadecimal digits. A letter with
 * accents is put together from its parts, as Unicode decomposes it.
 */
final class Glyphs {
    private static final String ASCII = """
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
            y0228,42281b0b z02420848 {30212314252839 |202a }10212334252819 ~0514243545
            """;

    private static final String LATIN = """
            ı122228,0848 ȷ12323a2b0b ß0801103041422434454738 ẞ080110402334454738 Æ08204040,202848,1545
            æ0212232718070615454332232738,3848 Œ40100107184848,2028,2444 œ23120307182723324345252738,3848
            Ø103041473818070110,4008 ø123243473818070312,4208 Ð10304147381810,0424 ð1032444738180705143444,3012
            đ3038,321203071838,2141 Þ0008,023243453606 þ000b,023243473808 Ł101848,0533 ł102028,1838,1533
            Ħ0008,4048,0444,0242 ħ1018,13334448,0131 Ŋ0800484048,484a3b2b ŋ080232434a3b2b Ŧ0040,2028,1434
            ŧ1017284848,0242,0535 Ə011030414738180704,0444 ə023243473818070545 ſ40302128
            """;

    private static final String GREEK = """
            Γ400008 Δ08204808 Θ103041473818070110,1434 Λ082048 Ξ0040,1434,0848 Π08004048 Σ4000240848
            Φ2028,113142463717060211 Ψ000415354440,2028 Ω0818160501103041453638,3848
            α42362818070312223448 β0b01103041423424,344547381807 γ02282b,4228 δ4010112343473818070514,1424
            ε4212030415060718,1848,1535 ζ0040050718384a3b η0208,03123243,434b θ103041473818070110,0444 ι12171828,2838
            κ0208,4205,1548 λ001048,2408 μ020b,07183847,4248 ν0228374442 ξ0040,201113243434,2405071838494a3b
            π0242,1218,323748 ρ0b031232434738180707 ς421203061737484a3b σ421203071828373422 τ0242,22273848
            υ02071838474332 φ12030718384743322323,232b χ024b,420b ψ020718384742,212b ω120307182724,2738474332
            """;

    private static final String CYRILLIC = """
            Б400008,033344473808 Д0a08484a,0816204048 Ж2028,0014344040,0814,3448 З01103041433424,344547381807
            И00084048 Л08171040,4048 У0025,40271808 Ц000848,3038,484a Ч00031444,4048 Ш00084840,2028
            Щ00084840,2028,484a Ъ0010183847443313 Ы0008182724130303,4048 Ь00083847443303 Э0110304147381807,1444
            Ю0008,0424,302127384741,4130 Я484010010314,1444,2408 Є4130100107183847,0434 Ґ4e400008 Ђ0030,1018,1333444738
            Ћ0030,1018,13334448 Љ0817102028384745342424 Њ0008,2028384745340404 Џ00084840,282a
            б401001071838474433130404 в0802324344350505,3546473808 г420208 д0a08484a,0816224248
            ж2228,02153542,0815,3548 з03123243443525,354647381807 и02084248 к0208,4225,0525,2548 л08171242,4248
            м0802264248 н0208,4248,0545 п08024248 т0242,2228 ф202b,123243473818070312 ц020848,3238,484a
            ч02041545,4248 ш02084842,2228 щ02084842,2228,484a ъ0212183847463515 ы0208182726150505,4248
            ь02083847463505 э0312324347381807,1545 ю0208,0525,322327384743,4332 я484212030415,1545,2508
            є4332120307183847,0535 ґ40420208 ђ1018,0131,1434454a3b љ0817122228384746352525 њ0208,2228384746350505
            џ02084842,282a
            """;

    private static final String SIGNS = """
            °1030321210 ¡2222,252b ¿2222,252607090a1b3b4a «230527,432547 »032507,234527 €4130201117283847,0333,0535
            £4130201117,170848,0434 ¥002440,2428,0545,0747 ¢421203071848,2129 ±2125,0343,0747 ×0246,4206
            ÷0444,2121,2727 ·2424 …0808,2828,4848 •1333351513,2424 ’212213 ‘312223 “100102,403132 ”101102,404132
            „17180a,47483a ←0444,220426 →0444,224426 ↑2128,032143 ↓2128,062846 ²112031321434 ³1030223324,2414
            ¹112024 ª1030331312,1232,1535 º1030331310,1535 №08002820,3242443432,3646 §4010011233442525,0838473615042323
            """;

    /** Pairs of a character and the one whose shape it has. */
    private static final String TWINS = """
            ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo АA ВB ГΓ ЕE КK МM НH ОO ПΠ РP СC ТT ФΦ ХX ЅS ІI ЈJ аa еe оo рp
            сc уy хx ѕs іi јj ћħ ĐÐ ĸк µμ –- —- −- ‐- ′' ″" ´' ΄' ʼ’ ӘƏ әə ⌀Ø
            """;

    /** Accents above a letter. Their lowest row is 2. */
    private static final String ABOVE = """
            \u03001032 \u03013012 \u0302122032 \u03030210223240 \u03040242 \u030600123240 \u03072222
            \u03081212,3232 \u0309203122 \u030a1030321210 \u030b2012,4032 \u030c102230 \u0313202112 \u0314202132
            \u03420210223240
            """;

    /** Marks below or beside a letter, where they are written. */
    private static final String ATTACHED = """
            \u031b4241 \u03232a2a \u03262a1b \u032728293a2b,2b1b \u032838292a3b4b \u03310a4a \u03452a2b3b
            """;

    /** No language puts more on one letter. */
    private static final int MOST_MARKS = 4;

    private static final int ACCENT_ROWS = 2;
    private static final double ACCENT_HEIGHT = 1.5;
    private static final double ACCENT_GAP = 1.6;

    private static final Map<Integer, List<List<Vec2>>> LETTERS = letters();
    private static final Map<Integer, List<List<Vec2>>> ACCENTS = parse(ABOVE);
    private static final Map<Integer, List<List<Vec2>>> MARKS = parse(ATTACHED);
    private static final List<List<Vec2>> MISSING = polylines("0040480800");

    private Glyphs() {}

    /** Returns the polylines of a character and the combining marks after it. One that the font lacks is a box. */
    static List<List<Vec2>> of(String cluster) {
        int[] parts = Normalizer.normalize(cluster, Normalizer.Form.NFD)
                .codePoints()
                .limit(1 + MOST_MARKS)
                .toArray();
        if (Character.isWhitespace(parts[0]) || Character.isSpaceChar(parts[0])) {
            return List.of();
        }
        boolean accented = Arrays.stream(parts).skip(1).anyMatch(ACCENTS::containsKey);
        List<List<Vec2>> strokes =
                new ArrayList<>(LETTERS.getOrDefault(accented ? dotless(parts[0]) : parts[0], MISSING));
        for (int i = 1; i < parts.length; i++) {
            strokes.addAll(MARKS.getOrDefault(parts[i], List.of()));
            double top = strokes.stream()
                    .flatMap(List::stream)
                    .mapToDouble(Vec2::y)
                    .min()
                    .orElseThrow();
            for (List<Vec2> line : ACCENTS.getOrDefault(parts[i], List.of())) {
                strokes.add(line.stream().map(point -> raised(point, top)).toList());
            }
        }
        return strokes;
    }

    private static Vec2 raised(Vec2 point, double top) {
        return new Vec2(point.x(), top - ACCENT_GAP - (ACCENT_ROWS - point.y()) * ACCENT_HEIGHT / ACCENT_ROWS);
    }

    private static int dotless(int letter) {
        return switch (letter) {
            case 'i', 'і' -> 'ı';
            case 'j', 'ј' -> 'ȷ';
            default -> letter;
        };
    }

    private static Map<Integer, List<List<Vec2>>> letters() {
        Map<Integer, List<List<Vec2>>> letters = parse(ASCII + LATIN + GREEK + CYRILLIC + SIGNS);
        for (String pair : TWINS.strip().split("\\s+", -1)) {
            letters.put((int) pair.charAt(0), letters.getOrDefault((int) pair.charAt(1), List.of()));
        }
        return letters;
    }

    private static Map<Integer, List<List<Vec2>>> parse(String table) {
        Map<Integer, List<List<Vec2>>> shapes = new HashMap<>();
        for (String entry : table.strip().split("\\s+", -1)) {
            shapes.put((int) entry.charAt(0), polylines(entry.substring(1)));
        }
        return shapes;
    }

    private static List<List<Vec2>> polylines(String text) {
        List<List<Vec2>> lines = new ArrayList<>();
        for (String digits : text.split(",", -1)) {
            List<Vec2> points = new ArrayList<>();
            for (int i = 0; i < digits.length(); i += 2) {
                int row = Character.digit(digits.charAt(i + 1), 16);
                // The last digits stand for the rows above the capitals.
                points.add(new Vec2(Character.digit(digits.charAt(i), 16), row > 0xc ? row - 16 : row));
            }
            lines.add(List.copyOf(points));
        }
        return List.copyOf(lines);
    }
}
