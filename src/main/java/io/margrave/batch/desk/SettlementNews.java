package io.margrave.batch.desk;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.input.table.Appender;
import io.margrave.input.table.Column;
import io.margrave.margin.Instruction;
import io.margrave.margin.Settlement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row of {@code settlements}, as far as someone has given it. */
public record SettlementNews(
        LocalDate date,
        String agreementId,
        @Nullable String group,
        @Nullable LocalDate callDate,
        @Nullable String instructionId,
        Settlement.Outcome outcome,
        @Nullable BigDecimal settledSoFar,
        Settlement.Transfer transfer) {

    static SettlementNews of(Settlement row) {
        Money soFar = row.settledSoFar();
        return new SettlementNews(
                row.date(),
                row.agreementId(),
                row.group(),
                row.callDate(),
                row.instructionId(),
                row.outcome(),
                soFar == null ? null : soFar.toDecimal(),
                row.transfer());
    }

    static SettlementNews of(Map<Column, Object> row) {
        Function<String, @Nullable Object> cell = name -> row.get(Column.of(name));
        String id = (String) cell.apply("instruction_id");
        LocalDate callDate = (LocalDate) cell.apply("call_date");
        return new SettlementNews(
                (LocalDate) Objects.requireNonNullElse(cell.apply("date"), LocalDate.EPOCH),
                Objects.toString(cell.apply("agreement_id"), ""),
                (String) cell.apply("group"),
                callDate,
                id == null ? null : id.toUpperCase(Locale.ROOT),
                (Settlement.Outcome) Objects.requireNonNullElse(cell.apply("status"), Settlement.Outcome.MET),
                (BigDecimal) cell.apply("settled_so_far"),
                new Settlement.Transfer(
                        (Party) cell.apply("provider"),
                        (String) cell.apply("asset"),
                        (BigDecimal) cell.apply("quantity"),
                        id == null && callDate == null,
                        (String) cell.apply("reference")));
    }

    SettlementNews of(String groupId, @Nullable LocalDate dateOfCall) {
        return new SettlementNews(
                date, agreementId, groupId, dateOfCall, instructionId, outcome, settledSoFar, transfer);
    }

    boolean outsideAnyCall() {
        return transfer.outsideAnyCall();
    }

    boolean needsLedger() {
        return transfer.provider() != null || transfer.asset() != null || transfer.quantity() != null;
    }

    /** Whether it may mean this instruction of a call of that date. */
    boolean names(Instruction leg, LocalDate dateOfCall) {
        return !outsideAnyCall()
                && leg.key().agreementId().equals(agreementId)
                && (group == null || group.equalsIgnoreCase(leg.key().groupId()))
                && (callDate == null || callDate.equals(dateOfCall))
                && (instructionId == null || instructionId.equals(leg.id()))
                && (transfer.provider() == null || transfer.provider() == leg.provider())
                && (outcome != Settlement.Outcome.DISPUTED || leg.countsTowardsCall());
    }

    /** Equal for a row as it is written and as a run has read it. */
    List<Object> identity() {
        BigDecimal quantity = transfer.quantity();
        return Arrays.asList(
                date,
                agreementId,
                group,
                instructionId == null ? callDate : instructionId,
                outcome,
                quantity == null ? null : Appender.plain(quantity),
                transfer.reference());
    }

    Map<Column, Object> row() {
        return Entries.row(
                "date",
                date,
                "agreement_id",
                agreementId,
                "group",
                group,
                "call_date",
                callDate,
                "instruction_id",
                instructionId,
                "status",
                outcome,
                "settled_so_far",
                settledSoFar,
                "provider",
                transfer.provider(),
                "asset",
                transfer.asset(),
                "quantity",
                transfer.quantity(),
                "reference",
                transfer.reference());
    }

    String describe() {
        BigDecimal part = settledSoFar != null ? settledSoFar : transfer.quantity();
        String what = outsideAnyCall()
                ? "a transfer outside any call"
                : instructionId != null ? "instruction " + instructionId : "the call of " + callDate;
        return what + " in group " + group + " of agreement " + agreementId + " is " + outcome
                + (part == null || outsideAnyCall() ? "" : " in part") + " on " + date
                + (part == null
                        ? ""
                        : ", with " + part.toPlainString() + (transfer.asset() == null ? "" : " " + transfer.asset()));
    }
}
