package io.margrave.input.publisher;

/** One file, seen in a layout in which publishers give their rates. */
interface PublisherLayout {
    /** Judges by the file's start alone. */
    boolean recognises();

    void read(RateSink rates);
}
