package dev.mirante.core.sheet;

/** The sizes of ISO 216 and ANSI Y14.1, lying on their long side. */
public enum Paper {
    /** 297 by 210 mm. */
    A4(297, 210),
    /** 420 by 297 mm. */
    A3(420, 297),
    /** 594 by 420 mm. */
    A2(594, 420),
    /** 841 by 594 mm. */
    A1(841, 594),
    /** 1189 by 841 mm. */
    A0(1189, 841),
    /** 11 by 8.5 inches. */
    LETTER(279.4, 215.9),
    /** The same as Letter. */
    ANSI_A(279.4, 215.9),
    /** 17 by 11 inches. */
    ANSI_B(431.8, 279.4),
    /** 22 by 17 inches. */
    ANSI_C(558.8, 431.8),
    /** 34 by 22 inches. */
    ANSI_D(863.6, 558.8),
    /** 44 by 34 inches. */
    ANSI_E(1117.6, 863.6);

    private final double width;
    private final double height;

    Paper(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** Returns the long side. */
    public double widthInMillimeters() {
        return width;
    }

    /** Returns the short side. */
    public double heightInMillimeters() {
        return height;
    }
}
