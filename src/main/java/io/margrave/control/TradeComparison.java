package io.margrave.control;

import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.code.ControlCode;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.GroupKey;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares trades with what they were on the previous date. For one thread. */
public final class TradeComparison {
    private static final double DAYS_IN_YEAR = 365.25;
    /** A rate near zero changes by any factor without moving much. */
    private static final double LEAST_RATE_CHANGE = 0.005;

    private final ControlTerms terms;
    private final Agreements agreements;
    private final QuotationSlips quotations;
    private final LocalDate previousDate;
    private final Set<String> outsized;
    private final Function<GroupKey, GroupNotes> notes;
    private final int today;

    TradeComparison(
            ControlTerms terms,
            Agreements agreements,
            QuotationSlips quotations,
            LocalDate previousDate,
            Set<String> outsized,
            Function<GroupKey, GroupNotes> notes) {
        this.terms = terms;
        this.agreements = agreements;
        this.quotations = quotations;
        this.previousDate = previousDate;
        this.outsized = outsized;
        this.notes = notes;
        this.today = Days.of(terms.date());
    }

    /**
     * Notes how one trade moved its group, and any finding.
     *
     * @param before absent if the previous date did not have the trade, as {@code now} is if today does not
     * @param carried what the trade was before a finding that is not yet approved, or before it was rejected
     * @return what the next date must hold the trade against, if not {@code now}
     */
    public @Nullable TradeRecord compare(
            @Nullable TradeRecord before, @Nullable TradeRecord carried, @Nullable TradeRecord now) {
        TradeRecord was = before != null && before.isOutstanding() ? before : null;
        TradeRecord baseline = carried != null ? carried : was;
        noteMove(was, now != null && now.isOutstanding() ? now : null, baseline != null);
        if (baseline == null) {
            return null;
        }
        int since = baseline.since() != 0 ? baseline.since() : today;
        if (now != null && now.state() == TradeRecord.State.REJECTED) {
            return baseline.asBaseline(since);
        }
        Finding finding = now == null ? vanished(baseline) : changed(baseline, now);
        if (finding == null) {
            return null;
        }
        finding = finding.ofTrade(baseline.id()).since(Days.date(since));
        boolean approved = note(finding);
        if (now != null
                && now.state() != TradeRecord.State.PASSED_OVER
                && !now.group().equals(baseline.group())) {
            approved &= note(new Finding(
                    now.group(),
                    finding.code(),
                    finding.tradeId(),
                    null,
                    finding.message(),
                    finding.previous(),
                    finding.current(),
                    finding.since(),
                    null));
        }
        return approved ? null : baseline.asBaseline(since);
    }

    private boolean note(Finding finding) {
        Finding signed = terms.signed(finding);
        notes.apply(finding.group()).add(signed);
        return signed.isApproved();
    }

    private void noteMove(@Nullable TradeRecord was, @Nullable TradeRecord is, boolean known) {
        boolean goesOn = was != null && is != null && was.group().equals(is.group());
        if (was != null && !goesOn) {
            move(notes.apply(was.group()), was, Change.Cause.ENDED_TRADES, -was.value());
        }
        if (is == null) {
            return;
        }
        GroupNotes group = notes.apply(is.group());
        if (was != null && goesOn) {
            if (areQuoted(was, is)) {
                group.quoted++;
                group.repeated += quotations.isRepeated(was, is) ? 1 : 0;
            }
            long paid = was.paidBy(today);
            group.move(Change.Cause.PAYMENTS, -paid);
            boolean amended = was.shape().kind() != 0 && was.terms() != is.terms();
            move(
                    group,
                    is,
                    amended ? Change.Cause.AMENDED_TRADES : Change.Cause.MARKET,
                    is.value() - was.value() + paid);
        } else {
            move(group, is, Change.Cause.NEW_TRADES, is.value());
        }
        if (!known || (!outsized.isEmpty() && outsized.contains(is.id()))) {
            group.arrived(is.id(), is.shape().baseSize());
        } else if (is.shape().baseSize() > 0) {
            group.known(1, is.shape().baseSize());
        }
    }

    /** The market's part is what the other causes leave, so it is not added up. */
    private static void move(GroupNotes group, TradeRecord trade, Change.Cause cause, long amount) {
        if (cause != Change.Cause.MARKET) {
            group.move(cause, amount);
        }
        if (!trade.id().equals(trade.group().groupId())) {
            group.offer(trade.id(), cause, amount);
        }
    }

    private @Nullable Finding vanished(TradeRecord was) {
        if (was.lastDay() <= today || terms.isTerminatedBy(was.id(), terms.date())) {
            return null;
        }
        String term = was.lastDay() == TradeRecord.NO_END
                ? ""
                : was.lastDay() == TradeRecord.UNKNOWN_END
                        ? " (that date does not say whether it has run out)"
                        : " and was to run until " + Days.date(was.lastDay());
        return terms.raise(
                        was.group(),
                        ControlCode.TRADE_VANISHED,
                        "Trade " + was.id() + " is not in the book. It was worth " + shown(was) + " " + when(was) + term
                                + ". If it was ended, list it in terminations.")
                .from(worth(was), Double.NaN);
    }

