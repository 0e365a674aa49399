package dev.mirante.capture.builtin;

import dev.mirante.capture.PoseSampler;
import dev.mirante.core.internal.PluginKinds;
import java.util.List;

/** Names the plugin contract of this module. */
public final class CaptureKinds implements PluginKinds {
    public CaptureKinds() {}

    @Override
    public List<Kind> kinds() {
        return List.of(new Kind("pose-sampler", PoseSampler.class));
    }
}
