package io.margrave.report.agreement;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.csa.CreditSupport;
import io.margrave.csa.CreditSupportBalance;
import io.margrave.margin.CallTerms;
import io.margrave.margin.Reply;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.margin.Step.Kind;
import io.margrave.report.format.Grid;
import java.util.Set;

/** The calculation under an ISDA Credit Support Annex, with the paragraph of each line. */
final class CreditSupportGrid {
    private static final Set<Kind> EXPOSURE = Set.of(
            Kind.DERIVATIVES,
            Kind.THEIR_FINANCING_LIABILITIES,
            Kind.OUR_FINANCING_LIABILITIES,
            Kind.DUE_TO_US,
            Kind.DUE_TO_THEM);
    private static final String DEFINITIONS = "10";
    private static final String ELECTIONS = "11(b)";

    private final Wording words;
    private final Statement statement;
    private final Grid grid;

    CreditSupportGrid(Wording words, Statement statement) {
        this.words = words;
        this.statement = statement;
        grid = words.grid("calculation", "LLR");
    }

    Grid of(CreditSupport support) {
        statement.steps().stream()
                .filter(step -> EXPOSURE.contains(step.kind()))
                .forEach(step -> grid.add(line(words.say("step", step.kind()), DEFINITIONS, step.amount())));
        grid.total(line(words.say("csa.exposure"), DEFINITIONS, support.exposure()));
        CallTerms terms = support.ours().terms();
        addUnlessNil(words.say("step", Kind.INDEPENDENT_AMOUNT_US), ELECTIONS, terms.independentAmountUs());
        addUnlessNil(
                words.say("step", Kind.INDEPENDENT_AMOUNT_THEM),
                ELECTIONS,
                terms.independentAmountThem().negated());
        support.balances().forEach(this::add);
        Reply reply = statement.reply();
        if (reply != null) {
            addUnlessNil(words.say("step", Kind.THEIR_CALL), "2", reply.call().amount());
            addUnlessNil(words.say("step", Kind.DISPUTED), "4(a)", reply.disputed());
        }
        Kind result = statement.call().status() == Status.RETURN_ALL ? Kind.RETURN_OF_MARGIN : Kind.CALL;
        grid.total(line(words.say("step", result), "2", statement.call().amount()));
        if (!statement.netExposure().figures().overdue().isZero()) {
            grid.note(words.say("csa.overdue"));
        }
        return grid.note(words.say("csa.signs"));
    }

    private void add(CreditSupportBalance balance) {
        Party holder = balance.holder();
        Money margin = statement.items().marginHeldBy(holder);
        addUnlessNil(
                words.say("csa.threshold", holder), ELECTIONS, balance.terms().threshold(holder));
        if (balance.required().isZero() && balance.held().isZero() && margin.isZero()) {
            return;
        }
        grid.add(line(words.say("csa.required", holder), DEFINITIONS, balance.required()));
        grid.add(line(words.say("csa.held", holder), DEFINITIONS, margin));
        addUnlessNil(words.say("csa.pending"), "2", balance.held().minus(margin));
        if (balance.shortfall().isZero()) {
            return;
        }
        grid.total(line(
                words.say(balance.isReturn() ? "csa.return" : "csa.delivery", balance.provider()),
                balance.isReturn() ? "2(b)" : "2(a)",
                balance.shortfall().abs()));
        addUnlessNil(words.say("csa.minimum", balance.provider()), ELECTIONS, balance.minimum());
        if (balance.shortfall().abs().compareTo(balance.minimum()) >= 0) {
            addUnlessNil(
                    words.say(balance.isReturn() ? "csa.rounded-down" : "step.ROUNDING"),
                    ELECTIONS,
                    balance.terms().rounding());
        }
    }

    private void addUnlessNil(String what, String paragraph, Money amount) {
        if (!amount.isZero()) {
            grid.add(line(what, paragraph, amount));
        }
    }

    private String[] line(String what, String paragraph, Money amount) {
        return new String[] {what, paragraph, words.notation().amount(amount)};
    }
}
