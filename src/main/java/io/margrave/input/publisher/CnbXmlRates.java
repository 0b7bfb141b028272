package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.xml.Element;
import io.margrave.input.xml.Xml;

/** The Czech National Bank's list of one day, as XML. */
final class CnbXmlRates implements PublisherLayout {

    @Override
    public boolean recognises(Document document) {
        return Xml.mentions(document, "<kurzy");
    }

    @Override
    public void read(Document document, Rates rates) {
        Xml.forEach(document, element -> element.name().equals("kurzy"), list -> {
            for (Element table : list.children("tabulka")) {
                for (Element row : table.children("radek")) {
                    String price = row.attribute("kurz");
                    rates.at(
                            row.line(),
                            () -> Cnb.exchangeRate(
                                    rates,
                                    row.line(),
                                    rates.date(list.attribute("datum")),
                                    row.attribute("mnozstvi"),
                                    row.attribute("kod"),
                                    price));
                }
            }
        });
    }
}
