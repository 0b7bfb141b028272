package io.margrave.market;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarketCode;
import java.time.LocalDate;

/** Exchange rates, prices and dated quotations must be the valuation date's, or within the job's max-age-days. */
record Freshness(LocalDate today, int maxAgeDays, Warnings warnings) {

    LocalDate oldest() {
        return today.minusDays(maxAgeDays);
    }

    boolean accepts(LocalDate date) {
        return !date.isAfter(today) && !date.isBefore(oldest());
    }

    void warnIfOld(LocalDate date, String what) {
        if (date.isBefore(today)) {
            warnings.add(MarketCode.OLD_MARKET_DATA, what + " is that of " + date + ", not of " + today + ".");
        }
    }

    /** The end of a message about something that has no acceptable date. */
    String remedy(String table) {
        return " for " + today + (maxAgeDays > 0 ? " or the " + maxAgeDays + " days before" : "") + ". Add it to "
                + table + ", or allow an older one with max-age-days.";
    }
}
