package io.margrave.input.publisher;

import io.margrave.input.table.Document;

/** One layout in which a publisher gives its rates. */
interface PublisherLayout {

    /** Judges by the document's start alone. */
    boolean recognises(Document document);

    void read(Document document, Rates rates);
}
