package io.margrave.input.margin;

import static io.margrave.input.margin.MarginTables.ASSET;
import static io.margrave.input.margin.MarginTables.CALL_DATE;
import static io.margrave.input.margin.MarginTables.DATE;
import static io.margrave.input.margin.MarginTables.GROUP;
import static io.margrave.input.margin.MarginTables.INSTRUCTION_ID;
import static io.margrave.input.margin.MarginTables.PROVIDER;
import static io.margrave.input.margin.MarginTables.QUANTITY;
import static io.margrave.input.margin.MarginTables.REFERENCE;
import static io.margrave.input.margin.MarginTables.SETTLED_SO_FAR;
import static io.margrave.input.margin.MarginTables.STATUS;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.margin.Agreement;
import io.margrave.margin.Asset;
import io.margrave.margin.InstructionId;
import io.margrave.margin.MarginBook;
import io.margrave.margin.Settlement;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** Reads the rows of {@code settlements}. */
record SettlementRows(Market market, MarginBook.Builder book, boolean ledger, Warnings warnings) {
    void addSettlement(Row row, Agreement agreement) {
        String id = row.has(INSTRUCTION_ID) ? row.text(INSTRUCTION_ID).toUpperCase(Locale.ROOT) : null;
        boolean outsideAnyCall = id == null && !row.has(CALL_DATE) && row.has(PROVIDER);
        if (outsideAnyCall && !ledger) {
            throw row.refusal(
                    PROVIDER,
                    MarginCode.LEDGER_NEEDED,
                    "makes this a movement outside any call, which only the ledger books. Add 'ledger-from' to the job, or name the call.");
        }
        LocalDate callDate =
                id == null ? MarginCells.date(row, outsideAnyCall ? DATE : CALL_DATE) : dateOfInstruction(row, id);
        LocalDate date = MarginCells.date(row, DATE);
        if (date.isBefore(callDate)) {
            throw row.refusal(
                    DATE, FileCode.BAD_DATE, "is before the call of " + callDate + ". Give the day it was settled.");
        }
        Settlement.Outcome outcome =
                row.has(STATUS) ? row.keyword(STATUS, Settlement.Outcome.class) : Settlement.Outcome.MET;
        if (row.has(SETTLED_SO_FAR) && (id != null || outcome != Settlement.Outcome.MET)) {
            throw row.refusal(
                    SETTLED_SO_FAR,
                    TradeCode.TERM_NOT_APPLICABLE,
                    "is for a call that is MET in part. Name it by call_date and group, not by instruction_id.");
        }
        book.add(new Settlement(
                agreement.id(),
                outsideAnyCall ? MarginCells.group(row, agreement).groupId() : row.optional(GROUP, Row::text),
                callDate,
                id,
                outcome,
                date,
                row.has(SETTLED_SO_FAR) ? MarginCells.money(row, SETTLED_SO_FAR, agreement.baseCurrency()) : null,
                MarginCells.origin(row),
                transfer(row, outcome, outsideAnyCall)));
    }

    private static LocalDate dateOfInstruction(Row row, String id) {
        LocalDate date = InstructionId.dateOf(id);
        if (date == null) {
            throw row.refusal(
                    INSTRUCTION_ID,
                    MarginCode.BAD_INSTRUCTION_ID,
                    "is not an instruction's id. Copy it from instructions.");
        }
        if (!row.optional(CALL_DATE, MarginCells::date, date).equals(date)) {
            throw row.refusal(
                    CALL_DATE, FileCode.BAD_DATE, "is not the instruction's date, " + date + ". Mend or clear it.");
        }
        return date;
    }

    private Settlement.Transfer transfer(Row row, Settlement.Outcome outcome, boolean outsideAnyCall) {
        String reference = row.optional(REFERENCE, Row::text);
        for (Column column : List.of(PROVIDER, ASSET, QUANTITY)) {
            if (row.has(column) && ledger && outcome != Settlement.Outcome.MET) {
                throw row.refusal(
                        column,
                        TradeCode.TERM_NOT_APPLICABLE,
                        "is for a row that is MET. Clear it, and give what came a row of its own.");
            }
        }
        if (!ledger) {
            if (row.has(QUANTITY) || row.has(ASSET)) {
                warnings.add(
                        MarginCode.LEDGER_NEEDED,
                        "In " + row.file()
                                + ", asset and quantity are not read without 'ledger-from': a row that is MET closes all that it names. For a part, give settled_so_far.");
            }
            return new Settlement.Transfer(null, null, null, false, reference);
        }
        String asset = row.has(ASSET) || outsideAnyCall ? assetName(row) : null;
        BigDecimal quantity = row.has(QUANTITY) || outsideAnyCall ? MarginCells.unsigned(row, QUANTITY) : null;
        if (quantity != null
                && (quantity.signum() == 0
                        || quantity.stripTrailingZeros().scale() > MarginCells.SECURITY_QUANTITY_DIGITS)) {
            throw row.refusal(
                    QUANTITY,
                    MarginCode.BAD_QUANTITY,
                    "is nothing, or has too many decimals. If nothing came, clear it and write FAILED under status.");
        }
        return new Settlement.Transfer(row.optional(PROVIDER, Row::party), asset, quantity, outsideAnyCall, reference);
    }

    /** A security that is long gone need not be listed. The ledger refuses a new row whose asset it does not know. */
    private String assetName(Row row) {
        Asset asset;
        try {
            asset = MarginCells.asset(row, ASSET, market);
        } catch (Refusal unknown) {
            return row.text(ASSET);
        }
        if (row.has(QUANTITY)) {
            MarginCells.quantity(row, QUANTITY, asset);
        }
        return asset.name();
    }
}
