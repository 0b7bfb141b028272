package io.margrave.input.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An XML element, known by its local name, with the line on which its start tag ends. */
public final class Element {
    private final String name;
    private final long line;
    private final @Nullable Element parent;
    private final Map<String, String> attributes;
    private final List<Element> children = new ArrayList<>(0);
    private String text = "";

    Element(String name, long line, @Nullable Element parent, Map<String, String> attributes) {
        this.name = name;
        this.line = line;
        this.parent = parent;
        this.attributes = attributes;
    }

    public String name() {
        return name;
    }

    public long line() {
        return line;
    }

    public @Nullable Element parent() {
        return parent;
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    /** Empty if absent. */
    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Without the spaces around it. */
    public String text() {
        return text;
    }

    public List<Element> children() {
        return Collections.unmodifiableList(children);
    }

    public List<Element> children(String named) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            if (child.name.equals(named)) {
                found.add(child);
            }
        }
        return found;
    }

    void add(Element child) {
        children.add(child);
    }

    void setText(String content) {
        text = content;
    }
}
