package dev.mirante.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mirante.camera.Camera;
import dev.mirante.camera.Pose;
import dev.mirante.core.MiranteException;
import dev.mirante.core.viewing.CameraFitting;
import dev.mirante.core.viewing.CameraPlugin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars here only declare plugins. Their classes are found on the tests' own class path. */
class DiscoveryTest {
    @TempDir
    Path folder;

    public static class Sound implements CameraPlugin {
        @Override
        public String name() {
            return "sound";
        }

        @Override
        public String description() {
            return "A camera at the origin";
        }

        @Override
        public Camera create(Arguments arguments, CameraFitting fitting) {
            return Pose.IDENTITY;
        }
    }

    public static final class Impostor extends Sound {
        @Override
        public String name() {
            return "orbit";
        }
    }

    public static final class BadlyNamed extends Sound {
        @Override
        public String name() {
            return "Two Words";
        }
    }

    public static final class Unbuildable extends Sound {
        public Unbuildable() {
            throw new IllegalStateException("no licence");
        }
    }

    public static final class Uninitializable extends Sound {
        private static final Parameter<Double> SIZE =
                Parameter.number("size", "").withDefault("big");

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(SIZE);
        }
    }

    @Test
    void eachBrokenPluginIsNamedAndTheRestStillLoad() throws IOException {
        List<String> broken = List.of(
                "org.example.Missing",
                Pose.class.getName(),
                BadlyNamed.class.getName(),
                Unbuildable.class.getName(),
                Uninitializable.class.getName());
        declare("a.jar", String.join("\n", broken) + "\n" + Sound.class.getName());
        Files.writeString(folder.resolve("b.jar"), "<html>Not found</html>");

        Plugins plugins = Plugins.discover(List.of(folder));

        assertThat(plugins.all(CameraPlugin.class)).extracting(Plugin::name).contains("sound", "lookat");
        assertThat(plugins.problems()).hasSize(broken.size() + 1);
        assertThat(String.join("\n", plugins.problems())).contains(broken).contains("b.jar", "no licence", "'big' is");
    }

    @Test
    void aPluginWhoseClassCannotBeLinkedIsNamed() throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve("classes.jar")))) {
            out.putNextEntry(new JarEntry("org/example/Garbled.class"));
            out.write(new byte[100]);
        }
        declare("a.jar", "org.example.Garbled # a comment\n" + Sound.class.getName());

        Plugins plugins = Plugins.discover(List.of(folder));

        assertThat(plugins.all(CameraPlugin.class)).extracting(Plugin::name).contains("sound");
        assertThat(plugins.problems()).singleElement().asString().contains("org.example.Garbled", "ClassFormatError");
    }

    @Test
    void twoPluginsOfOneNameAreAnErrorThatNamesBoth() throws IOException {
        declare("a.jar", Impostor.class.getName());

        assertThatThrownBy(() -> Plugins.discover(List.of(folder)))
                .isInstanceOf(MiranteException.class)
                .hasMessageContainingAll("'orbit'", "OrbitPlugin", Impostor.class.getName());
    }

    @Test
    @SuppressWarnings("NullAway") // A third party's plugin has no such check.
    void aPluginThatMakesNothingIsNamed() {
        Plugins plugins = Plugins.discover(List.of());

        assertThatThrownBy(() -> plugins.create(CameraPlugin.class, Spec.parse("orbit"), (plugin, arguments) -> null))
                .hasMessage("the camera plugin 'orbit' returned null");
    }

    @Test
    void aFolderThatIsNamedTwiceIsReadOnce() throws IOException {
        declare("a.jar", Sound.class.getName());

        assertThat(Plugins.discover(List.of(folder, folder.resolve("."))).get(CameraPlugin.class, "sound"))
                .isInstanceOf(Sound.class);
    }

    private void declare(String jar, String classNames) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(jar)))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + CameraPlugin.class.getName()));
            out.write(classNames.getBytes(StandardCharsets.UTF_8));
        }
    }
}
