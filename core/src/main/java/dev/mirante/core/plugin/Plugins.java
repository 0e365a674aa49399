package dev.mirante.core.plugin;

import dev.mirante.core.MiranteException;
import dev.mirante.core.internal.PluginKinds;
import dev.mirante.core.internal.PluginKinds.Kind;
import dev.mirante.core.internal.Spelling;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The plugins that were found, by kind and name. A registry is immutable. */
public final class Plugins {
    private static final List<Kind> KINDS = findKinds();

    private final Map<Class<?>, Map<String, Plugin>> byContract = new LinkedHashMap<>();
    private final List<String> problems;

    private Plugins(Discovery discovery) {
        for (Kind kind : KINDS) {
            Map<String, Plugin> byName = new TreeMap<>();
            for (Plugin plugin : discovery.find(kind.contract().asSubclass(Plugin.class))) {
                Plugin rival = byName.put(plugin.name(), plugin);
                List<String> origins =
                        rival == null ? discovery.jarsHolding(plugin) : List.of(origin(rival), origin(plugin));
                if (origins.size() > 1) {
                    throw new MiranteException("two " + kind.word() + " plugins are named '" + plugin.name() + "': "
                            + String.join(" and ", origins));
                }
            }
            byContract.put(kind.contract(), byName);
        }
        problems = discovery.problems();
    }

    /**
     * Finds the plugins on the module path, on the class path, and in the jars of some folders. One that cannot be
     * loaded is logged and left out.
     *
     * @throws MiranteException if a folder cannot be read, or two plugins of one kind have one name
     */
    public static Plugins discover(List<Path> folders) {
        return new Plugins(new Discovery(folders));
    }

    /** Returns all plugins, by kind and then by name. */
    public List<Plugin> all() {
        List<Plugin> all = new ArrayList<>();
        byContract.values().forEach(byName -> all.addAll(byName.values()));
        return List.copyOf(all);
    }

    /** Returns the plugins that fulfil a contract, by name. */
    public <P extends Plugin> List<P> all(Class<P> contract) {
        return named(contract).values().stream().map(contract::cast).toList();
    }

    /**
     * Returns the plugin of a name.
     *
     * @throws IllegalArgumentException if there is none, with the nearest name that there is
     */
    public <P extends Plugin> P get(Class<P> contract, String name) {
        Plugin plugin = named(contract).get(name);
        if (plugin == null) {
            throw new IllegalArgumentException("there is no " + word(contract) + " '" + name + "': "
                    + Spelling.advice(name, named(contract).keySet()));
        }
        return contract.cast(plugin);
    }

    /** Finds the plugin that a spec names, checks the spec's values, and returns what a factory makes of the two. */
    public <P extends Plugin, T> T create(Class<P> contract, Spec spec, BiFunction<P, Arguments, T> factory) {
        P plugin = get(contract, spec.name());
        return Objects.requireNonNull(
                factory.apply(plugin, Arguments.of(spec, plugin.parameters())),
                () -> "the " + word(contract) + " plugin '" + spec.name() + "' returned null");
    }

    /** Returns the word for a plugin's kind, such as {@code projection}. */
    public static String kindOf(Plugin plugin) {
        return word(plugin.getClass());
    }

    /** Returns one line for each plugin or jar that could not be loaded, with its name and the cause. */
    public List<String> problems() {
        return problems;
    }

    /** Those of this module come first, wherever its jar stands. */
    private static List<Kind> findKinds() {
        List<Kind> kinds = new ArrayList<>();
        for (PluginKinds module : ServiceLoader.load(PluginKinds.class, Plugins.class.getClassLoader())) {
            boolean own = module.getClass().getName().startsWith("dev.mirante.core.");
            kinds.addAll(own ? 0 : kinds.size(), module.kinds());
        }
        kinds.forEach(kind -> Plugins.class.getModule().addUses(kind.contract()));
        return List.copyOf(kinds);
    }

    private Map<String, Plugin> named(Class<?> contract) {
        return byContract.getOrDefault(contract, Map.of());
    }

    private static String word(Class<?> type) {
        return KINDS.stream()
                .filter(kind -> kind.contract().isAssignableFrom(type))
                .map(Kind::word)
                .findFirst()
                .orElse("plugin");
    }

    private static String origin(Plugin plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        return plugin.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
    }
}
