package io.margrave.input.margin;

import static io.margrave.input.margin.MarginTables.AMOUNT;
import static io.margrave.input.margin.MarginTables.ASSET;
import static io.margrave.input.margin.MarginTables.CALL_DATE;
import static io.margrave.input.margin.MarginTables.CONSENT;
import static io.margrave.input.margin.MarginTables.CURRENCY;
import static io.margrave.input.margin.MarginTables.DATE;
import static io.margrave.input.margin.MarginTables.DUE_DATE;
import static io.margrave.input.margin.MarginTables.HOLDER;
import static io.margrave.input.margin.MarginTables.INTEREST_FROM;
import static io.margrave.input.margin.MarginTables.INTEREST_RATE;
import static io.margrave.input.margin.MarginTables.KIND;
import static io.margrave.input.margin.MarginTables.NET_EXPOSURE;
import static io.margrave.input.margin.MarginTables.NEW_ASSET;
import static io.margrave.input.margin.MarginTables.NEW_QUANTITY;
import static io.margrave.input.margin.MarginTables.OLD_ASSET;
import static io.margrave.input.margin.MarginTables.OLD_QUANTITY;
import static io.margrave.input.margin.MarginTables.OWED_TO;
import static io.margrave.input.margin.MarginTables.QUANTITY;
import static io.margrave.input.margin.MarginTables.RECIPIENT;
import static io.margrave.input.margin.MarginTables.RETURNED_ON;
import static io.margrave.input.margin.MarginTables.VALUATION_PERCENTAGE;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.margin.Agreement;
import io.margrave.margin.AmountDue;
import io.margrave.margin.Asset;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Holding;
import io.margrave.margin.MarginBook;
import io.margrave.margin.PendingCall;
import io.margrave.margin.Quantity;
import io.margrave.margin.Reply;
import io.margrave.margin.SubstitutionRequest;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the rows that say where a group stands today. A row for a quantity or amount of nothing is checked and then
 * left out, so that a closed position does not count as Margin held or as an amount due.
 */
final class PositionRows {
    private final Market market;
    private final MarginBook.Builder book;
    private final Map<GroupKey, Money> theirExposures = new HashMap<>();

    private final Map<GroupKey, Reply.TheirCall> theirCalls = new HashMap<>();

    /** Whether the custodian's statement has a row of today. */
    boolean custodyIsCurrent;

    PositionRows(Market market, MarginBook.Builder book) {
        this.market = market;
        this.book = book;
    }

    void addHolding(Row row, Agreement agreement) {
        GroupKey key = MarginCells.group(row, agreement);
        Holding holding = holding(row, agreement, market, market.date());
        if (holding.isOpenOn(market.date())) {
            book.add(key, holding);
        }
    }

    void addCustody(Row row, Agreement agreement) {
        if (MarginCells.date(row, DATE).equals(market.date())) {
            custodyIsCurrent = true;
            Holding held = holding(row, agreement, market, market.date());
            book.inCustody(
                    MarginCells.group(row, agreement),
                    new Quantity(
                            held.holder(),
                            held.asset().name(),
                            held.returnedOn() == null ? held.quantity() : BigDecimal.ZERO));
        }
    }

    void addTheirCall(Row row, Agreement agreement) {
        if (MarginCells.date(row, DATE).equals(market.date())) {
            GroupKey key = MarginCells.group(row, agreement);
            Reply.TheirCall call = new Reply.TheirCall(
                    MarginCells.money(row, AMOUNT, agreement.baseCurrency()),
                    row.optional(MarginTables.REFERENCE, Row::text));
            Reply.TheirCall earlier = theirCalls.putIfAbsent(key, call);
            if (earlier != null && !earlier.equals(call)) {
                throw row.refusal(
                        AMOUNT, FileCode.CONFLICTING_VALUES, "is a second call for this group and date. Keep one.");
            }
            book.theirCall(key, call);
        }
    }

