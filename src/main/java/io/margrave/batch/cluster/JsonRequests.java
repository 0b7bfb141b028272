package io.margrave.batch.cluster;

import java.io.ByteArrayOutputStream;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.support.converter.MessageConversionException;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A request as a message: {@code {"format":1,"step":"value","step_execution":42}}. It never names a class. */
final class JsonRequests implements MessageConverter {
    private static final int FORMAT = 1;

    private final JsonFactory json = new JsonFactory();

    @Override
    public Message toMessage(Object payload, MessageProperties properties) {
        StepExecutionRequest request = (StepExecutionRequest) payload;
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (JsonGenerator out = json.createGenerator(ObjectWriteContext.empty(), body)) {
            out.writeStartObject()
                    .writeNumberProperty("format", FORMAT)
                    .writeStringProperty("step", request.getStepName())
                    .writeNumberProperty("step_execution", request.getStepExecutionId())
                    .writeEndObject();
        }
        properties.setContentType(MessageProperties.CONTENT_TYPE_JSON);
        return new Message(body.toByteArray(), properties);
    }

    /** Spring AMQP logs and drops a message that this refuses, so that it cannot come round for ever. */
    @Override
    public StepExecutionRequest fromMessage(Message message) {
        int format = 0;
        String step = null;
        long execution = -1;
        try (JsonParser in = json.createParser(ObjectReadContext.empty(), message.getBody())) {
            in.nextToken();
            for (String key = in.nextName(); key != null; key = in.nextName()) {
                in.nextToken();
                switch (key) {
                    case "format" -> format = in.getIntValue();
                    case "step" -> step = in.getString();
                    case "step_execution" -> execution = in.getLongValue();
                    default -> in.skipChildren();
                }
            }
        } catch (JacksonException e) {
            throw new MessageConversionException("The message is not a request for a partition.", e);
        }
        if (format != FORMAT || step == null || execution < 0) {
            throw new MessageConversionException("The message is not a request of format " + FORMAT + ".");
        }
        return new StepExecutionRequest(step, execution);
    }
}
