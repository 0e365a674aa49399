package dev.mirante.core.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A function that arithmetic cannot express, such as reading an image, written for each kind of backend. It has up to
 * four results.
 */
public interface Lookup {
    /**
     * A lookup and the images that it reads.
     *
     * @param lookup the function
     * @param images the images, which are asked for each time that a formula is bound
     */
    record Call(Lookup lookup, List<Supplier<Image>> images) {
        // Written out, since the JVM takes tens of milliseconds to make a record's own when they are first used.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Call call && lookup.equals(call.lookup) && images.equals(call.images);
        }

        @Override
        public int hashCode() {
            return lookup.hashCode() + images.hashCode();
        }
    }

    /** Returns the number of results. */
    int results();

    /** Fills the first so many elements of each result from those of the arguments. Many threads call it at once. */
    void run(Image[] images, float[][] arguments, float[][] results, int count);

    /**
     * Returns GLSL 3.30 that defines the function {@code vec4 $}, of a {@code sampler2D} for each image and then a
     * {@code float} for each argument. Every {@code $} is replaced by a name that nothing else has.
     */
    String glsl();

    /** Returns the results for some images and arguments. */
    default List<Scalar> of(List<Supplier<Image>> images, Scalar... arguments) {
        Scalar call = new Scalar(Op.CALL, List.of(arguments), new Call(this, List.copyOf(images)), null);
        List<Scalar> results = new ArrayList<>();
        for (int i = 0; i < results(); i++) {
            results.add(new Scalar(Op.RESULT, List.of(call), i, null));
        }
        return results;
    }
}
