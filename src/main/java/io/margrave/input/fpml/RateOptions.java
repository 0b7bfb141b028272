package io.margrave.input.fpml;

import com.opengamma.strata.basics.index.FloatingRateName;
import com.opengamma.strata.basics.index.FloatingRateType;
import io.margrave.basics.Days;
import io.margrave.basics.Refusal;
import io.margrave.input.table.cell.Words;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** ISDA's names for Floating Rate Options, as our indices. */
record RateOptions(Indices indices) {

    /** From a term that has {@code floatingRateIndex}. A term index needs a tenor. */
    RateIndex index(Term rate, Optional<Term> tenor) {
        tenor.ifPresent(RateOptions::tenor);
        Term option = rate.get("floatingRateIndex");
        FloatingRateName known = FloatingRateName.extendedEnum()
                .find(option.text().replace("TIBOR-DTIBOR", "DTIBOR"))
                .filter(name -> name.getType().isIbor()
                        || name.getType() == FloatingRateType.OVERNIGHT_COMPOUNDED
                        || name.getType() == FloatingRateType.OVERNIGHT_AVERAGED)
                // Strata takes these for the plain index, though one is scaled and the other is a poll of banks.
                .filter(name -> !option.text().matches("(?i).*(Act/365|Reference Banks).*"))
                .orElseThrow(
                        () -> option.unsupported("is " + Words.quoted(option.text()) + ", which is not a known index"));
        String name = known.getType().isIbor()
                ? known.normalized().getName() + "-" + tenor(tenor.orElseGet(() -> rate.get("indexTenor")))
                : known.toOvernightIndex().getName();
        try {
            return indices.named(name);
        } catch (Refusal unknown) {
            throw option.unsupported("is " + name + ", which is not a known index");
        }
    }

    private static String tenor(Term tenor) {
        return tenor.get("periodMultiplier").integer()
                + tenor.get("period").oneOf(Map.of("D", "D", "W", "W", "M", "M", "Y", "Y"));
    }

    /** Our valuation fixes by the index's own lag and calendar, so the document must come to the same day. */
    static boolean fixesOn(RateIndex index, LocalDate reset, LocalDate agreed) {
        return index.fixingDay(Days.of(reset)) == Days.of(agreed);
    }

    static Refusal otherFixingDay(Term offset, RateIndex index) {
        return offset.unsupported("gives other fixing dates than " + index + "'s own lag and calendar do");
    }
}
