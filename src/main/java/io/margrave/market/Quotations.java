package io.margrave.market;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Dealers' quotations by trade. */
public final class Quotations {
    private final Map<String, List<Quotation>> byTrade = new HashMap<>();
    private final Set<String> current = new HashSet<>();
    private final Freshness freshness;

    Quotations(Collection<Quotation> quotations, Freshness freshness) {
        this.freshness = freshness;
        for (Quotation quotation : quotations) {
            if (freshness.accepts(dateOf(quotation))) {
                current.add(quotation.tradeId());
            }
            if (!dateOf(quotation).isAfter(freshness.today())) {
                byTrade.computeIfAbsent(quotation.tradeId(), unused -> new ArrayList<>(1))
                        .add(quotation);
            }
        }
    }

    /** The trades that have a quotation recent enough to use. */
    public Set<String> currentTradeIds() {
        return Collections.unmodifiableSet(current);
    }

    /** Each dealer's latest, or none. Refuses if all are too old, rather than fall back on a model unasked. */
    public List<Quotation> of(String tradeId) {
        List<Quotation> all = byTrade.isEmpty() ? null : byTrade.get(tradeId);
        if (all == null) {
            return List.of();
        }
        List<Quotation> latest = new ArrayList<>(all.size());
        for (Quotation quotation : all) {
            if (freshness.accepts(dateOf(quotation)) && !isSuperseded(quotation, all)) {
                freshness.warnIfOld(dateOf(quotation), "A quotation of " + tradeId);
                latest.add(quotation);
            }
        }
        if (latest.isEmpty()) {
            throw new Refusal(
                    MarketCode.OLD_QUOTATION, tradeId + " has quotations, but none" + freshness.remedy("quotations"));
        }
        latest.sort(Comparator.comparing(Quotation::dealer));
        return latest;
    }

    private boolean isSuperseded(Quotation quotation, List<Quotation> all) {
        for (Quotation other : all) {
            if (other.dealer().equals(quotation.dealer()) && dateOf(other).isAfter(dateOf(quotation))) {
                return true;
            }
        }
        return false;
    }

    private LocalDate dateOf(Quotation quotation) {
        return Objects.requireNonNullElse(quotation.date(), freshness.today());
    }
}
