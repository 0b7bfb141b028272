package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.ProductType;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import io.margrave.trade.Unmodelled;
import io.margrave.valuation.Valuation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupSumsTest {
    private static final TradeDefaults DEFAULTS = new TradeDefaults(
            Calendars.standard().named("CZPR"), TradeDefaults.CONVENTION, 5, NegativeRates.NEGATIVE, null, null);

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private static Valuation valuation(ProductType type, long value, long ours, long theirs, boolean outstanding) {
        Trade trade = new Trade("T", "A", null, null, DEFAULTS, new Unmodelled(type, "product", "a test"));
        return new Valuation(
                trade,
                Valuation.Method.QUOTATION,
                czk(value),
                outstanding,
                czk(ours),
                czk(theirs),
                List.of(),
                List.of());
    }

    private static Money czk(long hellers) {
        return new Money(Currency.CZK, hellers);
    }

    private DataInputStream written() {
        return new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    }

    @Test
    void partialSumsAreWrittenReadBackAndMerged() throws IOException {
        GroupSums first = new GroupSums();
        first.add(valuation(ProductType.SWAP, 700, 0, 0, false));
        first.add(valuation(ProductType.SWAP, -200, 0, 0, false));
        GroupSums second = new GroupSums();
        second.add(valuation(ProductType.REPO, 30, 1000, 1030, true));
        second.addReject();
        first.writeTo(new DataOutputStream(bytes));
        second.writeTo(new DataOutputStream(bytes));

        DataInputStream in = written();
        GroupSums merged = GroupSums.readFrom(in);
        assertThat(merged.hasObligations()).isFalse();
        merged.addAll(GroupSums.readFrom(in));

        assertThat(in.available()).isZero();
        assertThat(List.of(merged.tradeCount(), merged.rejectCount(), merged.value()))
                .containsExactly(3L, 1L, 530L);
        assertThat(Items.TradeTotals.of(merged, Currency.CZK))
                .isEqualTo(new Items.TradeTotals(true, true, true, czk(500), czk(1000), czk(1030), czk(0), czk(0)));
    }

    @Test
    void holdsAreWrittenReadBackAndMerged() throws IOException {
        GroupKey likeliest = new GroupKey("A", "DERIVATIVES");
        Holds holds = new Holds();
        holds.add(Hold.EVERY_GROUP);
        holds.add(Hold.ofAgreements(List.of("A", "B")));
        holds.add(new Hold(likeliest, List.of("A"), false));
        holds.add(Hold.of(new GroupKey("C", "ALL")));
        holds.writeTo(new DataOutputStream(bytes));

        holds.addAll(Holds.readFrom(written()));

        assertThat(holds.on(new GroupKey("A", "REPOS"))).isEqualTo(2 * 3);
        assertThat(holds.on(likeliest)).isEqualTo(2 * 2);
        assertThat(holds.on(new GroupKey("C", "ALL"))).isEqualTo(2);
    }
}
