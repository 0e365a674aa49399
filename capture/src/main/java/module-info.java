import org.jspecify.annotations.NullMarked;

/** Many pictures in one run: calibrated data sets. */
@NullMarked
module dev.mirante.capture {
    requires transitive dev.mirante.core;
    requires static org.jspecify;
}