    /** As it stands on the date. */
    static Holding holding(Row row, Agreement agreement, Market market, LocalDate date) {
        Asset asset = MarginCells.asset(row, ASSET, market);
        if (asset instanceof Asset.Securities && row.has(INTEREST_FROM)) {
            throw row.refusal(
                    INTEREST_FROM, TradeCode.TERM_NOT_APPLICABLE, "is for cash, and this is a security. Clear it.");
        }
        BigDecimal agreed = agreement.collateralTerms().valuationPercentage(asset, row.party(HOLDER), date);
        LocalDate returnedOn = row.optional(RETURNED_ON, MarginCells::date);
        return new Holding(
                row.party(HOLDER),
                asset,
                MarginCells.quantity(row, QUANTITY, asset),
                row.optional(VALUATION_PERCENTAGE, MarginCells::valuationPercentage, agreed),
                row.optional(INTEREST_FROM, MarginCells::date),
                returnedOn == null || returnedOn.isAfter(date) ? null : returnedOn,
                MarginCells.origin(row));
    }

    void addSubstitution(Row row, Agreement agreement) {
        if (isForAnotherDate(row)) {
            return;
        }
        Asset oldAsset = MarginCells.asset(row, OLD_ASSET, market);
        Asset newAsset = MarginCells.asset(row, NEW_ASSET, market);
        if (oldAsset.name().equals(newAsset.name())) {
            throw row.refusal(NEW_ASSET, MarginCode.SAME_ASSET, "is the old asset too. Name the one that replaces it.");
        }
        book.add(
                MarginCells.group(row, agreement),
                new SubstitutionRequest(
                        row.party(HOLDER),
                        oldAsset,
                        positiveQuantity(row, OLD_QUANTITY, oldAsset),
                        newAsset,
                        row.has(NEW_QUANTITY) ? positiveQuantity(row, NEW_QUANTITY, newAsset) : null,
                        row.optional(CONSENT, Row::yesNo, false),
                        MarginCells.origin(row)));
    }

    private static BigDecimal positiveQuantity(Row row, Column column, Asset asset) {
        BigDecimal quantity = MarginCells.quantity(row, column, asset);
        if (quantity.signum() == 0) {
            throw row.refusal(column, MarginCode.BAD_QUANTITY, "is nothing to exchange. Give a positive quantity.");
        }
        return quantity;
    }

    /** A call made after the valuation date is not pending yet, as when an earlier date is run again. */
    void addPending(Row row, Agreement agreement) {
        GroupKey key = MarginCells.group(row, agreement);
        Party recipient = row.party(RECIPIENT);
        Money amount = MarginCells.money(row, AMOUNT, agreement.baseCurrency()).times(recipient.sign());
        LocalDate callDate = row.optional(CALL_DATE, MarginCells::date);
        LocalDate dueDate = row.optional(DUE_DATE, MarginCells::date);
        if (!amount.isZero() && (callDate == null || !callDate.isAfter(market.date()))) {
            book.add(key, new PendingCall(amount, callDate, dueDate, false, MarginCells.origin(row)));
        }
    }

    void addAmountDue(Row row, Agreement agreement) {
        GroupKey key = MarginCells.group(row, agreement);
        AmountDue amountDue = new AmountDue(
                row.has(KIND) ? row.keyword(KIND, AmountDue.Kind.class) : AmountDue.Kind.UNPAID,
                row.party(OWED_TO),
                row.currency(CURRENCY),
                MarginCells.unsigned(row, AMOUNT),
                row.has(DUE_DATE) || row.has(INTEREST_RATE) ? MarginCells.date(row, DUE_DATE) : null,
                row.optional(INTEREST_RATE, Row::rate),
                MarginCells.origin(row));
        if (amountDue.amount().signum() > 0) {
            book.add(key, amountDue);
        }
    }

    void addTheirExposure(Row row, Agreement agreement) {
        if (isForAnotherDate(row)) {
            return;
        }
        GroupKey key = MarginCells.group(row, agreement);
        Money netExposure = Money.of(agreement.baseCurrency(), MarginCells.signed(row, NET_EXPOSURE));
        Money earlier = theirExposures.putIfAbsent(key, netExposure);
        if (earlier != null && !earlier.equals(netExposure)) {
            throw row.refusal(
                    NET_EXPOSURE,
                    FileCode.CONFLICTING_VALUES,
                    "differs from " + earlier + ", given for the same group. Keep one.");
        }
        book.theirNetExposure(key, netExposure);
    }

    private boolean isForAnotherDate(Row row) {
        return !row.optional(DATE, MarginCells::date, market.date()).equals(market.date());
    }
}
