package io.margrave.report.format;

import java.util.ArrayList;
import java.util.List;

/** A titled table of plain text, with notes below it. A page and the terminal each set it out in their own way. */
public final class Grid {

    /** A line of cells; a {@code total} stands out. */
    public record Row(List<String> cells, boolean total) {}

    private final String title;
    private final String alignment;
    private final List<String> headings;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** {@code alignment} has an L or R for each column. There need be no headings. */
    public Grid(String title, String alignment, String... headings) {
        this.title = title;
        this.alignment = alignment;
        this.headings = List.of(headings);
    }

    /** A title and notes alone. */
    public static Grid ofText(String title) {
        return new Grid(title, "");
    }

    public Grid add(String... cells) {
        rows.add(new Row(List.of(cells), false));
        return this;
    }

    public Grid total(String... cells) {
        rows.add(new Row(List.of(cells), true));
        return this;
    }

    public Grid note(String note) {
        notes.add(note);
        return this;
    }

    public String title() {
        return title;
    }

    public String alignment() {
        return alignment;
    }

    public boolean isNumeric(int column) {
        return alignment.charAt(column) == 'R';
    }

    public List<String> headings() {
        return headings;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<String> notes() {
        return notes;
    }

    public boolean isEmpty() {
        return rows.isEmpty() && notes.isEmpty();
    }
}
