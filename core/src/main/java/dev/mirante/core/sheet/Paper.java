package dev.mirante.core.sheet;

/** The sizes of ISO 216, lying on their long side. */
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
    A0(1189, 841);

    private final int width;
    private final int height;

    Paper(int width, int height) {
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
