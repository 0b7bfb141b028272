package io.margrave.input.publisher;

import io.margrave.basics.UnusableInput;
import io.margrave.input.table.Document;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** Reads a JSON object whose members are flat objects, or arrays of them. */
final class Json {

    private Json() {}

    /** Gives each inner object's fields as they are written, null as empty, with the line on which it ends. */
    static void forEachInnerObject(Document document, ObjLongConsumer<Map<String, String>> consumer) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), document.reader())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT
                        && !parser.streamReadContext().getParent().inRoot()) {
                    consumer.accept(fields(parser), parser.currentLocation().getLineNr());
                }
            }
        } catch (JacksonException malformed) {
            long line = malformed.getLocation() == null
                    ? 0
                    : Math.max(0, malformed.getLocation().getLineNr());
            throw new UnusableInput(PublishedValues.damaged("The JSON is damaged or cut off.")
                    .at(document.file().name(), line));
        }
    }

    private static Map<String, String> fields(JsonParser parser) {
        Map<String, String> fields = new HashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            fields.put(name, parser.nextToken() == JsonToken.VALUE_NULL ? "" : parser.getString());
            parser.skipChildren();
        }
        return fields;
    }
}
