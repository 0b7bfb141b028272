package io.margrave.input.table;

/** Somebody else's way to lay out what one of our tables holds, such as a central bank's download or FpML. */
public interface Layout {

    /** Judges by the head or the first records alone, since every file of the input is asked about. */
    boolean recognises(Document document);

    /** Gives the rows of our table. A {@code Refusal} or {@code UnusableInput} from here refuses the whole file. */
    void read(Document document, RowSink rows);
}
