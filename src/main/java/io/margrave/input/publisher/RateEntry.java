package io.margrave.input.publisher;

import io.margrave.basics.UnusableInput;
import io.margrave.input.table.Document;
import io.margrave.input.xml.Element;
import io.margrave.input.xml.Xml;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** A row of a table, or an innermost JSON object or XML element with the fields of those around it. */
final class RateEntry {
    /** The XML elements that hold a list of rates, and those that hold one rate. */
    private static final Set<String> LISTS = Set.of("kurzy", "Series", "ExchangeRatesTable", "ExchangeRatesSeries");

    private static final Set<String> RATES = Set.of("radek", "Cube", "Obs", "Rate");

    private final Map<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final @Nullable RateEntry outer;
    private final long line;

    private RateEntry(@Nullable RateEntry outer, long line) {
        this.outer = outer;
        this.line = line;
    }

    long line() {
        return line;
    }

    boolean has(String name) {
        return fields.containsKey(name) || (outer != null && outer.has(name));
    }

    String orBlank(String name) {
        return fields.getOrDefault(name, outer == null ? "" : outer.orBlank(name));
    }

    String get(String name) {
        if (!has(name)) {
            throw PublishedValues.damaged("An entry has no " + name + ".");
        }
        return orBlank(name);
    }

    static void forEach(Document document, RateSink rates, Consumer<RateEntry> reader) {
        Consumer<RateEntry> guarded = entry -> rates.at(entry.line, () -> reader.accept(entry));
        List<String> header = Lines.cells(document, 0);
        if (!header.isEmpty()) {
            Lines.read(document, 1, rates, row -> {
                RateEntry entry = new RateEntry(null, row.number());
                List<String> cells = Lines.under(header, row);
                IntStream.range(0, header.size()).forEach(i -> entry.fields.putIfAbsent(header.get(i), cells.get(i)));
                reader.accept(entry);
            });
        } else if (document.head().startsWith("<")) {
            Xml.forEach(
                    document,
                    element -> LISTS.contains(element.name())
                            || !element.attribute("time").isEmpty(),
                    list -> readXml(list, null, guarded));
        } else {
            readJson(document, guarded);
        }
    }

    private static void readXml(Element element, @Nullable RateEntry outer, Consumer<RateEntry> reader) {
        RateEntry entry = new RateEntry(outer, element.line());
        entry.fields.putAll(element.attributes());
        for (Element child : element.children()) {
            // Generic SDMX has elements where the structure-specific form has attributes.
            switch (child.name()) {
                case "SeriesKey" ->
                    child.children().forEach(key -> entry.fields.put(key.attribute("id"), key.attribute("value")));
                case "ObsDimension" -> entry.fields.put("TIME_PERIOD", child.attribute("value"));
                case "ObsValue" -> entry.fields.put("OBS_VALUE", child.attribute("value"));
                default -> {
                    if (!child.text().isEmpty()) {
                        entry.fields.put(child.name(), child.text());
                    }
                }
            }
        }
        if (outer != null && RATES.contains(element.name())) {
            reader.accept(entry);
        } else {
            element.children().forEach(child -> readXml(child, entry, reader));
        }
    }

    private static void readJson(Document document, Consumer<RateEntry> reader) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), document.reader())) {
            RateEntry open = null;
            RateEntry latest = null;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    open = new RateEntry(open, parser.currentLocation().getLineNr());
                    latest = open;
                } else if (open != null && token == JsonToken.END_OBJECT) {
                    if (open.equals(latest)
                            && open.outer != null
                            && !String.join("", open.fields.values()).isEmpty()) {
                        reader.accept(open);
                    }
                    open = open.outer;
                } else if (open != null && token.isScalarValue() && parser.currentName() != null) {
                    open.fields.put(parser.currentName(), token == JsonToken.VALUE_NULL ? "" : parser.getString());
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
}
