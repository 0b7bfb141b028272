package io.margrave.report.day;

import io.margrave.basics.Currency;
import java.util.List;

/** The largest exposures of one Base Currency against the Margin held, as bars from a common zero. */
public record Chart(Currency currency, List<GroupLine> lines, Scale scale) {
    private static final int BARS = 8;

    static Chart of(CurrencyGroups groups) {
        List<GroupLine> largest = groups.largestExposures();
        Chart chart = new Chart(groups.currency(), largest.subList(0, Math.min(BARS, largest.size())), new Scale());
        for (GroupLine line : chart.lines) {
            chart.scale.include(line.exposure());
            chart.scale.include(line.marginHeld().toDecimal());
        }
        return chart;
    }
}
