package dev.mirante.benchmarks;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A benchmark method with one value for each of its parameters.
 *
 * @param name {@code module.Class.method}
 */
record Case(String name, Map<String, String> parameters) {
    private static final String ROOT = Case.class.getPackageName() + ".";

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (BenchmarkListEntry entry : BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT), List.of())) {
            List<Case> variants = List.of(new Case(entry.getUsername().substring(ROOT.length()), Map.of()));
            for (Map.Entry<String, String[]> parameter :
                    entry.getParams().orElse(Map.of()).entrySet()) {
                variants = variants.stream()
                        .flatMap(base -> Arrays.stream(parameter.getValue()).map(v -> base.with(parameter.getKey(), v)))
                        .toList();
            }
            cases.addAll(variants);
        }
        return cases;
    }

    private Case with(String parameter, String value) {
        Map<String, String> more = new LinkedHashMap<>(parameters);
        more.put(parameter, value);
        return new Case(name, more);
    }

    String module() {
        return name.substring(0, name.indexOf('.'));
    }

    String type() {
        return name.substring(0, name.lastIndexOf('.'));
    }

    String method() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Returns the class's name without the module and the word Benchmark, and the method's. */
    String title() {
        return type().substring(module().length() + 1).replace("Benchmark", "") + " " + method();
    }

    String values() {
        return String.join(", ", parameters.values());
    }

    /** Returns the pattern by which JMH finds this method alone. */
    String pattern() {
        return "^" + Pattern.quote(ROOT + name) + "$";
    }

    List<Case> peers() {
        try {
            for (Method method : Class.forName(ROOT + type(), false, Case.class.getClassLoader())
                    .getMethods()) {
                Against against = method.getAnnotation(Against.class);
                if (against != null && method.getName().equals(method())) {
                    return Arrays.stream(against.value())
                            .map(peer -> new Case(peer.contains(".") ? peer : type() + "." + peer, parameters))
                            .toList();
                }
            }
            return List.of();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
