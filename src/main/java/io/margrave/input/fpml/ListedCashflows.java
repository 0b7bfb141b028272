package io.margrave.input.fpml;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** A stream's own list of its cash flows. It must say what the terms say, or nothing tells which was agreed. */
record ListedCashflows(SwapStream stream, Term cashflows) {

    /** Takes each period's fixing dates, or none if the rate has no list of them. */
    void compare(List<List<LocalDate>> fixingDates) {
        boolean restates = cashflows.get("cashflowsMatchParameters").isTrue();
        compareExchanges(restates);
        List<Term> payments = cashflows.all("paymentCalculationPeriod");
        requireCount(cashflows, payments, stream.payments().dates().size(), "payments");
        int period = 0;
        for (int i = 0; i < payments.size(); i++) {
            Term payment = payments.get(i)
                    .skip("unadjustedPaymentDate", "discountFactor", "forecastPaymentAmount", "presentValueAmount");
            int end = stream.payments().ends().get(i);
            date(payment, "adjustedPaymentDate", stream.payments().dates().get(i));
            number(payment, "fixedPaymentAmount", "fixed_amount", period);
            List<Term> listed = payment.all("calculationPeriod");
            requireCount(payment, listed, end - period, "periods");
            for (Term each : listed) {
                comparePeriod(each, period, fixingDates.isEmpty() ? List.of() : fixingDates.get(period));
                period++;
            }
            period = end;
        }
        // A list that does not claim to restate the terms may hold nothing that we cannot compare.
        if (restates) {
            cashflows.skipAll();
        }
    }

    private void comparePeriod(Term listed, int period, List<LocalDate> fixingDates) {
        listed.skip("calculationPeriodNumberOfDays", "dayCountYearFraction", "forecastAmount", "forecastRate");
        date(listed, "unadjustedStartDate", stream.periods().unadjustedStart(period));
        date(listed, "unadjustedEndDate", stream.periods().unadjustedStart(period + 1));
        date(listed, "adjustedStartDate", stream.periods().start(period));
        date(listed, "adjustedEndDate", stream.periods().end(period));
        number(listed, "notionalAmount", "notional", period);
        number(listed, "fixedRate", "fixed_rate", period);
        listed.find("floatingRateDefinition").ifPresent(rate -> {
            number(rate, "spread", "spread", period);
            number(rate, "floatingRateMultiplier", "gearing", period);
            rate.find("capRate").ifPresent(cap -> number(cap, "strikeRate", "capRateSchedule", period));
            rate.find("floorRate").ifPresent(floor -> number(floor, "strikeRate", "floorRateSchedule", period));
            List<Term> observed = fixingDates.isEmpty() ? List.of() : rate.all("rateObservation");
            requireCount(rate, observed, fixingDates.size(), "fixings");
            for (int i = 0; i < observed.size(); i++) {
                Term observation = observed.get(i).skip("resetDate", "observationWeight");
                if (!stream.hasAgreedRate(period)) {
                    date(observation, "adjustedFixingDate", fixingDates.get(i));
                }
            }
        });
    }

    /** An amount is positive if the stream's payer pays it. Those of a resetting notional are not known yet. */
    private void compareExchanges(boolean restates) {
        List<Term> listed = cashflows.all("principalExchange");
        Map<LocalDate, BigDecimal> ours = stream.exchanges();
        if (!restates) {
            requireCount(cashflows, listed, ours.size(), "exchanges of principal");
        }
        for (Term exchange : listed) {
            Term stated = exchange.skip(
                            "unadjustedPrincipalExchangeDate", "discountFactor", "presentValuePrincipalExchangeAmount")
                    .find("adjustedPrincipalExchangeDate")
                    .orElseGet(() -> exchange.get("unadjustedPrincipalExchangeDate"));
            LocalDate date = stated.name().startsWith("adjusted")
                    ? stated.date()
                    : stream.payments().adjustment().adjust(stated.date());
            if (stream.values("notional").isEmpty()) {
                continue;
            }
            BigDecimal amount = ours.get(date);
            if (amount == null) {
                throw stated.invalid("is " + stated.date() + ", when the terms give no exchange of principal");
            }
            exchange.find("principalExchangeAmount").ifPresent(figure -> requireSame(figure, amount));
        }
    }

    private static void requireCount(Term parent, List<Term> listed, int count, String what) {
        if (!listed.isEmpty() && listed.size() != count) {
            throw parent.invalid("lists " + listed.size() + " " + what + ", but the terms give " + count);
        }
    }

    private static void date(Term parent, String name, LocalDate workedOut) {
        parent.find(name).ifPresent(stated -> Dates.requireSame(stated, workedOut));
    }

    private void number(Term parent, String name, String term, int period) {
        List<BigDecimal> values = stream.values(term);
        if (!values.isEmpty()) {
            parent.find(name).ifPresent(stated -> requireSame(stated, values.get(period)));
        }
    }

    private static void requireSame(Term stated, BigDecimal workedOut) {
        if (stated.decimal().compareTo(workedOut) != 0) {
            throw stated.invalid("is " + stated.text() + ", but the terms give " + workedOut.toPlainString());
        }
    }
}
