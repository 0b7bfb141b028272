package io.margrave.batch.repository;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.springframework.batch.core.repository.ExecutionContextSerializer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Stores execution contexts as flat JSON. The default is Java serialization, which a shared database must not hold. */
final class JsonContexts implements ExecutionContextSerializer {
    private final JsonFactory json = new JsonFactory();

    @Override
    public void serialize(Map<String, Object> context, OutputStream out) {
        try (JsonGenerator generator = json.createGenerator(ObjectWriteContext.empty(), out)) {
            generator.writeStartObject();
            context.forEach((key, value) -> {
                if (value instanceof Long number) {
                    generator.writeNumberProperty(key, number);
                } else if (value instanceof Boolean flag) {
                    generator.writeBooleanProperty(key, flag);
                } else {
                    generator.writeStringProperty(key, (String) value);
                }
            });
            generator.writeEndObject();
        }
    }

    @Override
    public Map<String, Object> deserialize(InputStream in) {
        Map<String, Object> context = new HashMap<>();
        try (JsonParser parser = json.createParser(ObjectReadContext.empty(), in)) {
            parser.nextToken();
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                Object value =
                        switch (parser.nextToken()) {
                            case VALUE_NUMBER_INT -> parser.getLongValue();
                            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                            default -> parser.getString();
                        };
                context.put(key, value);
            }
        }
        return context;
    }
}
