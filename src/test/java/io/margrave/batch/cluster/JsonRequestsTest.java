package io.margrave.batch.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.support.converter.MessageConversionException;
import org.springframework.batch.integration.partition.StepExecutionRequest;

class JsonRequestsTest {
    private final JsonRequests requests = new JsonRequests();

    @Test
    void aRequestIsPlainJson() {
        Message message = requests.toMessage(new StepExecutionRequest("value", 42), new MessageProperties());

        assertThat(new String(message.getBody(), UTF_8))
                .isEqualTo("{\"format\":1,\"step\":\"value\",\"step_execution\":42}");
        assertThat(requests.fromMessage(message).getStepExecutionId()).isEqualTo(42);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hello", "[1]", "{\"format\":2,\"step\":\"value\",\"step_execution\":42}"})
    void anythingElseIsRefused(String body) {
        assertThatThrownBy(() -> requests.fromMessage(new Message(body.getBytes(UTF_8))))
                .isInstanceOf(MessageConversionException.class);
    }
}
