package io.margrave.batch.cluster;

import com.rabbitmq.client.ConnectionFactory;
import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.Cluster;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.GeneralSecurityException;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.springframework.amqp.AmqpException;
import org.springframework.amqp.core.MessageDeliveryMode;
import org.springframework.amqp.core.Queue;
import org.springframework.amqp.core.QueueInformation;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.core.RabbitAdmin;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.amqp.rabbit.listener.SimpleMessageListenerContainer;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.integration.amqp.dsl.Amqp;
import org.springframework.integration.channel.DirectChannel;
import org.springframework.integration.config.EnableIntegration;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.integration.dsl.IntegrationFlow;
import org.springframework.integration.dsl.context.IntegrationFlowContext;

/**
 * A job's queue. A request stays in it, through a restart of the broker too, until a worker has dealt with it. If that
 * worker dies or stops answering, the broker gives the request to another.
 */
public final class Broker implements AutoCloseable {
    private static final int LONGEST_HEARTBEAT_SECONDS = 10;
    private static final int RECONNECT_MILLIS = 1000;
    private static final String NO_HEADERS = "!*";

    @Configuration(proxyBeanMethods = false)
    @EnableIntegration
    static class Integration {}

    private final String queue;
    private final CachingConnectionFactory connections;
    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();

    private Broker(Cluster cluster) {
        queue = cluster.queue();
        connections = new CachingConnectionFactory(client(cluster));
        context.register(Integration.class);
        context.registerBean(CachingConnectionFactory.class, () -> connections);
        // With these two the queue is declared again after every reconnection.
        context.registerBean(Queue.class, () -> new Queue(queue, true));
        RabbitAdmin admin = new RabbitAdmin(connections);
        // A queue that exists is used as it is. The broker refuses to declare it again as another type.
        admin.setIgnoreDeclarationExceptions(true);
        context.registerBean(RabbitAdmin.class, () -> admin);
        context.refresh();
    }

    public static Broker connect(Cluster cluster) throws IOException {
        Broker broker = new Broker(cluster);
        try {
            if (broker.context.getBean(RabbitAdmin.class).getQueueInfo(broker.queue) == null) {
                throw new AmqpException(
                        "it has no queue " + broker.queue + ", and would not declare it. Create it there.");
            }
            return broker;
        } catch (AmqpException e) {
            broker.close();
            throw new IOException("The broker could not be used: "
                    + NestedExceptionUtils.getMostSpecificCause(e).getMessage());
        }
    }

    private static ConnectionFactory client(Cluster cluster) {
        ConnectionFactory client = new ConnectionFactory();
        try {
            // Strictly, since the client takes a URI whose host it cannot parse to mean localhost.
            URI uri = new URI(cluster.broker().reveal()).parseServerAuthority();
            if (uri.getHost() == null || uri.getScheme() == null) {
                throw new IllegalArgumentException();
            }
            if (uri.getScheme().equalsIgnoreCase("amqps")) {
                client.useSslProtocol(SSLContext.getDefault());
                client.enableHostnameVerification();
            }
            client.setUri(uri);
            if (client.getVirtualHost().isEmpty()) {
                // To the client a final slash names the virtual host "", and not the usual one.
                client.setVirtualHost(ConnectionFactory.DEFAULT_VHOST);
            }
        } catch (URISyntaxException | GeneralSecurityException | IllegalArgumentException quotesThePassword) {
            throw new UnusableInput(Problem.inFile(
                    "The job file",
                    RunCode.BAD_JOB,
                    "'broker' must look like amqp://user:password@host:5672/vhost. Percent-encode any special"
                            + " character in the password."));
        }
        client.setAutomaticRecoveryEnabled(false);
        // The broker gives up a silent worker after a few of these, which must be well before the manager does.
        client.setRequestedHeartbeat(Math.max(1, Math.min(LONGEST_HEARTBEAT_SECONDS, cluster.timeoutSeconds() / 10)));
        return client;
    }

    /** For the manager. A request is on the broker's disk by the time that sending it returns. */
    public MessagingTemplate requests() {
        RabbitTemplate template = new RabbitTemplate(connections);
        template.setMessageConverter(new JsonRequests());
        template.setChannelTransacted(true);
        DirectChannel channel = new DirectChannel();
        register(IntegrationFlow.from(channel)
                .handle(Amqp.outboundAdapter(template)
                        .routingKey(queue)
                        .mappedRequestHeaders(NO_HEADERS)
                        .defaultDeliveryMode(MessageDeliveryMode.PERSISTENT))
                .get());
        return new MessagingTemplate(channel);
    }

    /** For a worker. A request for which {@code worker} throws goes back to the queue. */
    public void listen(int threads, Consumer<StepExecutionRequest> worker) {
        SimpleMessageListenerContainer container = new SimpleMessageListenerContainer(connections);
        container.setQueueNames(queue);
        container.setConcurrentConsumers(threads);
        container.setPrefetchCount(1);
        container.setRecoveryInterval(RECONNECT_MILLIS);
        container.setMissingQueuesFatal(false);
        register(IntegrationFlow.from(Amqp.inboundAdapter(container)
                        .messageConverter(new JsonRequests())
                        .mappedRequestHeaders(NO_HEADERS))
                .handle(message -> worker.accept((StepExecutionRequest) message.getPayload()))
                .get());
    }

    /** False also while the broker is away. */
    public boolean hasWorkers() {
        try {
            QueueInformation information = context.getBean(RabbitAdmin.class).getQueueInfo(queue);
            return information != null && information.getConsumerCount() > 0;
        } catch (AmqpException away) {
            return false;
        }
    }

    private void register(IntegrationFlow flow) {
        context.getBean(IntegrationFlowContext.class).registration(flow).register();
    }

    @Override
    public void close() {
        context.close();
    }
}
