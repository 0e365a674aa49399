import org.jspecify.annotations.NullMarked;

/** Many pictures in one run: calibrated data sets. */
@NullMarked
module dev.mirante.capture {
    requires transitive dev.mirante.core;
    requires com.fasterxml.jackson.databind;
    requires java.desktop;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.mirante.capture;

    provides dev.mirante.capture.PoseSampler with
            dev.mirante.capture.builtin.RandomSampler,
            dev.mirante.capture.builtin.RingSampler,
            dev.mirante.capture.builtin.SphereSampler;
    provides dev.mirante.core.internal.PluginKinds with
            dev.mirante.capture.builtin.CaptureKinds;
}
