package io.margrave.batch.repository;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.classic.util.DefaultJoranConfigurator;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.encoder.EncoderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.job.LogFormat;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Sends the libraries' logging to a file while it is open, if the process is Margrave's own. In another program's
 * process it does nothing, and the logging is that program's.
 */
public final class RunLog implements AutoCloseable {
    private static final String OWN_PROCESS = "margrave.own-process";

    private @Nullable FileAppender<ILoggingEvent> appender;

    private RunLog() {}

    /** Call it before anything logs. Nothing is then logged, except to an open file. */
    public static void claimProcess() {
        System.setProperty(OWN_PROCESS, "true");
    }

    /** Appends to the file. */
    public static RunLog open(Path file, JobFile job) {
        RunLog log = new RunLog();
        Logger root = root();
        if (root != null) {
            log.appender = new FileAppender<>();
            log.appender.setContext(root.getLoggerContext());
            log.appender.setName(file.toString());
            log.appender.setFile(file.toString());
            log.appender.setEncoder(new Lines(job.get(JobKeys.LOG_FORMAT)));
            log.appender.start();
            root.addAppender(log.appender);
        }
        return log;
    }

    private static @Nullable Logger root() {
        return LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root
                        && Boolean.getBoolean(OWN_PROCESS)
                ? root
                : null;
    }

    @Override
    public void close() {
        if (appender != null) {
            Objects.requireNonNull(root()).detachAppender(appender);
            appender.stop();
        }
    }

    /**
     * Found by Logback as a service. A host's configuration is left as it is. A host without one gets Logback's default,
     * which prints everything, less the chatter of the libraries that a run starts.
     */
    @ConfiguratorRank(ConfiguratorRank.FALLBACK)
    public static final class Defaults extends ContextAwareBase implements Configurator {
        @Override
        public ExecutionStatus configure(LoggerContext loggers) {
            if (Boolean.getBoolean(OWN_PROCESS)) {
                loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
                loggers.getLogger("org.apache.parquet").setLevel(Level.WARN);
                return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
            }
            Configurator hosts = new DefaultJoranConfigurator();
            hosts.setContext(loggers);
            ExecutionStatus status = hosts.configure(loggers);
            if (status != ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY) {
                List.of("org.springframework", "org.apache.parquet", "org.apache.hadoop", "com.zaxxer", "com.opengamma")
                        .forEach(name -> loggers.getLogger(name).setLevel(Level.WARN));
                // These log a failure that the caller is told of anyway.
                List.of("org.springframework.batch", "io.margrave.batch")
                        .forEach(name -> loggers.getLogger(name).setLevel(Level.OFF));
            }
            return status;
        }
    }

    /** Logback's pattern encoder loads some sixty classes at each start to do this. */
    private static final class Lines extends EncoderBase<ILoggingEvent> {
        private final LogFormat format;

        Lines(LogFormat format) {
            this.format = format;
        }

        @Override
        public byte[] encode(ILoggingEvent event) {
            String trace =
                    event.getThrowableProxy() == null ? null : ThrowableProxyUtil.asString(event.getThrowableProxy());
            return (format == LogFormat.JSON ? json(event, trace) : text(event, trace))
                    .getBytes(StandardCharsets.UTF_8);
        }

        private static String text(ILoggingEvent event, @Nullable String trace) {
            String logger = event.getLoggerName();
            return event.getInstant() + " " + event.getLevel() + " [" + event.getThreadName() + "] "
                    + logger.substring(logger.lastIndexOf('.') + 1) + ": " + event.getFormattedMessage()
                    + System.lineSeparator() + Objects.requireNonNullElse(trace, "");
        }

        private static String json(ILoggingEvent event, @Nullable String trace) {
            StringWriter line = new StringWriter();
            try (JsonGenerator out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), line)) {
                out.writeStartObject()
                        .writeStringProperty("time", event.getInstant().toString())
                        .writeStringProperty("level", event.getLevel().toString())
                        .writeStringProperty("thread", event.getThreadName())
                        .writeStringProperty("logger", event.getLoggerName())
                        .writeStringProperty("message", event.getFormattedMessage())
                        .writeStringProperty("stack_trace", trace)
                        .writeEndObject();
            }
            return line + "\n";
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
