package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.xml.Xml;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Files with one entry for each rate, whose fields have names. The names tell whose rate it is. */
record NamedFields(Document document) implements PublisherLayout {
    private static final Pattern JSON_START = Pattern.compile(
            "\\{\\s*\"(rates\"\\s*:\\s*\\[|pribs\"|czeoniaDaily\"|refRates\")|(?s:[\\[{].{0,400}/NBP/)");
    private static final List<String> XML_MARKS =
            List.of("<kurzy", "ecb.int/vocabulary/2002-08-01/eurofxref", "/NBP/", "sdmx.org/resources/sdmxml");
    private static final List<String> SDMX_DIMENSIONS =
            List.of("FREQ", "BENCHMARK_ITEM", "DATA_TYPE_EST", "CURRENCY", "CURRENCY_DENOM", "EXR_TYPE", "EXR_SUFFIX");
    private static final Map<String, String> NEW_YORK_FED = Map.of("SOFR", "USD-SOFR", "EFFR", "USD-FED-FUND");

    @Override
    public boolean recognises() {
        List<String> header = Lines.cells(document, 0);
        return JSON_START.matcher(document.head()).lookingAt()
                || XML_MARKS.stream().anyMatch(mark -> Xml.mentions(document, mark))
                || (header.containsAll(List.of("FREQ", "TIME_PERIOD", "OBS_VALUE"))
                        && (header.contains("CURRENCY_DENOM")
                                || header.contains("BENCHMARK_ITEM")
                                || !document.hasOurHeader()))
                || (Lines.is(header, 0, "Effective Date")
                        && Lines.is(header, 1, "Rate Type")
                        && Lines.is(header, 2, "Rate (%)"));
    }

    @Override
    public void read(RateSink rates) {
        RateEntry.forEach(document, rates, entry -> read(entry, rates));
    }

    private static void read(RateEntry entry, RateSink rates) {
        long line = entry.line();
        if (entry.has("validFor")) {
            readCnbReply(entry, rates);
        } else if (entry.has("kod")) {
            LocalDate date = rates.date(entry.get("datum"));
            rates.exchangeRate(
                    line, "CNB", date, entry.get("mnozstvi"), entry.get("kod"), "CZK", entry.orBlank("kurz"));
        } else if (entry.has("time")) {
            rates.perEuro(line, rates.date(entry.get("time")), entry.get("currency"), entry.orBlank("rate"));
        } else if (entry.has("TIME_PERIOD")) {
            readSdmx(entry, rates);
        } else if (entry.has("Rate Type")) {
            readNewYorkFed(
                    entry,
                    entry.get("Rate Type"),
                    rates.dateMonthFirst(entry.get("Effective Date")),
                    "Rate (%)",
                    rates);
        } else if (entry.has("effectiveDate") && entry.has("type")) {
            readNewYorkFed(entry, entry.get("type"), rates.date(entry.get("effectiveDate")), "percentRate", rates);
        } else if (entry.has("effectiveDate") && entry.has("mid")) {
            rates.exchangeRate(
                    line,
                    "NBP",
                    rates.date(entry.get("effectiveDate")),
                    "1",
                    entry.get("code"),
                    "PLN",
                    entry.get("mid"));
        } else if (entry.has("bid")) {
            rates.passOver("buying and selling rates, and no mid");
        } else {
            throw PublishedValues.damaged("An entry is not a dated exchange rate or fixing.");
        }
    }

    private static void readCnbReply(RateEntry entry, RateSink rates) {
        LocalDate date = rates.date(entry.get("validFor"));
        if (entry.has("currencyCode")) {
            rates.exchangeRate(
                    entry.line(),
                    "CNB",
                    date,
                    entry.get("amount"),
                    entry.get("currencyCode"),
                    "CZK",
                    entry.get("rate"));
        } else if (entry.has("period")) {
            rates.pribor(entry.line(), entry.get("period"), date, entry.get("pribor"));
        } else if (entry.has("volumeInCZKmio")) {
            rates.fixing(entry.line(), "CZK-CZEONIA", date, entry.get("rate"));
        } else {
            throw PublishedValues.damaged("The entry for " + date + " is not an exchange rate, PRIBOR or CZEONIA.");
        }
    }

    private static void readNewYorkFed(RateEntry entry, String type, LocalDate date, String rateField, RateSink rates) {
        String index = NEW_YORK_FED.get(type);
        if (index != null) {
            rates.fixing(entry.line(), index, date, entry.get(rateField));
        } else {
            rates.passOver(type.equals("SOFRAI") ? SeriesNames.SOFR_INDEX : type + ", which is not an index here");
        }
    }

    /** The ECB's key for a series, less its data set, is like {@code D.USD.EUR.SP00.A}. */
    private static void readSdmx(RateEntry entry, RateSink rates) {
        String key = SDMX_DIMENSIONS.stream()
                .map(entry::orBlank)
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining("."));
        if (SeriesNames.ESTR_KEY.equals("EST." + key)) {
            rates.fixing(entry.line(), "EUR-ESTR", rates.date(entry.get("TIME_PERIOD")), entry.orBlank("OBS_VALUE"));
        } else if (key.startsWith("D.") && key.startsWith(".EUR.SP00.A", 5)) {
            rates.perEuro(
                    entry.line(),
                    rates.date(entry.get("TIME_PERIOD")),
                    key.substring(2, 5),
                    entry.orBlank("OBS_VALUE"));
        } else {
            rates.passOver("the series " + key + ", which is neither €STR nor a daily reference rate of the ECB");
        }
    }
}
