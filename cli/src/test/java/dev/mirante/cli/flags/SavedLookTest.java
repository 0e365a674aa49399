package dev.mirante.cli.flags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.cli.console.Console;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Light;
import dev.mirante.effects.AmbientOcclusion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SavedLookTest {
    private static final String ALWAYS = "--style shaded --hidden remove --shading auto --samples 4";

    private final StringWriter said = new StringWriter();
    private final Session session =
            new Session(new Console(new PrintWriter(said), new PrintWriter(said), false), EngineOptions.DEFAULT);
    private LookFlags flags = new LookFlags();

    @AfterEach
    void nothingWasIgnored() {
        session.close();
        assertThat(said.toString()).isEmpty();
    }

    @Test
    void aPlainLookHasNoNewFlags() {
        assertThat(saved(resolve())).isEqualTo(ALWAYS);
    }

    @Test
    void everyFlagIsKept() {
        String[] typed = {
            "--shading", "toon bands=5", "--effect", "fog density=2", "--effect", "bloom", "--exposure", "1.5",
            "--tone-map", "agx", "--environment", "sky", "--environment-turn", "30.0", "--environment-strength", "2.0",
            "--background", "environment", "--light", "directional direction=0,-1,0 size=4", "--shadows", "--ground"
        };
        RenderOptions look = resolve(typed);

        assertThat(look.lights().orElseThrow().get(0).apparentSize().inDegrees())
                .isEqualTo(4);
        assertThat(flags.arguments(look)).contains(typed).doesNotContain("auto");
        assertThat(saved(look)).contains("--effect fog density=2 --effect bloom");
    }

    @Test
    void theLastOfASwitchWinsAndASizeIsADiameter() {
        assertThat(resolve("--shadows", "--no-shadows").hasShadows()).isFalse();
        assertThat(resolve("--no-shadows", "--shadows", "--shadows").hasShadows())
                .isTrue();
        assertThat(resolve("--light=point position=0,0,0 size=3", "--light=spot position=0,0,0 direction=1,0,0 size=2")
                        .lights()
                        .orElseThrow())
                .extracting(Light::diameter)
                .containsExactly(3.0, 2.0);
    }

    @Test
    void whatKeysTurnOnIsKept() {
        RenderOptions look = resolve("--shading=toon", "--effect=bloom")
                .withShading(Shading.FLAT)
                .withShadows(true)
                .withEnvironment(Environment.sky())
                .withEffect(AmbientOcclusion.FITTED);
        RenderOptions again = resolve(flags.arguments(look).toArray(String[]::new));

        assertThat(again.shading()).isEqualTo(Shading.FLAT);
        assertThat(again.hasShadows()).isTrue();
        assertThat(again.environment().orElseThrow().picture())
                .isSameAs(Environment.sky().picture());
        assertThat(again.effects())
                .hasSize(2)
                .startsWith(look.effects().get(0))
                .last()
                .isInstanceOf(AmbientOcclusion.class);
    }

    @Test
    void whatKeysTurnOffInTheStudioStaysOff() {
        RenderOptions look = resolve("--look=studio", "--background=environment", "--environment-turn=9")
                .withShadows(false)
                .withoutEnvironment()
                .withEffects(List.of());
        RenderOptions again = resolve(flags.arguments(look).toArray(String[]::new));

        assertThat(again.hasShadows()).isFalse();
        assertThat(again.environment()).isEmpty();
        assertThat(again.effects()).isEmpty();
        assertThat(again.hasGround()).isTrue();
    }

    @Test
    void anEffectReplacesTheStudiosOwnOfItsKind() {
        int count = resolve("--look=studio").effects().size();

        assertThat(resolve("--look=studio", "--effect=ambient-occlusion").effects())
                .hasSize(count);
        assertThat(resolve("--look=studio", "--effect=outline").effects()).hasSize(count + 1);
    }

    @Test
    void aFileIsKeptByItsFullPath(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.hdr"), "#?RADIANCE\n\n-Y 1 +X 1\nzzzz");
        RenderOptions look =
                resolve("--environment=" + Path.of("").toAbsolutePath().relativize(file));
        List<String> arguments = flags.arguments(look);

        assertThat(Path.of(arguments.get(arguments.indexOf("--environment") + 1)))
                .isAbsolute()
                .hasSameBinaryContentAs(file);
    }

    private RenderOptions resolve(String... arguments) {
        flags = new LookFlags();
        CommandLine parser = new CommandLine(flags).setOverwrittenOptionsAllowed(true);
        Values.registerWith(parser);
        parser.parseArgs(arguments);
        return flags.resolve(RenderOptions.DEFAULT, new ViewFlags(), session);
    }

    private String saved(RenderOptions look) {
        return String.join(" ", flags.arguments(look));
    }
}
