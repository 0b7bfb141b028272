package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.CURRENCY;
import static io.margrave.input.market.MarketColumns.KIND;

import io.margrave.basics.DayCount;
import io.margrave.basics.Frequency;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.market.Coupon;
import io.margrave.market.Security;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code securities}. */
final class SecurityTable {
    static final Column SECURITY_ID = Column.of("security_id");

    private static final Column ISSUER_COUNTRY = Column.of("issuer_country");
    private static final Column GOVERNMENT = Column.of("government");
    private static final Column ISSUE_DATE = Column.of("issue_date");
    private static final Column MATURITY_DATE = Column.of("maturity_date");
    private static final Column COUPON = Column.of("coupon");
    private static final Column COUPON_FREQUENCY = Column.of("coupon_frequency");
    private static final Column FIRST_COUPON_DATE = Column.of("first_coupon_date");
    private static final Column PENULTIMATE_COUPON_DATE = Column.of("penultimate_coupon_date");
    private static final Column EX_COUPON_DAYS = Column.of("ex_coupon_days");
    private static final Column DAY_COUNT = Column.of("day_count");
    private static final Column SPECIAL_EVENT = Column.of("special_event");

    static final Schema SCHEMA = Schema.of("securities")
            .required(SECURITY_ID, KIND, CURRENCY)
            .optional(
                    ISSUER_COUNTRY,
                    GOVERNMENT,
                    ISSUE_DATE,
                    MATURITY_DATE,
                    COUPON,
                    COUPON_FREQUENCY,
                    DAY_COUNT,
                    SPECIAL_EVENT,
                    FIRST_COUPON_DATE,
                    PENULTIMATE_COUPON_DATE,
                    EX_COUPON_DAYS);

    private static final int SHORTEST_MONTH = 28;
    private static final Set<String> ICMA = Set.of("ACTACTICMA", "ACTACTISMA", "ICMA");
    private static final Set<String> NO_EVENT = Set.of("NO", "N", "FALSE", "0", "NE", "NEPRAVDA", "NONE", "-");

    private SecurityTable() {}

    static List<Security> read(Loading loading) {
        Distinct<String, Security> securities = new Distinct<>("the same security");
        loading.read(
                InputKind.SECURITIES,
                SCHEMA,
                row -> securities.put(row.text(SECURITY_ID), security(row, loading.warnings()), row));
        return securities.values();
    }

    private static Security security(Row row, Warnings warnings) {
        Security.Kind kind = row.keyword(KIND, Security.Kind.class);
        LocalDate issue = row.optional(ISSUE_DATE, Row::date);
        LocalDate maturity = row.optional(MATURITY_DATE, Row::date);
        if (issue != null && maturity != null && !maturity.isAfter(issue)) {
            throw row.refusal(MATURITY_DATE, FileCode.BAD_DATE, "is not after issue_date. Check both.");
        }
        if (kind == Security.Kind.EQUITY && row.has(COUPON) && row.rate(COUPON).signum() != 0) {
            throw row.refusal(COUPON, FileCode.NOT_APPLICABLE, "is a term of a bond. Remove it, or set kind to BOND.");
        }
        Coupon.Dates dates = couponDates(row, issue, maturity);
        if (kind == Security.Kind.EQUITY && !dates.equals(Coupon.Dates.FROM_MATURITY)) {
            throw row.refusal(
                    KIND,
                    FileCode.NOT_APPLICABLE,
                    "has no coupon dates or ex_coupon_days. Remove them, or set kind to BOND.");
        }
        Coupon coupon = kind == Security.Kind.BOND && row.has(COUPON) ? coupon(row, dates, warnings) : null;
        if (coupon != null && maturity != null && !coupon.keepsToOneCycle(maturity)) {
            throw row.refusal(
                    PENULTIMATE_COUPON_DATE,
                    FileCode.BAD_DATE,
                    "is not a whole number of periods after first_coupon_date. Check both, and coupon_frequency.");
        }
        return new Security(
                row.text(SECURITY_ID),
                kind,
                row.currency(CURRENCY),
                row.optional(ISSUER_COUNTRY, Row::country),
                row.has(GOVERNMENT) && row.yesNo(GOVERNMENT),
                issue,
                maturity,
                coupon,
                specialEvent(row));
    }

    private static Coupon.Dates couponDates(Row row, @Nullable LocalDate issue, @Nullable LocalDate maturity) {
        LocalDate first = couponDate(row, FIRST_COUPON_DATE, issue, maturity);
        LocalDate penultimate = couponDate(row, PENULTIMATE_COUPON_DATE, issue, maturity);
        if (penultimate != null && (penultimate.equals(maturity) || (first != null && penultimate.isBefore(first)))) {
            throw row.refusal(
                    PENULTIMATE_COUPON_DATE,
                    FileCode.BAD_DATE,
                    "is before first_coupon_date, or is maturity_date. Give the last coupon date before maturity.");
        }
        return new Coupon.Dates(first, penultimate, row.has(EX_COUPON_DAYS) ? row.integer(EX_COUPON_DAYS) : 0);
    }

    private static @Nullable LocalDate couponDate(
            Row row, Column column, @Nullable LocalDate issue, @Nullable LocalDate maturity) {
        LocalDate date = row.optional(column, Row::date);
        if (date != null && ((issue != null && !date.isAfter(issue)) || (maturity != null && date.isAfter(maturity)))) {
            throw row.refusal(
                    column, FileCode.BAD_DATE, "must be after issue_date, and not after maturity_date. Check them.");
        }
        return date;
    }

    /** Null unless its terms are complete: the price must then bring the accrued interest. */
    private static @Nullable Coupon coupon(Row row, Coupon.Dates dates, Warnings warnings) {
        BigDecimal rate = Distinct.plain(row.rate(COUPON));
        if (rate.signum() == 0) {
            return new Coupon(rate, 12, null);
        }
        if (!row.has(COUPON_FREQUENCY) || !row.has(DAY_COUNT)) {
            return null;
        }
        int months = row.parsed(COUPON_FREQUENCY, Frequency::named).months();
        if (months == 0) {
            throw row.refusal(
                    COUPON_FREQUENCY, TradeCode.BAD_FREQUENCY, "is not a number of months. Write it like 6M or 1Y.");
        }
        if (dates.exCouponDays() < 0 || dates.exCouponDays() >= SHORTEST_MONTH * months) {
            throw row.refusal(
                    EX_COUPON_DAYS,
                    FileCode.OUT_OF_RANGE,
                    "is out of range. Give 0 or more days, and fewer than a period has.");
        }
        return new Coupon(
                rate,
                months,
                row.parsed(DAY_COUNT, name -> dayCount(name, warnings)).orElse(null),
                dates);
    }

    /** Empty for Actual/Actual ICMA, which the contract lacks. */
    private static Optional<DayCount> dayCount(String name, Warnings warnings) {
        String letters = name.toUpperCase(Locale.ROOT).replace("ACTUAL", "ACT").replaceAll("[^A-Z0-9]", "");
        if (letters.equals("ACTACT")) {
            warnings.add(
                    MarketCode.ACT_ACT,
                    "A bond's ACT/ACT is read as the contract's Actual/365. Most bonds use Actual/Actual ICMA:"
                            + " write that, or ACT/ACT ISDA.");
        }
        return ICMA.contains(letters) ? Optional.empty() : Optional.of(DayCount.named(name, warnings));
    }

    private static @Nullable String specialEvent(Row row) {
        String event = row.optional(SPECIAL_EVENT, Row::text);
        return event == null || NO_EVENT.contains(event.toUpperCase(Locale.ROOT)) ? null : event;
    }
}
