package io.margrave.batch.repository;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** Sends the libraries' logging to a file while it is open. At other times nothing is logged: see {@link Silence}. */
public final class RunLog implements AutoCloseable {
    private final Logger root;
    private final FileAppender<ILoggingEvent> appender = new FileAppender<>();

    private RunLog(Path file) {
        root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        appender.setContext(root.getLoggerContext());
        appender.setName(file.toString());
        appender.setFile(file.toString());
        appender.setEncoder(new Lines());
        appender.start();
        root.addAppender(appender);
    }

    /** Appends to the file. */
    public static RunLog open(Path file) {
        return new RunLog(file);
    }

    @Override
    public void close() {
        root.detachAppender(appender);
        appender.stop();
    }

    /** Found by Logback as a service. It replaces the default, which logs everything to the terminal. */
    public static final class Silence extends ContextAwareBase implements Configurator {
        @Override
        public ExecutionStatus configure(LoggerContext loggers) {
            loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
            loggers.getLogger("org.apache.parquet").setLevel(Level.WARN);
            return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
        }
    }

    /** Logback's pattern encoder loads some sixty classes at each start to do this. */
    private static final class Lines extends EncoderBase<ILoggingEvent> {
        @Override
        public byte[] encode(ILoggingEvent event) {
            String logger = event.getLoggerName();
            String trace =
                    event.getThrowableProxy() == null ? "" : ThrowableProxyUtil.asString(event.getThrowableProxy());
            return (event.getInstant() + " " + event.getLevel() + " [" + event.getThreadName() + "] "
                            + logger.substring(logger.lastIndexOf('.') + 1) + ": " + event.getFormattedMessage()
                            + System.lineSeparator() + trace)
                    .getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public byte[] headerBytes() {
            return new byte[0];
        }

        @Override
        public byte[] footerBytes() {
            return new byte[0];
        }
    }
}
