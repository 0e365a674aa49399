package dev.mirante.core.viewing;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Spec;
import dev.mirante.projection.Projection;
import dev.mirante.projection.Viewport;
import java.util.Optional;

/**
 * A planar or curved projection that is chosen by name. The engine places the camera so that the scene fills the
 * picture, and one call fits the depth:
 *
 * <pre>{@code
 * return fitting.fitDepth(new MyLens(arguments.get(FOV)), arguments);
 * }</pre>
 */
public interface ProjectionPlugin extends Plugin {
    /** The parameter {@code near}, which {@link ProjectionFitting#fitDepth} reads. */
    Parameter<Double> NEAR = Parameter.number("near", "The least distance that is drawn (default: fitted)");

    /** The parameter {@code far}, which {@link ProjectionFitting#fitDepth} reads. */
    Parameter<Double> FAR = Parameter.numberOrInfinity("far", "The greatest distance that is drawn (default: fitted)");

    /**
     * Makes the projection. Values that are given must be kept; the fitting supplies the others. While a camera is
     * being placed this is called for trial positions too.
     *
     * @throws IllegalArgumentException if the values make no projection, with a message that names the parameter
     */
    Projection create(Arguments arguments, ProjectionFitting fitting);

    /**
     * Returns the spec from which this plugin makes a projection again, if it is of this plugin's kind. A planar
     * projection that no plugin claims is saved as its matrix, and a curved one by the spec that it came from, so only
     * a lens that fits more than its depth to the scene needs this.
     */
    default Optional<Spec> specOf(Projection projection, Viewport viewport) {
        return Optional.empty();
    }
}
