package dev.mirante.core.internal;

/**
 * The sRGB encoding from 0 to 255, in a form that vectorizes: the lesser of its straight foot and of a polynomial in
 * the square root. That is the minimax fit above the foot, and is off by under a tenth of a level.
 */
public final class SrgbCurve {
    public static final float FOOT_END = 0.0031308f;
    public static final float FOOT_SLOPE = 12.92f * 255;

    public static final float C0 = -10.227872f;
    public static final float C1 = 387.07556f;
    public static final float C2 = -357.685f;
    public static final float C3 = 518.01794f;
    public static final float C4 = -413.9955f;
    public static final float C5 = 131.8974f;

    /** Adding this leaves a float's integer part, rounded to nearest, in its low bits. */
    public static final float ROUNDER = 0x1p23f;

    public static final int OPAQUE = 0xFF000000;

    private SrgbCurve() {}
}
