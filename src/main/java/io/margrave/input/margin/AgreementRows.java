package io.margrave.input.margin;

import static io.margrave.input.margin.MarginTables.AGREEMENT_ID;
import static io.margrave.input.margin.MarginTables.BASE_CURRENCY;
import static io.margrave.input.margin.MarginTables.BUSINESS_DAY_CONVENTION;
import static io.margrave.input.margin.MarginTables.CALENDAR;
import static io.margrave.input.margin.MarginTables.CASH_INTEREST_DAY_COUNT;
import static io.margrave.input.margin.MarginTables.CASH_INTEREST_INDEX;
import static io.margrave.input.margin.MarginTables.CASH_INTEREST_RATE;
import static io.margrave.input.margin.MarginTables.CASH_INTEREST_SPREAD;
import static io.margrave.input.margin.MarginTables.COST_OF_FUNDS_THEM;
import static io.margrave.input.margin.MarginTables.COST_OF_FUNDS_US;
import static io.margrave.input.margin.MarginTables.COUNTERPARTY;
import static io.margrave.input.margin.MarginTables.GROUPING;
import static io.margrave.input.margin.MarginTables.INDEPENDENT_AMOUNT_THEM;
import static io.margrave.input.margin.MarginTables.INDEPENDENT_AMOUNT_US;
import static io.margrave.input.margin.MarginTables.MINIMUM_TRANSFER;
import static io.margrave.input.margin.MarginTables.NEGATIVE_RATES;
import static io.margrave.input.margin.MarginTables.OUR_COUNTRY;
import static io.margrave.input.margin.MarginTables.PREFERRED_ASSET;
import static io.margrave.input.margin.MarginTables.RATE_DECIMALS;
import static io.margrave.input.margin.MarginTables.ROUNDING;
import static io.margrave.input.margin.MarginTables.THEIR_COUNTRY;
import static io.margrave.input.margin.MarginTables.THRESHOLD_THEM;
import static io.margrave.input.margin.MarginTables.THRESHOLD_US;
import static io.margrave.input.margin.MarginTables.TRANSFER_DAYS;
import static io.margrave.input.margin.MarginTables.VALUATION_AGENT;
import static io.margrave.input.margin.MarginTables.VALUATION_DATES;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Money;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.csa.CreditSupportAnnex;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.margin.Agreement;
import io.margrave.margin.CallRule;
import io.margrave.margin.CallTerms;
import io.margrave.margin.CollateralTerms;
import io.margrave.margin.Elections;
import io.margrave.margin.Grouping;
import io.margrave.margin.InterestTerms;
import io.margrave.margin.ValuationAgent;
import io.margrave.margin.ValuationDates;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.TradeDefaults;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rows that say what was agreed: {@code agreements}, {@code eligibility} and {@code groups}. */
final class AgreementRows {
    private static final int MOST_TRANSFER_DAYS = 60;
    private static final int LONGEST_ID = 1000;

    private enum MarginTerms {
        CBA,
        ISDA
    }

    private final Market market;
    private final Warnings warnings;

    AgreementRows(Market market, Warnings warnings) {
        this.market = market;
        this.warnings = warnings;
    }

    Agreement agreement(Row row, EligibilityRows eligible) {
        String id = row.text(AGREEMENT_ID);
        if (id.length() > LONGEST_ID) {
            throw row.refusal(
                    AGREEMENT_ID, FileCode.TOO_LARGE, "is longer than " + LONGEST_ID + " characters. Shorten it.");
        }
        Currency baseCurrency = row.currency(BASE_CURRENCY);
        Elections elections = elections(row);
        return new Agreement(
                id,
                row.optional(COUNTERPARTY, Row::text),
                baseCurrency,
                keyword(row, GROUPING, Grouping.BY_TYPE),
                keyword(row, VALUATION_AGENT, ValuationAgent.BOTH),
                row.optional(VALUATION_DATES, ValuationDatesCell::read, new ValuationDates.Daily()),
                row.has(TRANSFER_DAYS) ? wholeUpTo(MOST_TRANSFER_DAYS, row, TRANSFER_DAYS) : null,
                callTerms(row, CallTerms.none(baseCurrency), elections.callRule()),
                collateralTerms(row, eligible),
                tradeDefaults(row),
                MarginCells.origin(row),
                elections);
    }

    private static Elections elections(Row row) {
        boolean elected = row.has(MarginTables.INTEREST_PAYMENT);
        boolean isda = keyword(row, MarginTables.MARGIN_TERMS, MarginTerms.CBA) == MarginTerms.ISDA;
        Elections.MinimumBasis basis = keyword(row, MarginTables.MINIMUM_BASIS, Elections.MinimumBasis.EXCESS);
        if (isda && basis != Elections.MinimumBasis.EXCESS) {
            throw row.refusal(
                    MarginTables.MINIMUM_BASIS,
                    TradeCode.TERM_NOT_APPLICABLE,
                    "is not an election under ISDA terms. Clear it.");
        }
        return new Elections(
                !elected && !isda,
                elected ? interestDay(row) : null,
                basis,
                row.optional(MarginTables.DISPUTE_TOLERANCE, MarginCells::unsigned, BigDecimal.ZERO),
                isda ? CreditSupportAnnex.ISDA : CallRule.ANNEX);
    }

