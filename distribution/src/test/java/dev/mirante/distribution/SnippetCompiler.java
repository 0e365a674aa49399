package dev.mirante.distribution;

import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a block of the manual, be it whole types, members or statements, with the usual imports and variables. */
final class SnippetCompiler {
    private static final List<String> IMPORTS = List.of(
            "java.util.*",
            "java.util.function.*",
            "java.nio.file.*",
            "java.io.*",
            "java.time.*",
            "javax.swing.*",
            "java.awt.image.BufferedImage",
            "dev.mirante.testkit.*",
            "com.google.inject.*",
            "com.google.inject.util.Modules");

    private static final String USUAL_VARIABLES = "Mirante engine; Scene scene; View view; RenderOptions options;"
            + " Frame frame; dev.mirante.core.render.Renderer renderer; Viewport viewport; Camera camera;"
            + " Projection projection; Pose pose; Box bounds; Mesh mesh; Node node; Material material;"
            + " Drawing drawing; double seconds; int width; int height";

    /** What the JDK or Guice has too, and Mirante's own names win. */
    private static final List<String> CLASHES = List.of("dev.mirante.math.Box", "dev.mirante.core.render.Renderer");

    private static final Pattern HEADER = Pattern.compile("(?m)^\\s*(package|import) [\\w.* ]+;");
    private static final Pattern MODULE = Pattern.compile("(?m)^(open )?module [\\w.]+ \\{");
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("(?m)^public (?:\\w+ )*?(?:class|record|interface|enum) (\\w+)");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, null);
    private final String imports;

    SnippetCompiler(Collection<String> exportedPackages) {
        List<String> names = new ArrayList<>(IMPORTS);
        names.addAll(CLASHES);
        exportedPackages.forEach(name -> names.add(name + ".*"));
        imports = names.stream().map(name -> "import " + name + ";").collect(joining(" "));
    }

    /** Returns the compiler's errors, for the first form in which the block parses. */
    List<String> errorsIn(Snippet snippet) throws IOException {
        if (MODULE.matcher(snippet.code()).find()) {
            return errors("module-info", snippet.code(), false);
        }
        String ownHeader = HEADER.matcher(snippet.code())
                .results()
                .map(line -> line.group().strip())
                .collect(joining(" "));
        String header = ownHeader + imports;
        String body = HEADER.matcher(snippet.code()).replaceAll("");
        Matcher publicType = PUBLIC_TYPE.matcher(body);
        if (publicType.find()
                && errors(publicType.group(1), header + body, false).isEmpty()) {
            return errors(publicType.group(1), header + body, true);
        }
        String opening = header + "class Given {" + fields(snippet.given()) + "} class Snippet extends Given {";
        String statements = opening + "void run() throws Throwable {" + body + "\n}}";
        String members = opening + body + "\n}";
        boolean asMembers = !errors("Snippet", statements, false).isEmpty()
                && errors("Snippet", members, false).isEmpty();
        return errors("Snippet", asMembers ? members : statements, true);
    }

    private static String fields(String given) {
        Map<String, String> byName = new LinkedHashMap<>();
        for (String declaration : (USUAL_VARIABLES + ";" + given).split(";", -1)) {
            if (!declaration.isBlank()) {
                byName.put(declaration.strip().replaceFirst(".* ", ""), "static " + declaration + ";");
            }
        }
        return String.join(" ", byName.values());
    }

    private List<String> errors(String className, String source, boolean analyze) throws IOException {
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create("snippet:///" + className + ".java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }
                };
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-classpath", System.getProperty("java.class.path"));
        JavacTask task = (JavacTask) compiler.getTask(null, files, found, options, null, List.of(file));
        if (analyze) {
            task.analyze();
        } else {
            task.parse();
        }
        return found.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT).replaceAll("\\s+", " "))
                .toList();
    }
}