    private @Nullable Finding changed(TradeRecord was, TradeRecord now) {
        if (!was.group().agreementId().equals(now.group().agreementId())) {
            return changed(
                    was,
                    now,
                    "has moved from agreement " + was.group().agreementId() + " to "
                            + now.group().agreementId());
        }
        boolean rewritten = was.terms() != now.terms() && was.shape().kind() != 0;
        Finding finding = rewritten ? amended(was, now) : null;
        if (finding != null || !now.isOutstanding()) {
            return finding;
        }
        if (areQuoted(was, now)) {
            return misquoted(was, now);
        }
        return rewritten || was.state() != now.state() ? repriced(was, now) : null;
    }

    private static boolean areQuoted(TradeRecord was, TradeRecord now) {
        return was.state() == TradeRecord.State.QUOTED && now.state() == TradeRecord.State.QUOTED;
    }

    private @Nullable Finding misquoted(TradeRecord was, TradeRecord now) {
        String advice = quotations.seenIn(was, now, worth(now));
        return advice == null || !couldBeCalled(now, (double) (now.value() - was.value()))
                ? null
                : terms.raise(
                                was.group(),
                                ControlCode.MARKET_JUMP,
                                "Trade " + was.id() + " is quoted at " + shown(now) + ", and was at " + shown(was) + " "
                                        + when(was) + ". " + advice)
                        .from(worth(was), worth(now));
    }

    /** Whichever term has slipped, such as a spread, a premium or a Margin Ratio, it shows in the value. */
    private @Nullable Finding repriced(TradeRecord was, TradeRecord now) {
        double expected = (was.value() - was.paidBy(today))
                * (now.shape().size() / was.shape().size());
        if (was.shape().baseSize() == 0 || !couldBeCalled(now, now.value() - expected)) {
            return null;
        }
        double move = Math.abs(worth(now, (long) (now.value() - expected)));
        if (!terms.reaches(move / Math.max(was.shape().baseSize(), now.shape().baseSize()), Limit.TRADE_VALUE_MOVE)) {
            return null;
        }
        String how = was.state() == now.state()
                ? "is amended"
                : now.state() == TradeRecord.State.QUOTED ? "has got a quotation" : "has lost its quotation";
        return changed(was, now, how + ", and its value has jumped");
    }

    private boolean couldBeCalled(TradeRecord trade, double minorUnits) {
        return Math.abs(minorUnits)
                > agreements.of(trade.group()).callTerms().minimumTransfer().minorUnits();
    }

    private @Nullable Finding amended(TradeRecord was, TradeRecord now) {
        TradeShape old = was.shape();
        TradeShape shape = now.shape();
        if (old.kind() != shape.kind()) {
            return changed(was, now, "has another product, currency or security");
        }
        if (old.direction() != shape.direction()) {
            return changed(was, now, "is turned round");
        }
        if (terms.differBy(old.size(), shape.size(), Limit.TRADE_FACTOR)) {
            return resized(was, now, old.size(), shape.size());
        }
        if (terms.differBy(old.otherSize(), shape.otherSize(), Limit.TRADE_FACTOR)) {
            return resized(was, now, old.otherSize(), shape.otherSize());
        }
        double oldRate = Double.parseDouble(Float.toString(old.fixedRate()));
        double rate = Double.parseDouble(Float.toString(shape.fixedRate()));
        if (terms.differBy(oldRate, rate, Limit.TRADE_FACTOR) && Math.abs(oldRate - rate) >= LEAST_RATE_CHANGE) {
            return changed(
                            was,
                            now,
                            "has a fixed rate of " + Finding.percent(rate) + " in place of " + Finding.percent(oldRate))
                    .from(oldRate, rate);
        }
        if (!shape.fixedTerm()
                || Math.max(was.lastDay(), now.lastDay()) >= TradeRecord.UNKNOWN_END
                || terms.isTerminatedBy(was.id(), terms.date())) {
            return null;
        }
        boolean cutShort = now.state() == TradeRecord.State.RUN_OUT && was.lastDay() > today;
        return cutShort
                        || terms.reaches(
                                (Math.abs(now.lastDay() - was.lastDay()) + 7) / DAYS_IN_YEAR, Limit.TRADE_YEARS)
                ? changed(was, now, "ends on " + Days.date(now.lastDay()) + " in place of " + Days.date(was.lastDay()))
                : null;
    }

    private Finding resized(TradeRecord was, TradeRecord now, double before, double size) {
        return changed(was, now, "has a size of " + Finding.shown(size) + " in place of " + Finding.shown(before))
                .from(before, size);
    }

    private Finding changed(TradeRecord was, TradeRecord now, String how) {
        String worth = now.state() == TradeRecord.State.PASSED_OVER ? "" : ", and is now worth " + shown(now);
        return terms.raise(
                        was.group(),
                        ControlCode.TRADE_CHANGED,
                        "Trade " + was.id() + " " + how + ". It was worth " + shown(was) + " " + when(was) + worth
                                + ".")
                .from(worth(was), worth(now));
    }

    private String when(TradeRecord was) {
        return was.since() != 0 ? "before " + Days.date(was.since()) : "on " + previousDate;
    }

    /** NaN if its agreement has gone, and its Base Currency with it. */
    private double worth(TradeRecord trade) {
        return worth(trade, trade.value());
    }

    private double worth(TradeRecord trade, long minorUnits) {
        Agreement agreement = agreements.find(trade.group().agreementId());
        return agreement == null ? Double.NaN : new Money(agreement.baseCurrency(), minorUnits).toDouble();
    }

    private String shown(TradeRecord trade) {
        Agreement agreement = agreements.find(trade.group().agreementId());
        return agreement == null
                ? "a sum under an agreement that is no longer listed"
                : Finding.shown(new Money(agreement.baseCurrency(), trade.value()));
    }
}
