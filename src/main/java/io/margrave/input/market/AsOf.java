package io.margrave.input.market;

import io.margrave.basics.code.MarketCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Picks the valuation date's rows from a table of curves that may hold other days' too. Blank stands for that date. */
final class AsOf {
    static final Column COLUMN = Column.of("as_of");

    private final Loading loading;
    private final Set<String> statedToday = new HashSet<>();
    private final Map<String, Row> ofAnotherDay = new TreeMap<>();

    AsOf(Loading loading) {
        this.loading = loading;
    }

    boolean isToday(String curve, Row row) {
        if (!row.has(COLUMN)) {
            return true;
        }
        boolean today = row.date(COLUMN).equals(loading.today());
        if (today) {
            statedToday.add(curve);
        } else {
            ofAnotherDay.putIfAbsent(curve, row);
        }
        return today;
    }

    /** Refuses a curve that names other days only. Its rows with a blank {@code as_of} may belong to one of those. */
    void refuseOtherDays() {
        ofAnotherDay.forEach((curve, row) -> {
            if (!statedToday.contains(curve)) {
                loading.refuse(
                        RowPlace.of(row),
                        row.refusal(
                                COLUMN,
                                MarketCode.STALE_CURVE,
                                "is not the valuation date, and no row of " + curve + " is. Give the curve as of "
                                        + loading.today() + ", or remove its rows."));
            }
        });
    }
}
