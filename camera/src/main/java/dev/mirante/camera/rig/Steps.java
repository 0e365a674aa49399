package dev.mirante.camera.rig;

/** Cuts a frame into equal steps, for motion that has no closed form. */
final class Steps {
    /** A long pause gets longer steps, not more of them. */
    private static final int MOST = 16;

    private Steps() {}

    /** Returns how many steps a frame needs, which is at least one. A frame a little too long is still one step. */
    static int count(double seconds, double perSecond) {
        Lag.checkSeconds("seconds", seconds);
        return (int) Math.max(1, Math.min(MOST, Math.ceil(seconds * perSecond - 0.25)));
    }
}
