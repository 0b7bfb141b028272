package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.xml.Element;
import io.margrave.input.xml.Xml;
import java.time.LocalDate;

/** The ECB's reference rates as XML: a Cube for each day, and in it one for each currency. */
final class EcbXmlRates implements PublisherLayout {

    @Override
    public boolean recognises(Document document) {
        return Xml.mentions(document, "ecb.int/vocabulary/2002-08-01/eurofxref");
    }

    @Override
    public void read(Document document, Rates rates) {
        Xml.forEach(
                document,
                cube -> !cube.attribute("time").isEmpty(),
                day -> rates.at(day.line(), () -> {
                    LocalDate date = rates.date(day.attribute("time"));
                    for (Element cube : day.children("Cube")) {
                        EcbCsvRates.exchangeRate(
                                rates, cube.line(), date, cube.attribute("currency"), cube.attribute("rate"));
                    }
                }));
    }
}
