/** The planner of a frame, and the passes that are alike for all backends. It is not API. */
package dev.mirante.core.frame;
