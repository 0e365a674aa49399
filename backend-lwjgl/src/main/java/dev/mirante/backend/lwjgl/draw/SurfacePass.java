package dev.mirante.backend.lwjgl.draw;

import static org.lwjgl.opengl.GL33C.*;

import dev.mirante.backend.lwjgl.draw.Batches.Batch;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.mesh.Tethered;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Material.AlphaMode;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.FaceOrder;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.work.Cancellation;
import dev.mirante.projection.Viewport;
import java.nio.IntBuffer;
import java.util.function.Predicate;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.ARBSampleShading;

/** Draws a scene's meshes: the solid ones as batches of instances, and then the sorted faces from far to near. */
final class SurfacePass {
    /** All that refers to the last scene. */
    private static final class Lists {
        final DrawList items = new DrawList();
        final FaceOrder order = new FaceOrder();
        final Batches batches = new Batches();
    }

    private final Tethered<Lists> lists = new Tethered<>(Lists::new);
    private final Instances instances = new Instances();
    private final Uploads<Mesh, GpuMesh> meshes = new Uploads<>(GpuMesh::new, GpuMesh::delete);
    private final GpuSkinner skinner = new GpuSkinner();
    private final SurfacePrograms programs;
    private final FrameBlock block = new FrameBlock();
    private final int sortedBuffer = glGenBuffers();
    private IntBuffer sortedIndices = BufferUtils.createIntBuffer(1);

    SurfacePass(Images images) {
        programs = new SurfacePrograms(images);
    }

    /** A frame whose instances and sorted faces are with the driver. */
    final class Prepared {
        private final SurfaceJob job;
        private final SurfaceJob colorless;
        private final DrawList items;
        private final FaceOrder order;
        private final Batches batches;

        private Prepared(SurfaceJob job, Lists lists) {
            this.job = job;
            colorless = job.withoutColors();
            items = lists.items;
            order = lists.order;
            batches = lists.batches;
        }

        SurfaceJob job() {
            return job;
        }

        FrameBlock block() {
            return block;
        }

        int sortedFaces() {
            return order.size();
        }

        void aimAt(Viewport tile, float brightest) {
            block.set(job, tile, brightest);
        }

        /** Draws the depth, node and normal of the nearest surface, or of the last one painted, into the bound target. */
        void drawCenters() {
            glDepthMask(true);
            drawSolid();
            drawSorted(true);
            end();
        }

        private void drawSolid() {
            Baseline.setEnabled(GL_DEPTH_TEST, job.options().visibility() == Visibility.ZBUFFER);
            drawBatches(true, item -> !item.isSorted());
        }

        /** Draws some of the items, in no order of depth. */
        void drawBatches(boolean centers, Predicate<DrawItem> taken) {
            // Cut-outs come last: their shaders discard, which keeps a GPU from testing depth early.
            for (int pass = 0; pass < 2; pass++) {
                for (Batch batch : batches.all()) {
                    boolean cutOut = batch.model.alphaMode() == AlphaMode.MASK;
                    if (taken.test(batch.model) && cutOut == (pass == 1)) {
                        Mesh mesh = batch.model.mesh();
                        glBindBuffer(
                                GL_ELEMENT_ARRAY_BUFFER,
                                bind(batch.model, centers).indexBuffer());
                        instances.startAt(batch.first);
                        glDrawElementsInstanced(
                                mode(mesh), MeshArrays.indices(mesh).length, GL_UNSIGNED_INT, 0, batch.count);
                    }
                }
            }
        }

        /** Draws each run of one item's faces with one call. */
        void drawSorted(boolean centers) {
            Batch bound = null;
            long firstIndex = 0;
            int start = 0;
            while (start < order.size()) {
                int item = order.item(start);
                int end = start + 1;
                while (end < order.size() && order.item(end) == item) {
                    end++;
                }
                if (!batches.of(item).equals(bound)) {
                    bound = batches.of(item);
                    bind(bound.model, centers);
                    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, sortedBuffer);
                }
                Mesh mesh = items.get(item).mesh();
                int count = (end - start) * mesh.primitive().vertexCount();
                instances.startAt(batches.instanceOf(item));
                glDrawElementsInstanced(mode(mesh), count, GL_UNSIGNED_INT, firstIndex * Integer.BYTES, 1);
                firstIndex += count;
                start = end;
            }
        }

        private GpuMesh bind(DrawItem item, boolean centers) {
            GpuMesh mesh = meshes.get(item.mesh());
            mesh.bind(item.mesh(), skinner);
            Cancellation.check();
            programs.use(centers ? colorless : job, item, mesh.attributes(), centers);
            glFrontFace(item.isMirrored() == block.isMirrored() ? GL_CW : GL_CCW);
            glCullFace(item.cull() == Cull.FRONT ? GL_FRONT : GL_BACK);
            Baseline.setEnabled(GL_CULL_FACE, item.cull() != Cull.NONE);
            shadeEachSample(item.alphaMode() == AlphaMode.MASK || job.shadesEachSample());
            return mesh;
        }
    }

    Prepared prepare(SurfaceJob job) {
        meshes.freeUnused();
        skinner.freeUnused();
        programs.freeUnused();
        Lists kept = lists.to(job.scene());
        DrawList items = kept.items;
        Batches batches = kept.batches;
        job.collect(items);
        batches.group(items);
        instances.begin(items.size());
        for (int i = 0; i < items.size(); i++) {
            instances.set(batches.instanceOf(i), items.get(i));
        }
        instances.upload();
        kept.order.sort(items);
        uploadSortedFaces(items, kept.order);
        return new Prepared(job, kept);
    }

    private void uploadSortedFaces(DrawList items, FaceOrder order) {
        if (sortedIndices.capacity() < 3L * order.size()) {
            sortedIndices = BufferUtils.createIntBuffer(Math.multiplyExact(4, order.size()));
        }
        sortedIndices.clear();
        for (int n = 0; n < order.size(); n++) {
            Mesh mesh = items.get(order.item(n)).mesh();
            int corners = mesh.primitive().vertexCount();
            sortedIndices.put(MeshArrays.indices(mesh), corners * order.face(n), corners);
        }
        // Binding it for indices would change whichever vertex array is bound, which may be a host's.
        glBindBuffer(GL_ARRAY_BUFFER, sortedBuffer);
        glBufferData(GL_ARRAY_BUFFER, sortedIndices.flip(), GL_STREAM_DRAW);
    }

    private static int mode(Mesh mesh) {
        return switch (mesh.primitive()) {
            case POINTS -> GL_POINTS;
            case LINES -> GL_LINES;
            case TRIANGLES -> GL_TRIANGLES;
        };
    }

    /** Without this, the edges of a cut-out would be jagged however many samples there are. */
    private static void shadeEachSample(boolean each) {
        if (Baseline.hasSampleShading()) {
            Baseline.setEnabled(ARBSampleShading.GL_SAMPLE_SHADING_ARB, each);
        }
    }

    /** Leaves the switches as the {@link Baseline} has them. */
    static void end() {
        glDisable(GL_BLEND);
        glDisable(GL_CULL_FACE);
        glDisable(GL_DEPTH_TEST);
        shadeEachSample(false);
    }

    void delete() {
        meshes.freeAll();
        skinner.delete();
        lists.release();
        programs.delete();
        instances.delete();
        block.delete();
        glDeleteBuffers(sortedBuffer);
    }
}
