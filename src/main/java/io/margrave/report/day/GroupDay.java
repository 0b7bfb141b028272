package io.margrave.report.day;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Status;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.table.ExposuresTable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;

/**
 * A group's figures on one date, as its recent history keeps them. A HELD group's amounts are zero, and mean nothing.
 *
 * @param age 0 on its own date, and 1 more each time that it is handed on
 * @param status its name, since a later release may have more
 */
record GroupDay(
        GroupKey key,
        LocalDate date,
        long age,
        String status,
        Money ownNetExposure,
        Money marginHeld,
        Money pending,
        Money call) {
    private static final OutputTable.Builder<GroupDay> DEFINE = new OutputTable.Builder<>();
    private static final OutputColumn<GroupDay, LocalDate> DATE =
            DEFINE.date("date", "The date that the figures are of.", row -> row.date);

    private static final OutputColumn<GroupDay, Long> AGE =
            DEFINE.integer("age", "In published dates.", row -> row.age);

    // These have the names of the columns of exposures, so that one reader serves both.
    private static final OutputColumn<GroupDay, String> AGREEMENT_ID =
            text(ExposuresTable.AGREEMENT_ID, row -> row.key.agreementId());
    private static final OutputColumn<GroupDay, String> GROUP_ID =
            text(ExposuresTable.GROUP_ID, row -> row.key.groupId());
    private static final OutputColumn<GroupDay, String> STATUS = text(ExposuresTable.STATUS, row -> row.status);
    private static final OutputColumn<GroupDay, String> BASE_CURRENCY =
            text(ExposuresTable.BASE_CURRENCY, row -> row.call.currency().code());
    private static final OutputColumn<GroupDay, BigDecimal> OWN_NET_EXPOSURE =
            money(ExposuresTable.OWN_NET_EXPOSURE, row -> row.ownNetExposure);
    private static final OutputColumn<GroupDay, BigDecimal> MARGIN_BALANCE =
            money(ExposuresTable.MARGIN_BALANCE, row -> row.marginHeld);
    private static final OutputColumn<GroupDay, BigDecimal> PENDING = money(ExposuresTable.PENDING, row -> row.pending);
    private static final OutputColumn<GroupDay, BigDecimal> CALL_AMOUNT =
            money(ExposuresTable.CALL_AMOUNT, row -> row.call);
    static final OutputTable<GroupDay> TABLE = DEFINE.build("history", null);

    private static OutputColumn<GroupDay, String> text(
            OutputColumn<?, ?> original, OutputTable.Source<GroupDay, String> source) {
        return DEFINE.text(original.name(), "As in exposures.", source);
    }

    private static OutputColumn<GroupDay, BigDecimal> money(
            OutputColumn<?, ?> original, OutputTable.Source<GroupDay, Money> source) {
        return DEFINE.money(original.name(), "As in exposures.", source);
    }

    /** As the next date sees it. A row of {@code exposures} is of the date that published it. */
    static GroupDay from(StoredRow<GroupDay> row, LocalDate published) {
        Currency base = Currency.of(row.get(BASE_CURRENCY));
        Money zero = Money.zero(base);
        return new GroupDay(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                Objects.requireNonNullElse(row.find(DATE), published),
                Objects.requireNonNullElse(row.find(AGE), 0L) + 1,
                row.get(STATUS),
                Objects.requireNonNullElse(row.findMoney(OWN_NET_EXPOSURE, base), zero),
                Objects.requireNonNullElse(row.findMoney(MARGIN_BALANCE, base), zero),
                Objects.requireNonNullElse(row.findMoney(PENDING, base), zero),
                Objects.requireNonNullElse(row.findMoney(CALL_AMOUNT, base), zero));
    }

    static GroupDay of(GroupLine line, LocalDate date) {
        return new GroupDay(
                line.name().key(),
                date,
                0,
                line.status().name(),
                Money.of(line.currency(), line.ownNetExposure()),
                line.marginHeld(),
                line.pending(),
                line.call());
    }

    boolean isHeld() {
        return status.equals(Status.HELD.name());
    }

    BigDecimal exposure() {
        return ownNetExposure.toDecimal().add(marginHeld.toDecimal()).add(pending.toDecimal());
    }
}
