package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.Exposure;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Status;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code exposures} table: a row for each margin group. A HELD group has no amounts. */
public final class ExposuresTable {
    private static final OutputTable.Builder<Exposure> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Exposure, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final OutputColumn<Exposure, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.key().groupId());
    public static final OutputColumn<Exposure, String> COUNTERPARTY = DEFINE.text(
            "counterparty", "The other party's name; empty if the agreement gives none.", Exposure::counterparty);
    public static final OutputColumn<Exposure, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.baseCurrency()
                    .code());
    public static final OutputColumn<Exposure, Long> TRADE_COUNT =
            DEFINE.integer("trade_count", "The group's rows in valuations, live or not.", Exposure::tradeCount);
    public static final OutputColumn<Exposure, Long> REJECT_COUNT = DEFINE.integer(
            "reject_count", "The rejected rows that belong, or may belong, to the group.", Exposure::rejectCount);
    public static final OutputColumn<Exposure, BigDecimal> POTENTIAL_FINAL_SETTLEMENT_AMOUNT = figure(
            "potential_final_settlement_amount",
            "The derivatives' side of the sum. With their Liabilities, less ours and less what is pending, it makes own_net_exposure.",
            Figures::potentialFinalSettlementAmount);
    public static final OutputColumn<Exposure, BigDecimal> OUR_LIABILITIES =
            figure("our_liabilities", "What we owe on the side of repos and loans.", Figures::ourLiabilities);
    public static final OutputColumn<Exposure, BigDecimal> THEIR_LIABILITIES =
            figure("their_liabilities", "What they owe on the side of repos and loans.", Figures::theirLiabilities);
    public static final OutputColumn<Exposure, BigDecimal> AMOUNTS_DUE = figure(
            "amounts_due",
            "Unpaid amounts owed to us less those owed to them. Already within the three columns above.",
            Figures::amountsDue);
    public static final OutputColumn<Exposure, BigDecimal> MARGIN_BALANCE = figure(
            "margin_balance",
            "Margin that we hold less margin that they hold, after interest and Valuation Percentage: positive when we owe it back. Already within the same three columns.",
            Figures::marginBalance);
    public static final OutputColumn<Exposure, BigDecimal> PENDING =
            figure("pending", "Calls made and not yet met; ours are positive.", Figures::pending);
    public static final OutputColumn<Exposure, BigDecimal> OVERDUE =
            figure("overdue", "The part of pending whose due date has passed.", Figures::overdue);
    public static final OutputColumn<Exposure, BigDecimal> OWN_NET_EXPOSURE =
            figure("own_net_exposure", "Net Exposure as we calculate it.", Figures::ownNetExposure);
    public static final OutputColumn<Exposure, BigDecimal> THEIR_NET_EXPOSURE = figure(
            "their_net_exposure",
            "As they calculate it, positive when they would receive; empty if they gave none.",
            Figures::theirNetExposure);
    public static final OutputColumn<Exposure, BigDecimal> NET_EXPOSURE = figure(
            "net_exposure",
            "The figure that counts: ours, theirs or the mean, by who is Valuation Agent.",
            Figures::netExposure);
    public static final OutputColumn<Exposure, BigDecimal> ADJUSTED_NET_EXPOSURE =
            figure("adjusted_net_exposure", "Net Exposure after Independent Amounts.", Figures::adjustedNetExposure);
    public static final OutputColumn<Exposure, String> STATUS = DEFINE.text(
            "status",
            "HELD, NOT_VALUATION_DATE, RETURN_ALL, FLAT, WITHIN_THRESHOLD, BELOW_MINIMUM or CALL; or REVIEW if a finding holds the call.",
            row -> row.status().name());
    public static final OutputColumn<Exposure, BigDecimal> CALL_AMOUNT = DEFINE.money(
            "call_amount", "The margin to be transferred; positive if we receive it.", Exposure::callAmount);
    public static final OutputColumn<Exposure, LocalDate> DUE_DATE =
            DEFINE.date("due_date", "When the transfer is due; empty if there is none.", Exposure::dueDate);

    public static final OutputTable<Exposure> TABLE = DEFINE.build("exposures", CALL_AMOUNT);

    private ExposuresTable() {}

    private static OutputColumn<Exposure, BigDecimal> figure(
            String name, String meaning, OutputTable.Source<Figures, Money> source) {
        return DEFINE.money(name, meaning, row -> row.figures() == null ? null : source.of(row.figures()));
    }

    /** From a row read with all of the table's columns. */
    public static Exposure from(StoredRow<Exposure> row) {
        Currency base = Currency.of(row.get(BASE_CURRENCY));
        return new Exposure(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                row.find(COUNTERPARTY),
                base,
                row.get(TRADE_COUNT),
                row.get(REJECT_COUNT),
                Status.valueOf(row.get(STATUS)),
                row.isEmpty(NET_EXPOSURE) ? null : figures(row, base),
                row.findMoney(CALL_AMOUNT, base),
                row.find(DUE_DATE));
    }

    private static Figures figures(StoredRow<Exposure> row, Currency base) {
        return new Figures(
                row.money(POTENTIAL_FINAL_SETTLEMENT_AMOUNT, base),
                row.money(OUR_LIABILITIES, base),
                row.money(THEIR_LIABILITIES, base),
                row.money(AMOUNTS_DUE, base),
                row.money(MARGIN_BALANCE, base),
                row.money(PENDING, base),
                row.money(OVERDUE, base),
                row.money(OWN_NET_EXPOSURE, base),
                row.findMoney(THEIR_NET_EXPOSURE, base),
                row.money(NET_EXPOSURE, base),
                row.money(ADJUSTED_NET_EXPOSURE, base));
    }
}
