package dev.mirante.core.effect;

import dev.mirante.camera.View;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.math.Box;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A picture in linear light, as an {@link Effect} is given it. It and its images are valid during that call only. Mirante
 * implements this interface, and may add to it.
 */
public interface LinearPicture {
    /** Returns the view, whose viewport is the whole picture. Its projection may be of any kind. */
    View view();

    /** Returns a box in the world around the scene. */
    Box bounds();

    /** Returns the present colours, as red, green and blue times alpha, and alpha. */
    Image color();

    /** Gives every pixel a new colour. The formula reads the picture as it was before. */
    void recolor(Function<Pixel, Rgba> formula);

    /** Returns a new image of the picture's size, with the one to four channels that a formula gives for each pixel. */
    Image compute(Function<Pixel, List<Scalar>> formula);

    /** Returns a new image of any size, with the channels that a formula gives for the x and y of each of its centres. */
    Image compute(int width, int height, BiFunction<Scalar, Scalar, List<Scalar>> formula);

    /** Returns the pixel of the picture that holds a position, for use in a formula. */
    Pixel at(Scalar x, Scalar y);
}
