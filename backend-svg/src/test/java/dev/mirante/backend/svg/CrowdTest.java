package dev.mirante.backend.svg;

import static dev.mirante.backend.svg.Scenes.ENGINE;
import static dev.mirante.backend.svg.Scenes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.camera.NamedView;
import dev.mirante.camera.View;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.Shapes;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Scenes in which the search takes its short cuts. */
class CrowdTest {
    /** Buried triangles are left out only when hidden lines are, so the two drawings come about in different ways. */
    @Test
    void aHeapHasTheSameVisibleLinesWithHiddenOnesAsWithout() {
        Random random = new Random(6);
        Scene heap = new Scene();
        for (int i = 0; i < 30; i++) {
            heap.add(at(
                    Shapes.box(2, 1, 2),
                    random.nextDouble(1.5),
                    i % 2 * random.nextDouble(0.3),
                    random.nextDouble(1.5)));
        }
        View view = Scenes.fit(NamedView.THREE_POINT, heap);
        assertThat(Scenes.length(ENGINE.draw(heap, view), Layer.VISIBLE))
                .isCloseTo(Scenes.length(ENGINE.draw(heap, view, Scenes.DASHED), Layer.VISIBLE), within(0.5));
    }

    /** Of each fin behind the first, the top and near end show, a pitch of two more edges, and nothing else. */
    @Test
    void finsShowWhatTheirNeighborsLeave() {
        int fins = 200;
        Scene sink = new Scene();
        IntStream.range(0, fins).forEach(i -> sink.add(at(Shapes.box(0.25, 30, 80), 0.5 * i, 0, 0)));
        View view = Scenes.fit(NamedView.ISOMETRIC, sink);
        double edges = fins * (2 * 80 + 2 * 30 + 3 * 0.25) + 80 + 30 + (fins - 1) * 2 * 0.25;
        assertThat(Scenes.length(ENGINE.draw(sink, view), Layer.VISIBLE) / Scenes.pixelsPerUnit(view))
                .isCloseTo(edges * Math.sqrt(2.0 / 3), within(0.1));
    }

    @Test
    void nodesInOnePlaceDrawAsOne() {
        Scene copies = Scene.of(Stream.generate(() -> at(Shapes.box(2, 2, 2), 0, 0, 0))
                .limit(300)
                .toArray(Node[]::new));
        assertThat(Scenes.dashed(copies, NamedView.TRIMETRIC).lines())
                .hasToString(Scenes.dashed(Scenes.cube(), NamedView.TRIMETRIC)
                        .lines()
                        .toString());
    }
}
