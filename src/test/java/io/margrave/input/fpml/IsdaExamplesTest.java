package io.margrave.input.fpml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Refusal;
import io.margrave.basics.Schedule;
import io.margrave.input.market.MarketFolder;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.ProductType;
import io.margrave.trade.Swap;
import io.margrave.trade.Trade;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** ISDA's example confirmations. */
class IsdaExamplesTest {
    private Path folder;

    @BeforeEach
    void folder(@TempDir Path temporary) {
        folder = temporary;
    }

    private static String example(String name) throws IOException {
        return Files.readString(MarketFolder.publicFile("fpml/" + name + ".xml"));
    }

    @ParameterizedTest
    @CsvSource({
        "fx-ex01-fx-spot, CITI123, FX_SPOT",
        "fx-ex03-fx-fwd, ABN1234, FX_FORWARD",
        "fx-ex07-non-deliverable-forward, PARTYA345, NDF",
        "fx-ex09-euro-opt, IBFXO-0123456789, FX_OPTION",
        "fx-ex11-non-deliverable-option, IBFXO-0123456789, NDO",
        "ird-ex01-vanilla-swap, TW9235, SWAP",
        "ird-ex06-xccy-swap, TW9235, CROSS_CURRENCY_SWAP",
        "ird-ex07-ois-swap, TRN12000, SWAP",
        "ird-ex08-fra, MB87623, FRA",
        "ird-ex09-euro-swaption-explicit, 123, SWAPTION",
        "ird-ex22-cap, 123, CAP",
        "ird-ex23-floor, 123, FLOOR"
    })
    void loads(String name, String id, ProductType type) throws IOException {
        Trade trade = Confirmations.trade(Confirmations.row(folder, example(name), "party1"));

        assertThat(trade.id()).isEqualTo(id);
        assertThat(trade.product().type()).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource({
        "EUR-Long-Final-Stub-uti, party1, SWAP",
        "EUR-Vanilla-party-roles-versioned, party1, SWAP",
        "GBP-OIS-uti, party1, SWAP",
        "fx-ex08-fx-swap, party1, FX_SWAP",
        "fx-ex12-fx-barrier-option, party1, FX_OPTION",
        "ird-ex02-stub-amort-swap, party1, SWAP",
        "ird-ex02-stub-amort-swap2, party1, SWAP",
        "ird-ex05-long-stub-swap, party1, SWAP",
        "ird-ex07a-ois-swap, partyA, SWAP",
        "ird-ex09a-euro-swaption-explicit, partyA, SWAPTION",
        "ird-ex10-euro-swaption-relative, party1, SWAPTION",
        "ird-ex16-mand-term-swap, party1, SWAP",
        "ird-ex37-zero-coupon-swap-known-amount-schedule, party1, SWAP"
    })
    void loadsWithFurtherTerms(String name, String party, ProductType type) throws IOException {
        assertThat(Confirmations.trade(Confirmations.row(folder, example(name), party))
                        .product()
                        .type())
                .isEqualTo(type);
    }

    @Test
    void aCapOnEachDaysRateIsRead() throws IOException {
        Row row = Confirmations.row(folder, example("ird-ex42-rfr-compound-swap-pmt-delay"), "partyA");

        assertThat(row.peek(Column.of("receive_daily_cap_rate"))).isEqualTo("2%");
        assertThat(Confirmations.trade(row).product()).isInstanceOf(Swap.class);
    }

    @ParameterizedTest
    @CsvSource({
        "ird-ex03-compound-swap, party1, adjustedPaymentDate, the terms give 2002-05-07",
        "ird-ex25-fxnotional-swap, party1, rate of 2006-01-06 from BANKOFJAPAN, Add it to fx-rates",
        "ird-ex45-rfr-compound-swap-lookback, partyA, lookback, has no offsetDays"
    })
    void namesTheTermAtFault(String name, String party, String term, String reason) throws IOException {
        Row row = Confirmations.row(folder, example(name), party);

        assertThatThrownBy(() -> Confirmations.trade(row))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(term, reason);
    }

    @ParameterizedTest
    @CsvSource({"ird-ex02-stub-amort-swap, party1", "ird-ex03-compound-swap, party2", "ird-ex06-xccy-swap, party1"})
    void periodsAreThoseListed(String name, String floatingPayer) throws Exception {
        String termsAlone = example(name).replaceAll("(?s)<(cashflows)>.*?</\\1>", "");
        Swap swap = (Swap) Confirmations.trade(Confirmations.row(folder, termsAlone, floatingPayer))
                .product();
        NodeList listed = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(MarketFolder.publicFile("fpml/" + name + ".xml").toFile())
                .getElementsByTagName("cashflows");

        assertThat(periods(swap.pay())).isEqualTo(mended(name, periods((Element) listed.item(0))));
        assertThat(periods(swap.receive())).isEqualTo(mended(name, periods((Element) listed.item(1))));
    }

    /**
     * ex03 lists two dates that its terms do not give. Sunday 27 January 2002 moves to Monday the 28th, not the 29th,
     * and so fixes on the 24th. Monday 6 May 2002, the first in May, was a London holiday.
     */
    private static List<String> mended(String name, List<String> listed) {
        Map<String, String> right = name.contains("ex03")
                ? Map.of("2002-01-29", "2002-01-28", "2002-01-25", "2002-01-24", "2002-05-06", "2002-05-07")
                : Map.of();
        return listed.stream()
                .map(period -> Stream.of(period.split(" ", -1))
                        .map(word -> right.getOrDefault(word, word))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Start, end, payment, notional and fixing date of each Calculation or Compounding Period. */
    private static List<String> periods(Leg leg) {
        List<String> periods = new ArrayList<>();
        Schedule schedule = leg.schedule();
        Interest.Floating floating = leg.interest() instanceof Interest.Floating terms ? terms : null;
        for (CalculationPeriod period : schedule.periods()) {
            NavigableSet<Integer> bounds = new TreeSet<>(List.of(period.start(), period.end()));
            Arrays.stream(schedule.unadjusted(floating == null ? Recurrence.NONE : floating.compoundingDates()))
                    .map(schedule::boundary)
                    .forEach(bounds::add);
            for (int start : bounds.subSet(period.start(), period.end())) {
                periods.add(String.join(
                        " ",
                        day(start),
                        day(bounds.higher(start)),
                        day(period.payment()),
                        leg.notional().on(period.unadjustedStart()).setScale(2).toPlainString(),
                        floating == null ? "" : day(floating.index().fixingDay(schedule.adjusted(start)))));
            }
        }
        return periods;
    }

    private static String day(int day) {
        return Days.date(day).toString();
    }

    private static List<String> periods(Element cashflows) {
        NodeList periods = cashflows.getElementsByTagName("calculationPeriod");
        return IntStream.range(0, periods.getLength())
                .mapToObj(i -> (Element) periods.item(i))
                .map(period -> String.join(
                        " ",
                        text(period, "adjustedStartDate"),
                        text(period, "adjustedEndDate"),
                        text((Element) period.getParentNode(), "adjustedPaymentDate"),
                        text(period, "notionalAmount"),
                        text(period, "adjustedFixingDate")))
                .toList();
    }

    private static String text(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return found.getLength() == 0 ? "" : found.item(0).getTextContent();
    }
}
