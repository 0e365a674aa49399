package dev.mirante.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.jspecify.annotations.Nullable;

/**
 * Sends the libraries' log to the console: warnings and errors, and with {@code --verbose} Mirante's own details too.
 * Logback starts only when a library asks for a logger, and is set up in code, since reading XML would slow that.
 */
public final class Logging extends ContextAwareBase implements Configurator {
    private static volatile @Nullable Console console;
    private static volatile @Nullable Logger ownLogger;

    /** Creates the configurator; Logback finds it as a service. */
    public Logging() {}

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        Appender appender = new Appender();
        appender.setContext(loggers);
        appender.start();
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.WARN);
        root.addAppender(appender);
        adopt(loggers.getLogger("dev.mirante"));
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    public static void sendTo(Console target) {
        console = target;
        Logger logger = ownLogger;
        if (logger != null) {
            adopt(logger);
        }
    }

    private static void adopt(Logger logger) {
        ownLogger = logger;
        Console target = console;
        logger.setLevel(target != null && target.isVerbose() ? Level.DEBUG : Level.WARN);
    }

    private static final class Appender extends AppenderBase<ILoggingEvent> {
        @Override
        protected void append(ILoggingEvent event) {
            Console target = console;
            if (target == null) {
                return;
            }
            String text = event.getFormattedMessage();
            Throwable cause = event.getThrowableProxy() instanceof ThrowableProxy proxy ? proxy.getThrowable() : null;
            if (Level.WARN.equals(event.getLevel())) {
                target.warning(text);
            } else {
                target.message(text);
            }
            if (cause != null) {
                target.trace(cause);
            }
        }
    }
}
