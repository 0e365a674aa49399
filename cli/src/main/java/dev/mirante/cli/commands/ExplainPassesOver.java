package dev.mirante.cli.commands;

import dev.mirante.cli.flags.LookFlags;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lets {@code explain} take any saved view, by accepting and ignoring the flags of the look. They are
 * read from the class that declares them, so that no list has to be kept in step.
 */
final class ExplainPassesOver implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
        CommandSpec.forAnnotatedObject(new LookFlags()).options().stream()
                .filter(flag -> spec.findOption(flag.longestName()) == null)
                .forEach(flag -> spec.addOption(OptionSpec.builder(flag.names())
                        .type(flag.typeInfo().isBoolean() ? boolean.class : String.class)
                        .arity(flag.arity())
                        .negatable(flag.negatable())
                        .hidden(true)
                        .build()));
        return spec;
    }
}
