package io.margrave.synthetic;

import io.margrave.basics.Days;
import io.margrave.synthetic.Sheet.Row;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

/** What a new date does to the previous one's trades: most stay, some are exercised, run out or are ended early. */
final class Ageing {
    /** A period's last day may be moved, and its payment may lag. */
    private static final int DAYS_TO_LAST_PAYMENT = 16;

    private static final int LONGEST_OPEN_DAYS = 120;
    private static final double ENDED_EARLY_IN_A_DAY = 0.001;
    private static final List<String> LAST_DATES = List.of("far_settlement_date", "settlement_date", "end_date");

    private final int today;
    private final Dice dice;
    private final Row terminations;
    private int gone;

    Ageing(int today, Dice dice, Row terminations) {
        this.today = today;
        this.dice = dice;
        this.terminations = terminations;
    }

    /** Writes the trades that stay, with their quotations, and says how many have gone. */
    int carry(LocalDate previous, Folder folder) throws IOException {
        folder.carry(previous, "quotations", this::requote);
        folder.carry(previous, "trades", trade -> {
            boolean stays = stays(trade);
            gone += stays ? 0 : 1;
            return stays;
        });
        return gone;
    }

    private boolean requote(Row quotation) {
        double bid = Double.parseDouble(quotation.get("bid"));
        double spread = Double.parseDouble(quotation.get("offer")) - bid;
        double mid = (bid + spread / 2) * dice.around(1, 0.04);
        quotation.decimal("bid", mid - spread / 2, 2).decimal("offer", mid + spread / 2, 2);
        return true;
    }

    private boolean stays(Row trade) {
        if (trade.get("product").equals("OTHER")) {
            return true;
        }
        if (trade.get("product").equals("SWAPTION") && day(trade, "expiry_date") <= today && !isExercised(trade)) {
            return false;
        }
        String last = LAST_DATES.stream()
                .filter(column -> !trade.get(column).isEmpty())
                .findFirst()
                .orElse(null);
        if (last != null && day(trade, last) + (trade.get("day_count").isEmpty() ? 0 : DAYS_TO_LAST_PAYMENT) < today) {
            return false;
        }
        if (dice.fraction() < ENDED_EARLY_IN_A_DAY
                || (last == null && day(trade, "start_date") + LONGEST_OPEN_DAYS < today)) {
            terminations
                    .text("trade_id", trade.get("trade_id"))
                    .date("date", today)
                    .write();
            return false;
        }
        return true;
    }

    /** Only one that becomes its swap stays in the export. */
    private boolean isExercised(Row swaption) {
        if (swaption.get("exercised").isEmpty() && swaption.get("settlement").equals("PHYSICAL")) {
            swaption.text("exercised", dice.either("YES", "NO"));
        }
        return swaption.get("exercised").equals("YES");
    }

    private static int day(Row trade, String column) {
        return Days.of(LocalDate.parse(trade.get(column)));
    }
}
