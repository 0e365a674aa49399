package dev.mirante.core.scene;

import dev.mirante.core.internal.Checks;
import dev.mirante.core.internal.Copyable;
import dev.mirante.math.Mat3;

/** A texture and the way it lies on a surface. By default it repeats, is filtered trilinearly, and uses set 0. */
public final class TextureMap {
    /** What lies beyond a texture's edge. */
    public enum Wrap {
        /** The texture again. */
        REPEAT,
        /** The pixels of the edge. */
        CLAMP,
        /** The texture's mirror image. */
        MIRROR
    }

    /** How a texture is read between the centres of its pixels. */
    public enum Filter {
        /** The nearest pixel. */
        NEAREST,
        /** A blend of the four nearest. */
        LINEAR
    }

    private static final class Values extends Copyable<Values> {
        int uvSet;
        Mat3 transform = Mat3.IDENTITY;
        Wrap wrapU = Wrap.REPEAT;
        Wrap wrapV = Wrap.REPEAT;
        Filter magnification = Filter.LINEAR;
        Filter minification = Filter.LINEAR;
        boolean mipmapped = true;
    }

    private final Texture texture;
    private final Values values;

    private TextureMap(Texture texture, Values values) {
        this.texture = texture;
        this.values = values;
    }

    /** Returns the default mapping of a texture. */
    public static TextureMap of(Texture texture) {
        return new TextureMap(texture, new Values());
    }

    /** Returns this map on the mesh's texture coordinates of set 0 or 1. */
    public TextureMap withUvSet(int set) {
        return new TextureMap(texture, values.changed(v -> v.uvSet = (int) Checks.within("set", set, 0, 1)));
    }

    /** Returns this map with an affine transform of the plane applied to the texture coordinates. */
    public TextureMap withTransform(Mat3 transform) {
        return new TextureMap(texture, values.changed(v -> v.transform = transform));
    }

    /** Returns this map with other wrapping across and down. */
    public TextureMap withWrap(Wrap alongU, Wrap alongV) {
        return new TextureMap(texture, values.changed(v -> {
            v.wrapU = alongU;
            v.wrapV = alongV;
        }));
    }

    /** Returns this map with other filters for where the texture is enlarged and where it is shrunk. */
    public TextureMap withFilters(Filter magnification, Filter minification) {
        return new TextureMap(texture, values.changed(v -> {
            v.magnification = magnification;
            v.minification = minification;
        }));
    }

    /** Returns this map with or without mipmaps, which keep a shrunken texture from shimmering. */
    public TextureMap withMipmaps(boolean mipmapped) {
        return new TextureMap(texture, values.changed(v -> v.mipmapped = mipmapped));
    }

    /** Returns the texture. */
    public Texture texture() {
        return texture;
    }

    /** Returns which set of texture coordinates is used. A mesh that lacks it has (0, 0) everywhere. */
    public int uvSet() {
        return values.uvSet;
    }

    /** Returns the transform of the texture coordinates. */
    public Mat3 transform() {
        return values.transform;
    }

    /** Returns the wrapping across. */
    public Wrap wrapU() {
        return values.wrapU;
    }

    /** Returns the wrapping down. */
    public Wrap wrapV() {
        return values.wrapV;
    }

    /** Returns the filter for where the texture is enlarged. */
    public Filter magnification() {
        return values.magnification;
    }

    /** Returns the filter for where the texture is shrunk. */
    public Filter minification() {
        return values.minification;
    }

    /** Returns whether a shrunken texture is blended from its two nearest mipmaps. */
    public boolean isMipmapped() {
        return values.mipmapped;
    }
}
