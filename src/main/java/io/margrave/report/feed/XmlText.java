package io.margrave.report.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.basics.Money;
import io.margrave.report.format.PlainText;
import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An ISO 20022 document, indented for people to read. */
final class XmlText {
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private int depth;

    XmlText(String namespace) throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument(UTF_8.name(), "1.0");
        open("Document");
        xml.writeDefaultNamespace(namespace);
    }

    /** Opens elements, each within the one before. */
    XmlText open(String... names) throws XMLStreamException {
        for (String name : names) {
            start(name);
            depth++;
        }
        return this;
    }

    XmlText close(int elements) throws XMLStreamException {
        for (int left = elements; left > 0; left--) {
            depth--;
            newLine();
            xml.writeEndElement();
        }
        return this;
    }

    XmlText text(String name, String value) throws XMLStreamException {
        start(name);
        return endWith(value);
    }

    /** ISO 20022 amounts have no sign: the element's name says whose they are. */
    XmlText amount(String name, Money amount) throws XMLStreamException {
        start(name);
        xml.writeAttribute("Ccy", amount.currency().code());
        return endWith(amount.abs().toDecimal().toPlainString());
    }

    byte[] finish() throws XMLStreamException {
        close(depth);
        newLine();
        xml.flush();
        return text.toString().getBytes(UTF_8);
    }

    private void start(String name) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
    }

    /** The writer escapes markup, but would pass on the characters that XML forbids. */
    private XmlText endWith(String value) throws XMLStreamException {
        xml.writeCharacters(PlainText.line(value));
        xml.writeEndElement();
        return this;
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
