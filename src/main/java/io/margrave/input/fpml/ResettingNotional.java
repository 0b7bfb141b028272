package io.margrave.input.fpml;

import io.margrave.trade.Swap;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A notional that follows the other leg's, at each period's exchange rate. */
record ResettingNotional(SwapStream stream, Confirmation trade) {

    void read(Term linked) {
        Term constant = linked.get("constantNotionalScheduleReference");
        if (!constant.target().name().startsWith("notional")) {
            throw constant.invalid("does not point to the other stream's notional");
        }
        stream.cells().put("fx_reset", "YES");
        linked.find("initialValue").ifPresent(first -> stream.cells().put("notional", first.decimal()));
        FxElements.putSource(linked, trade.cells());
        Term exchanged = linked.get("varyingNotionalInterimExchangePaymentDates");
        if (Dates.days(exchanged) != 0
                || (exchanged.get("dateRelativeTo").pointsInto(stream.term().get("paymentDates"))
                        && !stream.payments().dates().equals(periodEnds()))) {
            throw exchanged.unsupported("is not the start of each period");
        }
        exchanged.skipAll();
        Term fixing = linked.get("varyingNotionalFixingDates");
        Term anchor = fixing.get("dateRelativeTo");
        boolean resetsAtStart = stream.term()
                .find("resetDates")
                .filter(anchor::pointsInto)
                .filter(resets -> resets.find("resetRelativeTo").stream()
                        .allMatch(side -> side.text().equals("CalculationPeriodStartDate")))
                .isPresent();
        if (!resetsAtStart && !anchor.pointsInto(stream.periods().term())) {
            throw anchor.unsupported("does not count from the start of each period");
        }
        UnaryOperator<LocalDate> toFixing = trade.dates().offset(fixing);
        stream.adjustSoThat(
                row -> !row.equals(trade.dates().none())
                        && stream.periods().starts().stream().allMatch(start -> row.calendar()
                                .shift(row.adjust(start), -Swap.FxReset.FIXING_LAG)
                                .equals(toFixing.apply(adjusted(start)))),
                () -> fixing.unsupported("is not two Business Days before each period"));
    }

    private List<LocalDate> periodEnds() {
        return IntStream.range(0, stream.periods().count())
                .mapToObj(period -> adjusted(stream.periods().end(period)))
                .toList();
    }

    private LocalDate adjusted(LocalDate date) {
        return stream.payments().adjustment().adjust(date);
    }
}
