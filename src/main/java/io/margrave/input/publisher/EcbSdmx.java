package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.xml.Element;
import io.margrave.input.xml.Xml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Series from the ECB's data service, as SDMX CSV or XML. It knows the daily reference rates, and €STR. */
final class EcbSdmx implements PublisherLayout {
    private static final String TIME = "TIME_PERIOD";
    private static final String VALUE = "OBS_VALUE";

    private static final List<String> DIMENSIONS =
            List.of("FREQ", "BENCHMARK_ITEM", "DATA_TYPE_EST", "CURRENCY", "CURRENCY_DENOM", "EXR_TYPE", "EXR_SUFFIX");

    @Override
    public boolean recognises(Document document) {
        return Xml.mentions(document, "sdmx.org/resources/sdmxml")
                || Lines.cells(document, 0).containsAll(List.of("FREQ", TIME, VALUE));
    }

    @Override
    public void read(Document document, Rates rates) {
        List<String> header = Lines.cells(document, 0);
        if (header.isEmpty()) {
            Xml.forEach(document, element -> element.name().equals("Series"), series -> readSeries(series, rates));
            return;
        }
        Lines.readTable(document, rates, (cells, line) -> {
            UnaryOperator<String> cell = name -> header.contains(name) ? cells.get(header.indexOf(name)) : "";
            observation(rates, line, key(cell), cell.apply(TIME), cell.apply(VALUE));
        });
    }

    /** The generic form has elements where the structure-specific one has attributes. */
    private static void readSeries(Element series, Rates rates) {
        Map<String, String> generic = new HashMap<>();
        for (Element key : series.children("SeriesKey")) {
            key.children("Value").forEach(value -> generic.put(value.attribute("id"), value.attribute("value")));
        }
        String key = key(name -> generic.getOrDefault(name, series.attribute(name)));
        for (Element obs : series.children("Obs")) {
            rates.at(
                    obs.line(),
                    () -> observation(
                            rates, obs.line(), key, part(obs, "ObsDimension", TIME), part(obs, "ObsValue", VALUE)));
        }
    }

    private static String part(Element obs, String child, String attribute) {
        List<Element> generic = obs.children(child);
        return generic.isEmpty() ? obs.attribute(attribute) : generic.get(0).attribute("value");
    }

    /** The series' key without its data set: {@code D.USD.EUR.SP00.A}. */
    private static String key(UnaryOperator<String> dimension) {
        return DIMENSIONS.stream()
                .map(dimension)
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining("."));
    }

    private static void observation(Rates rates, long line, String key, String time, String value) {
        if (EcbShortTermRate.SERIES.equals("EST." + key)) {
            rates.fixing(line, "EUR-ESTR", rates.date(time), value);
        } else if (key.startsWith("D.") && key.startsWith(".EUR.SP00.A", 5)) {
            EcbCsvRates.exchangeRate(rates, line, rates.date(time), key.substring(2, 5), value);
        } else {
            rates.passOver("the series " + key + ", which is neither €STR nor a daily reference rate");
        }
    }
}