    /** Null for the month's end. */
    private static @Nullable Integer interestDay(Row row) {
        String text = row.text(MarginTables.INTEREST_PAYMENT);
        if (text.matches("(?i)month[ _-]?end")) {
            return null;
        }
        if (!text.matches("0?([1-9]|1\\d|20)([.,]0+)?")) {
            throw row.refusal(
                    MarginTables.INTEREST_PAYMENT,
                    FileCode.OUT_OF_RANGE,
                    "is no time to pay interest. Give MONTH_END, or a Business Day of the next month from 1 to 20.");
        }
        return Integer.valueOf(text.replaceFirst("[.,].*", ""));
    }

    /** A blank cell leaves the term as it is in {@code otherwise}. */
    static CallTerms callTerms(Row row, CallTerms otherwise, CallRule rule) {
        if (rule != CreditSupportAnnex.ISDA) {
            MarginCells.refuseAny(
                    row,
                    List.of(MarginTables.MINIMUM_TRANSFER_US, MarginTables.MINIMUM_TRANSFER_THEM),
                    "is a term of an ISDA Credit Support Annex. Use minimum_transfer, or set the agreement's margin_terms to ISDA.");
        }
        return new CallTerms(
                money(row, THRESHOLD_US, otherwise.thresholdUs()),
                money(row, THRESHOLD_THEM, otherwise.thresholdThem()),
                money(row, MINIMUM_TRANSFER, otherwise.minimumTransfer()),
                money(row, INDEPENDENT_AMOUNT_US, otherwise.independentAmountUs()),
                money(row, INDEPENDENT_AMOUNT_THEM, otherwise.independentAmountThem()),
                money(row, ROUNDING, otherwise.rounding()),
                money(
                        row,
                        MarginTables.MINIMUM_TRANSFER_US,
                        money(row, MINIMUM_TRANSFER, otherwise.minimumTransferUs())),
                money(
                        row,
                        MarginTables.MINIMUM_TRANSFER_THEM,
                        money(row, MINIMUM_TRANSFER, otherwise.minimumTransferThem())));
    }

    private CollateralTerms collateralTerms(Row row, EligibilityRows eligible) {
        return new CollateralTerms(
                Map.copyOf(eligible.listed),
                row.optional(OUR_COUNTRY, Row::country),
                row.optional(THEIR_COUNTRY, Row::country),
                row.has(PREFERRED_ASSET) ? MarginCells.asset(row, PREFERRED_ASSET, market) : null,
                interestTerms(row),
                List.copyOf(eligible.rules.keySet()),
                row.optional(MarginTables.FX_HAIRCUT, EligibilityRows::fxHaircut, BigDecimal.ZERO));
    }

    InterestTerms interestTerms(Row row) {
        return new InterestTerms(
                row.optional(CASH_INTEREST_RATE, Row::rate),
                overnightIndex(row),
                row.optional(CASH_INTEREST_SPREAD, Row::rate),
                row.has(CASH_INTEREST_DAY_COUNT) ? cashDayCount(row) : null);
    }

    private DayCount cashDayCount(Row row) {
        DayCount dayCount = row.parsed(CASH_INTEREST_DAY_COUNT, name -> DayCount.named(name, warnings));
        if (!InterestTerms.DAY_COUNTS.contains(dayCount)) {
            throw row.refusal(
                    CASH_INTEREST_DAY_COUNT,
                    TradeCode.TERM_NOT_APPLICABLE,
                    "does not count interest day by day. Use one of " + InterestTerms.DAY_COUNTS + ".");
        }
        return dayCount;
    }

    private @Nullable RateIndex overnightIndex(Row row) {
        if (!row.has(CASH_INTEREST_INDEX)) {
            return null;
        }
        RateIndex index =
                MarginCells.in(CASH_INTEREST_INDEX, () -> market.indices().named(row.indexName(CASH_INTEREST_INDEX)));
        if (!index.isOvernight()) {
            throw row.refusal(
                    CASH_INTEREST_INDEX,
                    MarginCode.BAD_INDEX,
                    "is not an overnight index. Name one such as CZK-CZEONIA or EUR-ESTR.");
        }
        return index;
    }

    private TradeDefaults tradeDefaults(Row row) {
        String calendarName = row.optional(CALENDAR, Row::text, TradeDefaults.CALENDAR);
        BusinessCalendar calendar =
                MarginCells.in(CALENDAR, () -> market.calendars().named(calendarName));
        return new TradeDefaults(
                calendar,
                keyword(row, BUSINESS_DAY_CONVENTION, TradeDefaults.CONVENTION),
                row.has(RATE_DECIMALS)
                        ? wholeUpTo(TradeDefaults.MOST_RATE_DECIMALS, row, RATE_DECIMALS)
                        : TradeDefaults.RATE_DECIMALS,
                keyword(row, NEGATIVE_RATES, NegativeRates.NEGATIVE),
                row.optional(COST_OF_FUNDS_US, Row::rate),
                row.optional(COST_OF_FUNDS_THEM, Row::rate),
                row.optional(MarginTables.COLLATERAL_CURRENCY, Row::currency));
    }

    private static <E extends Enum<E>> E keyword(Row row, Column column, E otherwise) {
        return row.has(column) ? row.keyword(column, otherwise.getDeclaringClass()) : otherwise;
    }

    private static Money money(Row row, Column column, Money otherwise) {
        return row.has(column) ? MarginCells.money(row, column, otherwise.currency()) : otherwise;
    }

    private static int wholeUpTo(int most, Row row, Column column) {
        int number = row.integer(column);
        if (number < 0 || number > most) {
            throw row.refusal(
                    column, FileCode.OUT_OF_RANGE, "is out of range. Give a whole number from 0 to " + most + ".");
        }
        return number;
    }
}
