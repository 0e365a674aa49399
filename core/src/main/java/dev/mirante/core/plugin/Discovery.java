package dev.mirante.core.plugin;

import dev.mirante.core.MiranteException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Loads plugins, and keeps going when one is broken. */
final class Discovery {
    /** ServiceLoader only promises a best effort to get past an error, so the search for one kind ends after so many. */
    private static final int MOST_ERRORS = 100;

    private final List<ModuleDescriptor.Provides> declaredInJars = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<Path> opened = new HashSet<>();
    private final URLClassLoader jarLoader;
    private final ClassLoader loader;

    Discovery(List<Path> folders) {
        List<URL> jars = new ArrayList<>();
        for (Path folder : folders) {
            jarsIn(folder).forEach(jar -> open(jar, jars));
        }
        jarLoader = new URLClassLoader(jars.toArray(URL[]::new), hostLoader());
        loader = jars.isEmpty() ? hostLoader() : jarLoader;
    }

    List<String> problems() {
        return List.copyOf(problems);
    }

    <P extends Plugin> List<P> find(Class<P> contract) {
        List<P> found = new ArrayList<>();
        Iterator<P> services = ServiceLoader.load(contract, loader).iterator();
        for (int errors = 0; errors < MOST_ERRORS; ) {
            try {
                if (!services.hasNext()) {
                    break;
                }
                found.add(services.next());
            } catch (ServiceConfigurationError e) {
                errors++;
                report("a plugin", e);
            } catch (LinkageError e) {
                errors++;
                // This error names the class that a plugin lacks, and not the plugin.
                listed(contract).stream()
                        .filter(className -> !links(className))
                        .forEach(className -> instantiate(contract, className, found));
                if (problems.isEmpty()) {
                    report("a plugin", e);
                }
            }
        }
        // Outside the module path ServiceLoader ignores "provides", which may be a jar's only declaration.
        declaredInJars.stream()
                .filter(provides -> provides.service().equals(contract.getName()))
                .flatMap(provides -> provides.providers().stream())
                .distinct()
                .forEach(className -> instantiate(contract, className, found));
        return found.stream().filter(this::describesItself).toList();
    }

    /** Returns the folders' jars that hold a plugin's class. Of several, a class loader would silently take the first. */
    List<String> jarsHolding(Plugin plugin) {
        String entry = plugin.getClass().getName().replace('.', '/') + ".class";
        try {
            return Collections.list(jarLoader.findResources(entry)).stream()
                    .map(url -> url.getPath().replaceFirst("!/.*", ""))
                    .toList();
        } catch (IOException e) {
            throw new MiranteException("the plugin jars cannot be read", e);
        }
    }

    /** Returns the class names in all lists of services for a contract. */
    private List<String> listed(Class<?> contract) {
        List<String> names = new ArrayList<>();
        for (URL list :
                loader.resources("META-INF/services/" + contract.getName()).toList()) {
            try (InputStream in = list.openStream()) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(name -> !name.isEmpty())
                        .forEach(names::add);
            } catch (IOException e) {
                report("the list " + list, e);
            }
        }
        return names;
    }

    /** ServiceLoader itself names a class that is missing altogether. */
    private boolean links(String className) {
        try {
            var unused = loader.loadClass(className).getConstructors();
            return true;
        } catch (ClassNotFoundException e) {
            return true;
        } catch (LinkageError e) {
            return false;
        }
    }

    private <P extends Plugin> void instantiate(Class<P> contract, String className, List<P> found) {
        Pattern mention = Pattern.compile("(?<![\\w.$])" + Pattern.quote(className) + "(?![\\w.$])");
        if (found.stream().anyMatch(plugin -> plugin.getClass().getName().equals(className))
                || problems.stream().anyMatch(mention.asPredicate())) {
            return;
        }
        try {
            found.add(contract.cast(provide(loader.loadClass(className))));
        } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
            report("the plugin " + className, e);
        }
    }

    /** As on the module path, a static method named {@code provider} goes before the constructor. */
    private static Object provide(Class<?> provider) throws ReflectiveOperationException {
        for (Method method : provider.getMethods()) {
            if (method.getName().equals("provider")
                    && method.getParameterCount() == 0
                    && Modifier.isStatic(method.getModifiers())
                    && method.getDeclaringClass() == provider) {
                Object plugin = method.invoke(null);
                if (plugin == null) {
                    throw new InstantiationException("its provider() returned null");
                }
                return plugin;
            }
        }
        return provider.getConstructor().newInstance();
    }

    private boolean describesItself(Plugin plugin) {
        try {
            Objects.requireNonNull(plugin.description(), "it has no description");
            plugin.parameters().forEach(Objects::requireNonNull);
            if (!plugin.name().matches("[a-z0-9][a-z0-9-]*")) {
                throw new IllegalArgumentException(
                        "its name '" + plugin.name() + "' must be lower-case letters, digits and hyphens");
            }
            return true;
        } catch (RuntimeException | LinkageError e) {
            report("the plugin " + plugin.getClass().getName(), e);
            return false;
        }
    }

    private void open(Path path, List<URL> jars) {
        try (JarFile jar = new JarFile(path.toFile(), true, JarFile.OPEN_READ, Runtime.version())) {
            if (!opened.add(path.toRealPath())) {
                return;
            }
            JarEntry descriptor = jar.getJarEntry("module-info.class");
            if (descriptor != null) {
                try (InputStream in = jar.getInputStream(descriptor)) {
                    declaredInJars.addAll(ModuleDescriptor.read(in).provides());
                }
            }
            jars.add(path.toUri().toURL());
        } catch (IOException | InvalidModuleDescriptorException e) {
            report("the plugin jar " + path, e);
        }
    }

    private void report(String subject, Throwable error) {
        String cause = error.getCause() == null ? "" : " (" + rootCause(error) + ")";
        // The message of an error from the JVM is often a bare class name, which says nothing without its type.
        boolean bare =
                error.getMessage() == null || error instanceof LinkageError || error instanceof ClassNotFoundException;
        String reason = bare ? error.toString() : error.getMessage();
        String line = subject + " was left out: " + reason + cause;
        if (problems.add(line)) {
            LoggerFactory.getLogger(Plugins.class).warn("{}", line);
        }
    }

    private static Throwable rootCause(Throwable error) {
        Throwable cause = error.getCause();
        return cause == null ? error : rootCause(cause);
    }

    private static List<Path> jarsIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new MiranteException(folder + ": there is no such folder of plugins");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new MiranteException(folder + ": the folder of plugins cannot be read", e);
        }
    }

    /** An application server keeps a host's plugins behind the context class loader, which must see this Mirante. */
    private static ClassLoader hostLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            if (context != null && context.loadClass(Plugin.class.getName()) == Plugin.class) {
                return context;
            }
        } catch (ClassNotFoundException e) {
            return Plugin.class.getClassLoader();
        }
        return Plugin.class.getClassLoader();
    }
}
