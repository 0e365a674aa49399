package dev.mirante.cli.commands;

import dev.mirante.cli.console.Console;
import dev.mirante.cli.console.Json;
import dev.mirante.cli.console.Status;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.plugin.Plugin;
import dev.mirante.core.plugin.Plugins;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the plugins, from their own declarations. */
@Command(name = "plugins", description = "List every camera, projection, stage, format and backend.")
final class PluginsCommand extends Subcommand {
    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    int run() {
        List<Plugin> plugins = Plugins.discover(engineOptions().pluginFolders()).all();
        if (json) {
            console()
                    .result(Json.text(plugins.stream().map(PluginsCommand::json).toList()));
        } else {
            printTable(plugins);
        }
        return Status.DONE;
    }

    private void printTable(List<Plugin> plugins) {
        String kind = "";
        for (Plugin plugin : plugins) {
            if (!Plugins.kindOf(plugin).equals(kind)) {
                console().result((kind.isEmpty() ? "" : "\n") + Plugins.kindOf(plugin) + "s");
                kind = Plugins.kindOf(plugin);
            }
            printRow("  " + plugin.name(), plugin.description());
            for (Parameter<?> parameter : plugin.parameters()) {
                String fallback = parameter
                        .defaultText()
                        .map(text -> " (default " + text + ")")
                        .orElse("");
                printRow("      " + parameter.name() + "=" + parameter.type(), parameter.description() + fallback);
            }
        }
    }

    private void printRow(String subject, String description) {
        console().result(String.format(Locale.ROOT, "%-30s  %s", subject, Console.oneLine(description)));
    }

    private static Json json(Plugin plugin) {
        return Json.object()
                .put("kind", Plugins.kindOf(plugin))
                .put("name", plugin.name())
                .put("description", plugin.description())
                .put(
                        "parameters",
                        plugin.parameters().stream().map(PluginsCommand::json).toList());
    }

    private static Json json(Parameter<?> parameter) {
        return Json.object()
                .put("name", parameter.name())
                .put("type", parameter.type())
                .put("default", parameter.defaultText())
                .put("description", parameter.description());
    }
}
