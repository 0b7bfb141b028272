package io.margrave.report.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.margrave.margin.Agreements;
import io.margrave.margin.Instruction;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.InstructionsTable;
import io.margrave.report.format.Notation;
import io.margrave.report.format.PlainText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The {@code instructions} table as Excel opens it with a double click. Excel takes UTF-8 only after a byte order mark,
 * and ignores that mark before a {@code sep=} line, so the separator has to be that of the reader's language.
 */
public record InstructionsCsv(Agreements agreements, Notation notation) {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** What Excel would run as a formula, or turn into a number, a date or a truth value. */
    private static final Pattern NOT_TAKEN_AS_TEXT = Pattern.compile(
            "[\\s=+\\-@＝＋－＠].*|[\\d(.,$€][\\d\\s.,:/%()+\\-e]*|true|false|pravda|nepravda"
                    + "|(?=.*\\d)\\d*[-/ .]?(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[-/ .]?\\d*",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    public void write(PublishedDay day, OutputStream out) throws IOException {
        String date = day.manifest().valuationDate().toString();
        try (Writer text = new OutputStreamWriter(out, UTF_8).append(BYTE_ORDER_MARK);
                CsvWriter csv = CsvWriter.builder()
                        .fieldSeparator(notation == Notation.CZECH ? ';' : ',')
                        .lineDelimiter(LineDelimiter.CRLF)
                        .build(text)) {
            csv.writeRecord(
                    "valuation_date",
                    "instruction_id",
                    "agreement_id",
                    "group_id",
                    "counterparty",
                    "provider",
                    "holder",
                    "action",
                    "reason",
                    "asset",
                    "quantity",
                    "base_currency",
                    "margin_value",
                    "due_date",
                    "interest_through");
            day.read(
                    InstructionsTable.TABLE,
                    InstructionsTable.TABLE.columns(),
                    row -> csv.writeRecord(cells(date, InstructionsTable.from(row))));
        }
    }

    private String[] cells(String date, Instruction instruction) {
        return new String[] {
            date,
            instruction.id(),
            asText(instruction.key().agreementId()),
            asText(instruction.key().groupId()),
            asText(Objects.requireNonNullElse(agreements.of(instruction.key()).counterparty(), "")),
            instruction.provider().name(),
            instruction.holder().name(),
            instruction.action().name(),
            instruction.reason().name(),
            asText(instruction.asset()),
            notation.ungrouped(instruction.quantity()),
            instruction.marginValue().currency().code(),
            notation.ungrouped(instruction.marginValue().toDecimal()),
            instruction.dueDate().toString(),
            Objects.toString(instruction.interestThrough(), "")
        };
    }

    static String asText(String written) {
        String text = PlainText.line(written);
        return NOT_TAKEN_AS_TEXT.matcher(text).matches() ? "'" + text : text;
    }
}
