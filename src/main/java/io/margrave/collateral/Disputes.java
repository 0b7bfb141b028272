package io.margrave.collateral;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.margin.Agreements;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Reply;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries each dispute until the figures agree. */
public final class Disputes {
    private static final int DAYS_TO_REPORT = 15;
    private static final BigDecimal EUROS_TO_REPORT = BigDecimal.valueOf(15_000_000);

    private final Map<GroupKey, List<Dispute>> earlier;
    private final Map<GroupKey, List<Dispute>> raised;
    private final Agreements agreements;
    private final Market market;
    private final Warnings warnings;

    Disputes(List<Dispute> earlier, List<Dispute> raised, Agreements agreements, Market market, Warnings warnings) {
        this.earlier = earlier.stream().collect(Collectors.groupingBy(Dispute::key));
        this.raised = raised.stream().collect(Collectors.groupingBy(Dispute::key));
        this.agreements = agreements;
        this.market = market;
        this.warnings = warnings;
    }

    /** For a command that lists no disputes of its own. */
    public void warnOf(GroupResult result) {
        of(result);
    }

    /** The group's disputes, once its result is final. Each is also warned of. */
    public List<Dispute> of(GroupResult result) {
        GroupKey key = result.exposure().key();
        Statement statement = result.statement();
        Reply reply = statement == null ? null : statement.reply();
        if (reply == null && !earlier.containsKey(key) && !raised.containsKey(key)) {
            return List.of();
        }
        List<Dispute> disputes = new ArrayList<>();
        for (Party party : Party.values()) {
            List<Dispute> before = by(party, earlier.get(key));
            List<Dispute> today = by(party, raised.get(key));
            Money amount = Money.zero(result.exposure().baseCurrency());
            if (party == Party.US && reply != null) {
                amount = reply.disputed();
            } else if (!today.isEmpty()) {
                amount = today.stream().map(Dispute::amount).reduce(amount, Money::plus);
            } else if (!before.isEmpty()) {
                amount = stillDisputed(before.get(0), statement);
            }
            if (amount.signum() > 0) {
                LocalDate first = Stream.concat(before.stream(), today.stream())
                        .map(Dispute::firstDate)
                        .min(Comparator.naturalOrder())
                        .orElse(market.date());
                disputes.add(aged(key, party, first, amount));
            }
        }
        return disputes;
    }

    private static List<Dispute> by(Party party, @Nullable List<Dispute> disputes) {
        return disputes == null
                ? List.of()
                : disputes.stream()
                        .filter(dispute -> dispute.raisedBy() == party)
                        .toList();
    }

    /**
     * [reading] Without fresh word, a dispute ends when both Net Exposures agree within the tolerance. Theirs also
     * shrinks to what they still owe, and ours ends when our own call for the day covers it.
     */
    private static Money stillDisputed(Dispute dispute, @Nullable Statement statement) {
        if (statement == null
                || statement.call().status() == Status.REVIEW
                || statement.call().status() == Status.NOT_VALUATION_DATE
                || !dispute.amount().currency().equals(statement.agreement().baseCurrency())) {
            return dispute.amount();
        }
        Exposure.Figures figures = statement.netExposure().figures();
        Money tolerance = statement.agreement().disputeTolerance();
        Money nothing = Money.zero(tolerance.currency());
        Money theirs = figures.theirNetExposure();
        if (theirs != null && figures.ownNetExposure().plus(theirs).abs().compareTo(tolerance) <= 0) {
            return nothing;
        }
        Money call = statement.call().amount();
        if (dispute.raisedBy() == Party.US) {
            return call.signum() < 0 && dispute.amount().plus(call).compareTo(tolerance) <= 0
                    ? nothing
                    : dispute.amount();
        }
        return Collections.min(
                List.of(dispute.amount(), statement.pendingCounted().plus(call)));
    }

    private Dispute aged(GroupKey key, Party party, LocalDate first, Money amount) {
        BusinessCalendar calendar = agreements.of(key).calendar();
        long days = first.plusDays(1)
                .datesUntil(market.date().plusDays(1))
                .filter(calendar::isBusinessDay)
                .count();
        Boolean reportable = days > DAYS_TO_REPORT ? isLarge(amount) : Boolean.FALSE;
        Dispute dispute = new Dispute(key, party, first, days, amount, reportable);
        String flag = reportable == null
                ? " There is no EUR rate to tell whether EMIR makes it reportable. Add one to fx-rates."
                : reportable
                        ? " EMIR makes it reportable."
                        : dispute.isPastFiveDays() ? " It is past 5 Business Days." : "";
        warnings.add(
                MarginCode.DISPUTE_OPEN,
                "In " + key + ", " + amount + " is disputed by " + (party == Party.US ? "us" : "them") + " since "
                        + first + "." + flag);
        return dispute;
    }

    /** Regulation 149/2013, article 15(2). Null without an exchange rate. */
    private @Nullable Boolean isLarge(Money amount) {
        try {
            Currency euro = Currency.of("EUR");
            return Money.of(euro, amount.toReal().times(market.fxRates().today(amount.currency(), euro)))
                            .toDecimal()
                            .compareTo(EUROS_TO_REPORT)
                    > 0;
        } catch (Refusal missing) {
            return null;
        }
    }
}
