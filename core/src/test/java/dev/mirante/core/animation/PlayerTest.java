package dev.mirante.core.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.mirante.core.scene.Clip;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Track;
import dev.mirante.math.Angle;
import dev.mirante.math.Quaternion;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayerTest {
    private static final double[] ONE_SECOND = {0, 1};

    private final Node cart = new Node("cart").setPosition(0, 0, 7);
    private final Clip east = Clip.of("east", Track.positions(cart, ONE_SECOND, Vec3.ZERO, Vec3.X.times(10)));
    private final Clip up = Clip.of("up", Track.positions(cart, ONE_SECOND, Vec3.ZERO, Vec3.Y.times(10)));
    private final Clip turn = Clip.of("turn", Track.rotations(cart, ONE_SECOND, Quaternion.IDENTITY, about(160)));
    private final Player player = Player.of(cart.add(east).add(up).add(turn));

    private static Quaternion about(double degrees) {
        return Quaternion.about(Vec3.Y, Angle.degrees(degrees));
    }

    private static void assertAt(Node node, double x, double y, double z) {
        assertThat(node.position().distanceTo(new Vec3(x, y, z)))
                .as("%s", node.position())
                .isLessThan(1e-7);
    }

    private void run(double seconds, int perSecond) {
        for (long frame = Math.round(seconds * perSecond); frame > 0; frame--) {
            player.update(1.0 / perSecond);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2.25, 2.5", "2, 0.3, 6", "-1, 0.25, 7.5", "0, 5, 0", "1, 3, 0"})
    void loopsAtAnySpeed(double speed, double seconds, double x) {
        player.play("east").setSpeed(speed);
        run(seconds, 60);
        assertAt(cart, x, 0, 0);
    }

    @Test
    void turnsAtASteadyRateByTheShortWay() {
        Quaternion q = about(160);
        player.play(Clip.of("", Track.rotations(cart, ONE_SECOND, about(0), new Quaternion(0, -q.y(), 0, -q.w()))))
                .seek(0.25);
        assertThat(cart.rotation().times(about(-40)).angle().inDegrees()).isCloseTo(0, within(1e-9));
        assertAt(cart, 0, 0, 7);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 30, 60, 140, 1000})
    void endsOnceAndInTheSameUpdateAtAnyFrameRate(int perSecond) {
        List<Vec3> ends = new ArrayList<>();
        Playback playback = player.play(east).setLooping(false).onEnd(() -> ends.add(cart.position()));
        run(1 - 1.0 / perSecond, perSecond);
        assertThat(playback.hasEnded()).isFalse();
        player.update(1.0 / perSecond);
        assertThat(playback.hasEnded()).isTrue();
        run(1, perSecond);
        assertThat(ends).containsExactly(new Vec3(10, 0, 0));
    }

    /** East ends at 1/3 s. At 1 s, up has run for 2/3 s, and faded in by as much. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 60, 144})
    void givesOnePoseAtAnyFrameRateWhenOneClipStartsTheNext(int perSecond) {
        player.play(east).setLooping(false).setSpeed(3).onEnd(() -> player.crossFade(up, 1));
        run(1, perSecond);
        assertAt(cart, 10.0 / 3, 40.0 / 9, 0);
    }

    @Test
    void doesNotJumpWhenAFadeIsInterrupted() {
        player.play(east);
        player.crossFade(up, 1);
        player.update(0.5);
        assertAt(cart, 2.5, 2.5, 0);
        player.crossFade(east, 1);
        assertAt(cart, 2.5, 2.5, 0);
        player.update(1.25);
        assertAt(cart, 2.5, 0, 0);
    }

    @Test
    void fadesWhatTheNextClipLeavesAloneBackToRestAndThenLetsGoOfIt() {
        player.play(east);
        player.crossFade(turn, 1);
        player.update(0.5);
        assertAt(cart, 2.5, 0, 3.5);
        assertThat(cart.rotation().angle().inDegrees()).isCloseTo(40, within(1e-9));
        player.update(0.75);
        assertAt(cart, 0, 0, 7);
        cart.setPosition(1, 2, 3);
        player.update(0.1);
        player.stop();
        assertAt(cart, 1, 2, 3);
        assertThat(cart.rotation()).isEqualTo(Quaternion.IDENTITY);
        assertThat(player.current()).isEmpty();
    }

    @Test
    void runsBackFromItsEndAndEndsAgain() {
        List<Double> ends = new ArrayList<>();
        Playback door = player.play(east).setLooping(false);
        door.onEnd(() -> ends.add(door.time()));
        player.update(5);
        door.setSpeed(-2);
        player.update(0.25);
        assertAt(cart, 5, 0, 0);
        player.update(5);
        assertThat(ends).containsExactly(1.0, 0.0);
    }

    @Test
    void comesBackFromAClipOfNoLengthThatStartsItself() {
        Clip still = Clip.of("still", Track.positions(cart, new double[] {0}, Vec3.X));
        new Runnable() {
            @Override
            public void run() {
                player.play(still).setLooping(false).onEnd(this);
            }
        }.run();
        player.update(1);
        assertAt(cart, 1, 0, 0);
    }

    @Test
    void playsOneClipOnEachCopyAlone() {
        Node copy = cart.copy();
        Player.of(copy).play("east").seek(0.5);
        assertThat(copy.clips()).containsExactly(east, up, turn);
        assertAt(copy, 5, 0, 0);
        assertAt(cart, 0, 0, 7);
    }

    @Test
    void matchesNodesByNameOnlyInAnotherModel() {
        Node namesake = new Node("cart");
        Player.of(namesake).play(east).seek(0.5);
        assertAt(namesake, 5, 0, 0);
        Player.of(new Node("both").add(cart).add(namesake)).play(up).seek(0.5);
        assertAt(namesake, 5, 0, 0);
        assertAt(cart, 0, 5, 0);
    }

    @Test
    void namesWhatIsWrong() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> player.play("west"))
                .withMessage("there is no clip 'west': the model has 'east', 'up', 'turn'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Player.of(new Node("boat")).play(east))
                .withMessageContaining("node 'cart'");
        assertThatIllegalArgumentException().isThrownBy(() -> player.update(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Track.positions(cart, new double[] {1, 0}, Vec3.X, Vec3.Y))
                .withMessageContaining("in order");
    }
}
