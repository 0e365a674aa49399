package dev.mirante.core.frame;

import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.surface.Buffers;
import dev.mirante.projection.Viewport;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lends images for a frame, and keeps them for the next frames that ask for the same sizes. */
final class Scratch {
    /** A window's panes take turns, so an image is kept through a few frames that do not use it. */
    private static final int MOST_IDLE_FRAMES = 4;

    private static final class Loan {
        final Image image;

        @Nullable
        Object borrower;

        int idleFrames;

        Loan(Image image) {
            this.image = image;
        }
    }

    private final Passes passes;
    private final List<Loan> loans = new ArrayList<>();

    Scratch(Passes passes) {
        this.passes = passes;
    }

    static Formula formulaOf(BiFunction<Scalar, Scalar, List<Scalar>> ofCenter) {
        return Formula.of(ofCenter.apply(Scalar.varying(Passes.Center.X), Scalar.varying(Passes.Center.Y)));
    }

    void beginFrame() {
        for (int i = loans.size() - 1; i >= 0; i--) {
            loans.get(i).borrower = null;
            if (++loans.get(i).idleFrames > MOST_IDLE_FRAMES) {
                passes.free(loans.remove(i).image);
            }
        }
    }

    /** Takes back an image before the frame ends. */
    void release(Image image) {
        for (Loan loan : loans) {
            loan.borrower = loan.image == image ? null : loan.borrower;
        }
    }

    /** Takes back all that a borrower has, before the frame ends. */
    void releaseAll(Object borrower) {
        for (Loan loan : loans) {
            loan.borrower = borrower.equals(loan.borrower) ? null : loan.borrower;
        }
    }

    /** Returns an image, which holds anything. */
    Image image(int width, int height, int channels, Object borrower) {
        Loan loan = loans.stream()
                .filter(idle -> idle.borrower == null && idle.image.channels() == channels)
                .filter(idle -> idle.image.width() == width && idle.image.height() == height)
                .findFirst()
                .orElseGet(() -> {
                    loans.add(new Loan(Image.of(width, height, channels)));
                    return loans.get(loans.size() - 1);
                });
        loan.borrower = borrower;
        loan.idleFrames = 0;
        return loan.image;
    }

    Buffers buffers(Viewport size, Set<Buffers.Kind> kinds) {
        return buffers(size, kinds, this);
    }

    Buffers buffers(Viewport size, Set<Buffers.Kind> kinds, Object borrower) {
        Map<Buffers.Kind, Image> images = new EnumMap<>(Buffers.Kind.class);
        kinds.forEach(kind -> images.put(kind, image(size.width(), size.height(), kind.channels(), borrower)));
        return Buffers.of(images);
    }

    /** Returns an image of the channels that a formula gives for each centre. */
    Image compute(int width, int height, Object borrower, BiFunction<Scalar, Scalar, List<Scalar>> ofCenter) {
        Formula formula = formulaOf(ofCenter);
        Image image = image(width, height, formula.results().size(), borrower);
        passes.compute(formula, image, Viewport.of(width, height));
        return image;
    }
}
