import org.jspecify.annotations.NullMarked;

/** The {@code mirante} command. It exports nothing; backends and formats come to it as plugins. */
@NullMarked
module dev.mirante.cli {
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires com.fasterxml.jackson.core;
    requires dev.mirante.capture;
    requires dev.mirante.core;
    requires dev.mirante.effects;
    requires dev.mirante.explain;
    requires info.picocli;
    requires java.desktop;
    requires jdk.management;
    requires org.slf4j;
    requires static org.jspecify;

    opens dev.mirante.cli.commands to
            info.picocli;
    opens dev.mirante.cli.flags to
            info.picocli;

    provides ch.qos.logback.classic.spi.Configurator with
            dev.mirante.cli.console.Logging;
}
