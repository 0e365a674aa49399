package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.core.MiranteException;
import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import dev.mirante.projection.Viewport;

/** The driver's copies of images, and the handing of a formula's bindings to a program. */
final class Images {
    /** The most texture units that are used, and so that a host's state is saved for. */
    private static final int UNITS = 24;

    /** Uniform buffers are bound at 0 for the frame, and up to this for long tables. */
    static final int LAST_BLOCK = 2;

    private static final int[] FORMATS = {GL_RED, GL_RG, GL_RGB, GL_RGBA};

    /** An image's texture. Three channels are kept as four, since only that is sure to be drawable. */
    private static final class Copy {
        final Target target;
        long revision = -1;

        Copy(Image image) {
            target = new Target(1, image.channels() == 1 ? Target.Layer.FLOAT : Target.Layer.FLOATS);
        }
    }

    private final int largest = glGetInteger(GL_MAX_TEXTURE_SIZE);
    private final int units = units();
    private final int longestTable = glGetInteger(GL_MAX_UNIFORM_BLOCK_SIZE) / Float.BYTES;
    private final Uploads<Image, Copy> copies = new Uploads<>(Copy::new, copy -> copy.target.delete());
    private final int[] buffers = {glGenBuffers(), glGenBuffers()};
    private final int sampler = glGenSamplers();

    Images() {
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    }

    static int units() {
        return Math.min(UNITS, glGetInteger(GL_MAX_TEXTURE_IMAGE_UNITS));
    }

    /** Refuses a formula that is past what the driver takes, with some more textures and for some lamps. */
    void check(Formula formula, int otherTextures, int lamps) {
        if (formula.tableLength() > longestTable) {
            String room = lamps > 0
                    ? (long) lamps * longestTable / formula.tableLength() + " such lights, not " + lamps
                    : longestTable + " numbers in a formula, not " + formula.tableLength();
            throw new MiranteException("this OpenGL driver takes " + room + "; the backend 'awt' takes any number");
        } else if (formula.images().size() + otherTextures > units) {
            throw new MiranteException("this OpenGL driver takes " + units + " textures at once, not "
                    + (formula.images().size() + otherTextures) + "; the backend 'awt' takes any number");
        }
    }

    /**
     * Hands a formula that was {@linkplain Glsl printed} under a name its table and images, and returns the next free
     * texture unit.
     *
     * @param block 1 or 2, which two formulas of one program must not share
     */
    int bind(Formula formula, Formula.Bindings bindings, Program program, String name, int block, int firstUnit) {
        if (Glsl.needsBuffer(formula)) {
            glBindBuffer(GL_UNIFORM_BUFFER, buffers[block - 1]);
            glBufferData(GL_UNIFORM_BUFFER, bindings.table(), GL_STREAM_DRAW);
            glBindBufferBase(GL_UNIFORM_BUFFER, block, buffers[block - 1]);
            program.bindBlock(name + "Block", block);
        } else if (formula.tableLength() > 0) {
            glUniform4fv(program.uniform(name + "Table"), bindings.table());
        }
        int unit = firstUnit;
        for (int i = 0; i < formula.images().size(); i++, unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            upToDate(bindings.image(i)).target.bindTexture(unit);
            glBindSampler(unit, sampler);
            glUniform1i(program.uniform(name + "Image" + i), unit);
        }
        return unit;
    }

    /** Uses the active texture unit. */
    private Copy upToDate(Image image) {
        Copy copy = copyOf(image);
        if (copy.revision != image.revision()) {
            copy.target.upload(image.width(), image.height(), FORMATS[image.channels() - 1], image.values());
            copy.revision = image.revision();
        }
        return copy;
    }

    /** Directs drawing to an area of an image's copy, which is read back if anyone asks for the values. */
    void drawTo(Image image, Viewport area) {
        Copy copy = copyOf(image);
        Target target = copy.target;
        int width = image.width();
        int height = image.height();
        int format = FORMATS[image.channels() - 1];
        target.bind(width, height);
        glViewport(area.x(), area.y(), area.width(), area.height());
        glScissor(area.x(), area.y(), area.width(), area.height());
        image.changedElsewhere(values -> {
            target.bindForReading(0);
            glReadPixels(0, 0, width, height, format, GL_FLOAT, values);
        });
        copy.revision = image.revision();
    }

    private Copy copyOf(Image image) {
        if (Math.max(image.width(), image.height()) > largest) {
            throw new MiranteException("this OpenGL driver takes images in linear light of up to " + largest
                    + " pixels a side, not " + image.width() + "x" + image.height() + "; try the backend 'awt'");
        }
        return copies.get(image);
    }

    void free(Image image) {
        copies.free(image);
    }

    void freeUnused() {
        copies.freeUnused();
    }

    void delete() {
        copies.freeAll();
        glDeleteBuffers(buffers);
        glDeleteSamplers(sampler);
    }
}
