package dev.mirante.core.shading;

/**
 * The further values of a physically based material, as glTF's material extensions define them. A map multiplies its
 * property. Later releases may add properties.
 */
public enum Property {
    /** The index of refraction, 1 or more, or 0 for a surface that reflects everything. It starts at 1.5. */
    IOR(1.5, 1e3, Channels.NONE),
    /** The strength of a non-metal's reflection, from 0 to 1, with a map's alpha. It starts at 1. */
    SPECULAR_WEIGHT(1, 1, Channels.ALPHA),
    /** The colour of a non-metal's reflection head on, with an sRGB map. It starts white. */
    SPECULAR_TINT(1, 1e6, Channels.COLOR),
    /** The strength of a layer of varnish, from 0 to 1, with a map's red. */
    CLEARCOAT(0, 1, Channels.RED),
    /** The varnish's roughness, from 0 to 1, with a map's green. */
    CLEARCOAT_ROUGHNESS(0, 1, Channels.GREEN),
    /** The varnish's own normal map, and as a value the scale of its slopes, which starts at 1. */
    CLEARCOAT_NORMAL(1, 1e6, Channels.NONE),
    /** The colour of the soft shine of cloth, with an sRGB map. It starts black. */
    SHEEN_COLOR(0, 1, Channels.COLOR),
    /** The roughness of that shine, from 0 to 1, with a map's alpha. */
    SHEEN_ROUGHNESS(0, 1, Channels.ALPHA),
    /** The share of the light entering a non-metal that passes through, from 0 to 1, with a map's red. */
    TRANSMISSION(0, 1, Channels.RED),
    /** The length of the way through the object in the mesh's units, with a map's green. At 0 it is a thin wall. */
    THICKNESS(0, Double.MAX_VALUE, Channels.GREEN),
    /** The way through the object, in the world's units, that turns white to the attenuation colour. */
    ATTENUATION_DISTANCE(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Channels.NONE),
    /** See {@link #ATTENUATION_DISTANCE}. It starts white. */
    ATTENUATION_COLOR(1, 1, Channels.COLOR);

    /** Which of a map's channels multiply a property. */
    public enum Channels {
        /** Red, as a plain number. */
        RED,
        /** Green, as a plain number. */
        GREEN,
        /** Alpha. */
        ALPHA,
        /** Red, green and blue, in sRGB. The property is a colour. */
        COLOR,
        /** None. */
        NONE
    }

    private final double initial;
    private final double most;
    private final Channels channels;

    Property(double initial, double most, Channels channels) {
        this.initial = initial;
        this.most = most;
        this.channels = channels;
    }

    /** Returns the value, or each component of the colour, that a material starts with. */
    public double initial() {
        return initial;
    }

    /** Returns the greatest value. The least is 0. */
    public double most() {
        return most;
    }

    /** Returns which of a map's channels multiply this property. */
    public Channels channels() {
        return channels;
    }
}
