package io.margrave.basics.code;

/** What is wrong with a file, its header or one of its cells. */
public enum FileCode implements Code {
    AMBIGUOUS_ARCHIVE("A .zip holds several files. Unpack it, and name those to read."),
    AMBIGUOUS_DATE("A date can be read in two ways. Set date-format for the file."),
    AMBIGUOUS_NUMBER("A number can be read in two ways. Set decimal-separator for the file."),
    AMBIGUOUS_SHEET("Several sheets look like the table. Set sheet for the file."),
    BAD_COUNTRY("A country is not an ISO 3166 code such as CZ."),
    BAD_DATE("A date cannot be read, or cannot be right beside the row's other dates."),
    BAD_ENCODING("A character cannot be decoded. Save the file as UTF-8, or set encoding."),
    BAD_KEYWORD("A word is not one of those that the column takes."),
    BAD_LIST("A list is not written as a|b, or its steps as date=value|date=value."),
    BAD_NUMBER("A cell is not a number."),
    BAD_QUOTES("A quotation mark is misplaced or never closed."),
    BAD_ROW("A row has more or fewer cells than the header."),
    BAD_UNIT("A publisher's rate is not in the unit that it should be."),
    BAD_XML("The XML is not well formed, or has a DOCTYPE."),
    CONFLICTING_VALUES("Two rows give different values for one thing. Keep one."),
    DAMAGED_FILE("The file is damaged or cut short. Fetch it again."),
    DUPLICATE_COLUMN("The header has a column twice."),
    DUPLICATE_ROW("A row is listed twice. Keep one."),
    EMPTY_FILE("The file has nothing in it, not even a header. Fetch it again."),
    ENCODING_ASSUMED("Warning: text that is not UTF-8 was read as Windows-1250."),
    HIGH_RATE("Warning: rates without a unit are over 20%. If they are percentages, set unit."),
    HTML_PAGE("An error or sign-in page was saved in place of the table."),
    MISSING_COLUMN("The header lacks a required column. Add it, or map a heading to it."),
    MISSING_VALUE("A cell that is needed is blank."),
    MISSPELT_COLUMN("A heading is nearly one of ours. Rename it, or map it under columns."),
    MORE_PROBLEMS("A file has more problems than are listed."),
    NOT_APPLICABLE("A cell is filled that this kind of row does not use. Clear it."),
    NOT_POSITIVE("A number must be above zero."),
    NO_DAILY_RATES("A publisher's file has only averages or an index. Download the rate."),
    NO_HEADER("No row looks like the table's header."),
    NO_LAST_LINE_END("Warning: the file ends in a number with no line end, as if cut off."),
    OUT_OF_RANGE("A number is outside the range that the column allows."),
    RATE_WITHOUT_UNIT("A rate may be a percentage or a fraction. Write 3.5%, or set unit."),
    ROW_ABOVE_HEADER("A row of the table lies above its header."),
    SECOND_HEADER("Another table starts within the file. Save each by itself."),
    SPREADSHEET_DAMAGE("A spreadsheet has spoilt a value. Enter it again, as text."),
    TITLE_ROWS("Warning: rows above the header were not read."),
    TOO_LARGE("A file, a row or an amount is past its limit, which the message names."),
    TOTAL_ROW("Warning: a row of the counterparty's file was taken for a total."),
    TRUNCATED("The file seems cut off in its last row. Fetch it again."),
    UNKNOWN_COLUMNS("Warning: some columns are not ours, and were not read."),
    UNKNOWN_FORM("The file is in a form that is not read. Save it as CSV or .xlsx."),
    UNKNOWN_SERIES("Warning: rows of fixings name no known index, and were not read."),
    UNKNOWN_SHEET("The workbook has no such sheet."),
    UNREADABLE_FILE("The file is absent, or this user may not read it."),
    WRONG_TABLE("A publisher's file is listed under the wrong input.");

    private final String meaning;

    FileCode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
