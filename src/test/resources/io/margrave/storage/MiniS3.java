import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.net.URI;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStore;
import org.jclouds.blobstore.BlobStoreContext;
import org.slf4j.LoggerFactory;

/** S3 in memory, with the bucket "bank". Prints a line for each request, and stops when its standard input closes. */
public class MiniS3 {
    public static void main(String[] args) throws Exception {
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.WARN);
        AppenderBase<ILoggingEvent> requests = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                if (event.getMessage().startsWith("request: ")) {
                    System.out.println("request " + event.getArgumentArray()[0]);
                }
            }
        };
        requests.start();
        Logger handler = (Logger) LoggerFactory.getLogger("org.gaul.s3proxy.S3ProxyHandler");
        handler.setLevel(Level.DEBUG);
        handler.setAdditive(false);
        handler.addAppender(requests);

        BlobStore store = ContextBuilder.newBuilder("transient").build(BlobStoreContext.class).getBlobStore();
        store.createContainerInLocation(null, "bank");
        S3Proxy.builder()
                .blobStore(store)
                .endpoint(URI.create(args[0]))
                .awsAuthentication(AuthenticationType.AWS_V2_OR_V4, "made-up", "made-up")
                .ignoreUnknownHeaders(true)
                .build()
                .start();
        System.out.println("Serving");
        System.in.readAllBytes();
        System.exit(0);
    }
}
