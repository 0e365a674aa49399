package dev.mirante.clipping;

/**
 * Watches a clipper at work. A clipper that is called without one does no work for it.
 *
 * <pre>{@code
 * List<ClipStep> steps = new ArrayList<>();
 * new LiangBarsky().clip(start, end, ClipPlanes.VIEW_VOLUME, steps::add);
 * }</pre>
 */
@FunctionalInterface
public interface ClipObserver {
    /** Receives each step as it is taken, on the thread that clips. */
    void observe(ClipStep step);
}
