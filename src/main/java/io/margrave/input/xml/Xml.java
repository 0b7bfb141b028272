package io.margrave.input.xml;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.Document;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML with DTDs and external entities off. It holds only the element that is being handed over. */
public final class Xml {
    private static final int DEEPEST = 64;
    private static final int MOST_ELEMENTS_HELD = 200_000;
    private static final int LONGEST_TEXT = 1 << 20;

    /** The parser keeps every name that it meets. */
    private static final int MOST_NAMES = 10_000;

    /** An element whose end tag is yet to come. Only one that is held has its text and children. */
    private record Open(Element element, boolean held, StringBuilder text) {}

    private final String file;
    private final Predicate<Element> wanted;
    private final Consumer<Element> consumer;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<String> names = new HashSet<>();
    private int elementsHeld;
    private long line;

    private Xml(String file, Predicate<Element> wanted, Consumer<Element> consumer) {
        this.file = file;
        this.wanted = wanted;
        this.consumer = consumer;
    }

    /** Whether the document begins as XML does, and has this text near its start. */
    public static boolean mentions(Document document, String text) {
        return document.head().startsWith("<") && document.head().contains(text);
    }

    /**
     * Hands over, whole, each outermost element that is wanted. The test sees an element before its content, and
     * the ancestors of what is handed over have only their names and attributes.
     *
     * @throws UnusableInput if the XML is not well formed, has a DTD, or is past a limit
     */
    public static void forEach(Document document, Predicate<Element> wanted, Consumer<Element> consumer) {
        Xml xml = new Xml(document.file().name(), wanted, consumer);
        try (Reader text = document.reader()) {
            xml.read(factory().createXMLStreamReader(fromFirstTag(text)));
        } catch (XMLStreamException malformed) {
            throw xml.malformed(malformed);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return factory;
    }

    /** XML allows nothing before its declaration, but a byte order mark or a blank line does no harm. */
    private static Reader fromFirstTag(Reader text) throws IOException {
        PushbackReader reader = new PushbackReader(text);
        int first = reader.read();
        while (first == '\uFEFF' || Character.isWhitespace(first)) {
            first = reader.read();
        }
        reader.unread(first);
        return reader;
    }

    private void read(XMLStreamReader reader) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = next(reader);
            line = reader.getLocation().getLineNumber();
            switch (event) {
                case XMLStreamConstants.DTD -> throw hasDtd();
                case XMLStreamConstants.START_ELEMENT -> start(reader);
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> append(reader);
                case XMLStreamConstants.END_ELEMENT -> end();
                default -> {}
            }
        }
    }

    private int next(XMLStreamReader reader) throws XMLStreamException {
        try {
            return reader.next();
        } catch (MissingResourceException noMessageForThisFault) {
            // The JDK's parser fails so on a bad character in a DTD that it skips.
            throw hasDtd();
        }
    }

    private void start(XMLStreamReader reader) {
        if (open.size() == DEEPEST) {
            throw tooLarge("Elements are nested deeper than the limit of " + DEEPEST + ".");
        }
        Map<String, String> attributes = attributes(reader);
        names.add(reader.getLocalName());
        names.addAll(attributes.keySet());
        if (names.size() > MOST_NAMES) {
            throw tooLarge("The XML has more than the limit of " + MOST_NAMES + " different names.");
        }
        Open parent = open.peek();
        Element element =
                new Element(reader.getLocalName(), line, parent == null ? null : parent.element(), attributes);
        boolean insideHeld = parent != null && parent.held();
        if (parent != null && insideHeld) {
            parent.element().add(element);
        }
        elementsHeld = insideHeld ? elementsHeld + 1 : 0;
        if (elementsHeld > MOST_ELEMENTS_HELD) {
            throw tooLarge(
                    "One trade, table or series has more than the limit of " + MOST_ELEMENTS_HELD + " elements.");
        }
        open.push(new Open(element, insideHeld || wanted.test(element), new StringBuilder(0)));
    }

    private static Map<String, String> attributes(XMLStreamReader reader) {
        if (reader.getAttributeCount() == 0) {
            return Map.of();
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(
                    reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
        return Map.copyOf(attributes);
    }

    private void append(XMLStreamReader reader) {
        Open current = open.peek();
        if (current != null && current.held() && !(current.text().isEmpty() && reader.isWhiteSpace())) {
            if (current.text().length() + reader.getTextLength() > LONGEST_TEXT) {
                throw tooLarge("An element's text is longer than the limit of 1 MB.");
            }
            current.text().append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        }
    }

    private void end() {
        Open closed = open.pop();
        closed.element().setText(closed.text().toString().strip());
        Open parent = open.peek();
        if (closed.held() && (parent == null || !parent.held())) {
            consumer.accept(closed.element());
        }
    }

    private UnusableInput tooLarge(String finding) {
        return unusable(FileCode.TOO_LARGE, finding + " Check that this is the right file.");
    }

    private UnusableInput hasDtd() {
        return unusable(
                FileCode.BAD_XML,
                "The XML has a DOCTYPE, which is never read, since it could bring in other files. Remove it.");
    }

    private UnusableInput malformed(XMLStreamException cause) {
        if (cause.getNestedException() instanceof IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Location where = cause.getLocation();
        line = where == null ? line : Math.max(0, where.getLineNumber());
        String message = String.valueOf(cause.getMessage());
        String reason = message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", "");
        return unusable(FileCode.BAD_XML, "The XML is damaged or cut off. Fetch it again. The parser says: " + reason);
    }

    private UnusableInput unusable(Code code, String message) {
        return new UnusableInput(new Problem(file, line, null, code, message));
    }
}
