package io.margrave.input.fpml;

import static io.margrave.input.fpml.Confirmations.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.input.market.MarketFolder;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.market.Market;
import io.margrave.trade.Averaging;
import io.margrave.trade.CapFloor;
import io.margrave.trade.FxOption;
import io.margrave.trade.Interest;
import io.margrave.trade.Ndf;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.Resets;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Trade;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuation;
import io.margrave.valuation.Valuer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up confirmations. Each must pay what the same trade pays when it is written as a row. */
class FpmlTest {
    private static final String US = "our-bank";
    private static final String PRAGUE =
            " currency=CZK notional=100000000 calendar=CZPR business_day_convention=MODIFIED_FOLLOWING";
    private static final String PREMIUM = " premium=250000 premium_currency=CZK premium_date=2026-04-13";
    private static final String CROWNS =
            " reference_currency=CZK settlement_currency=EUR settlement_amount=1000000 rate=24.9 settlement_date=2026-10-13";
    private static final String FRA =
            "product=FRA side=SELL start_date=2026-07-13 end_date=2026-10-13 index=CZK-PRIBOR-3M fixed_rate=4% day_count=ACT/360"
                    + PRAGUE;

    private static Path folder;
    private static Market market;

    @BeforeAll
    static void market(@TempDir Path temporary) {
        folder = temporary;
        StringBuilder curves = new StringBuilder("curve,date,zero_rate\n");
        int basisPoints = 200;
        for (String curve : List.of("EUR", "ESTR", "CZK", "PRIBOR 1M", "PRIBOR 3M", "PRIBOR 6M")) {
            basisPoints += 30;
            curves.append(curve + ",2026-12-01," + basisPoints + "bp\n" + curve + ",2028-01-01," + (basisPoints + 40)
                    + "bp\n");
        }
        market = new MarketFolder(folder)
                .with("curves", curves.toString())
                .with("fx-rates", "date,pair,rate\n2026-04-09,EUR/CZK,24.4\n")
                .with(
                        "volatilities",
                        "name,kind,model,volatility\nPRIBOR 6M,CAPLET,NORMAL,70bp\nPRIBOR 6M,SWAPTION,NORMAL,80bp\nEUR/CZK,FX,LOGNORMAL,5%\n")
                .market();
    }

    static Stream<Arguments> sameTrades() {
        return Stream.of(
                Arguments.of(
                        resource("swap"),
                        "product=SWAP start_date=2026-06-01 end_date=2028-05-16 notional_steps=2027-05-16=60000000 pay_fixed_rate=3.85%"
                                + " pay_frequency=1Y pay_day_count=30E/360 receive_index=CZK-PRIBOR-3M receive_frequency=6M receive_day_count=ACT/360"
                                + " receive_spread=15bp receive_compounding=FLAT receive_compounding_frequency=3M receive_first_rate=3.51%"
                                + PRAGUE),
                Arguments.of(
                        resource("cross-currency"),
                        "product=CROSS_CURRENCY_SWAP start_date=2026-06-01 end_date=2028-06-01 frequency=6M pay_currency=EUR"
                                + " pay_notional=4000000 pay_calendar=EUTA pay_index=ESTR pay_lookback=5 pay_observation_shift=YES pay_payment_lag=2"
                                + " pay_day_count=ACT/360 receive_index=CZK-PRIBOR-1M receive_reset_frequency=1M receive_averaging=WEIGHTED"
                                + " receive_day_count=ACT/365F" + PRAGUE),
                Arguments.of(
                        resource("cap"),
                        "product=CAP side=BUY start_date=2026-06-01 end_date=2028-06-01 frequency=6M index=CZK-PRIBOR-6M fixed_rate=3.5%"
                                + " fixed_rate_steps=2027-06-01=4% day_count=ACT/360" + PRAGUE + PREMIUM),
                Arguments.of(
                        resource("swaption"),
                        "product=SWAPTION side=SELL expiry_date=2026-11-27 settlement=CASH settlement_date=2026-12-01 start_date=2026-12-01"
                                + " end_date=2029-12-01 pay_fixed_rate=3.85% pay_frequency=1Y receive_index=CZK-PRIBOR-6M receive_frequency=6M day_count=ACT/360"
                                + PRAGUE + PREMIUM),
                Arguments.of(resource("fra"), FRA + " fra_discounting=YES"),
                Arguments.of(
                        resource("fra")
                                .replace(">ISDA<", ">NONE<")
                                .replace("<unadjustedDate>2026-07", "<unadjustedDate>2026-10"),
                        FRA),
                Arguments.of(resource("ndf"), "product=NDF side=SELL fixing_date=2026-10-09" + CROWNS),
                Arguments.of(
                        without("nonDeliverableSettlement", resource("ndf")), "product=FX_FORWARD side=SELL" + CROWNS),
                Arguments.of(
                        resource("ndo"),
                        "product=NDO side=BUY option_type=PUT expiry_date=2026-10-09" + CROWNS + PREMIUM));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void sameTrades(String xml, String terms) {
        Valuation expected = value(asRow(terms));
        Valuation actual = value(read(xml, US));

        assertThat(actual.trade().id()).isEqualTo("OURS-1");
        assertThat(actual.cashflows()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected.cashflows());
        assertThat(value(read(xml, "OTHER-BANK")).value())
                .isEqualTo(expected.value().negated());
    }

    @Test
    void termsThatDoNotShowInTodaysValueAreKept() {
        Swap swap = (Swap) read(resource("cross-currency"), US).product();

        assertThat(swap.pay().rateDecimals()).isEqualTo(7);
        assertThat(((Interest.Floating) swap.receive().interest()).negativeRates())
                .isEqualTo(NegativeRates.ZERO);
        assertThat(((Ndf) read(resource("ndf"), US).product()).source()).isEqualTo("ECB37");
    }

    @Test
    void aSelfCompoundingOptionWithARateCutOff() {
        String cutOff =
                "<rateCutOffDaysOffset><periodMultiplier>-3</periodMultiplier><period>D</period><dayType>Business</dayType></rateCutOffDaysOffset>";
        String xml = without("indexTenor", resource("cap"))
                .replace("CZK-PRIBOR-PRBO", "CZK-CZEONIA-OIS Compound")
                .replace("CalculationPeriodStartDate", "CalculationPeriodEndDate")
                .replace(">-2<", ">0<")
                .replace("</fixingDates>", "</fixingDates>" + cutOff)
                .replace("capRateSchedule", "floorRateSchedule");
        CapFloor floor = (CapFloor) read(xml, US).product();

        assertThat(floor.cap()).isFalse();
        assertThat(((Interest.Floating) floor.leg().interest()).resets())
                .isEqualTo(new Resets.Overnight(null, 0, false, 3));
    }

    @Test
    void anAveragedOvernightRateWithLookbackAndLockout() {
        String xml = resource("cross-currency")
                .replace(">Compounding<", ">Averaging<")
                .replace("</observationShift>", "</lookback><lockout><offsetDays>2</offsetDays></lockout>")
                .replace("observationShift", "lookback");

        assertThat(((Interest.Floating) ((Swap) read(xml, US).product()).pay().interest()).resets())
                .isEqualTo(new Resets.Overnight(Averaging.WEIGHTED, 5, false, 2));
    }

    /** 28 November 2027 is a Sunday. */
    @Test
    void earlyExerciseIsKept() {
        String bermudan = without("cashSettlement", resource("swaption"))
                .replaceAll(
                        "(?s)<europeanExercise.*</europeanExercise>",
                        """
                <bermudaExercise><bermudaExerciseDates><adjustableDates>
                <unadjustedDate>2026-11-27</unadjustedDate><unadjustedDate>2027-11-28</unadjustedDate>
                <dateAdjustments><businessDayConvention>FOLLOWING</businessDayConvention><businessCentersReference href="fixedCentres"/></dateAdjustments>
                </adjustableDates></bermudaExerciseDates></bermudaExercise>""");
        String american = without("cashSettlement", resource("ndo"))
                .replace("europeanExercise", "americanExercise")
                .replace("valueDate", "latestValueDate")
                .replace(
                        "<expiryDate>",
                        "<commencementDate><adjustableDate><adjustedDate>2026-04-09</adjustedDate></adjustableDate></commencementDate><expiryDate>");
        FxOption fx = (FxOption) read(american, US).product();

        assertThat(((Swaption) read(bermudan, US).product()).option())
                .extracting(OptionTerms::style, OptionTerms::expiry)
                .containsExactly(OptionTerms.Style.BERMUDAN, LocalDate.of(2027, 11, 29));
        assertThat(fx.option().style()).isEqualTo(OptionTerms.Style.AMERICAN);
        assertThat(fx.call()).isTrue();
        assertThat(fx.terms().referenceCurrency()).isEqualTo(Currency.EUR);
    }

    /** 30 May 2026 is a Saturday. */
    @Test
    void anUnadjustedStartStaysOnItsHoliday() {
        Swap swap = (Swap)
                read(resource("swap").replace("2026-06-01", "2026-05-30"), US).product();

        assertThat(Days.date(swap.pay().schedule().periods().get(0).start())).isEqualTo("2026-05-30");
        assertThat(Days.date(swap.pay().schedule().periods().get(0).end())).isEqualTo("2027-05-17");
    }

    /** Into each kind of element of the product, one at a time. */
    @ParameterizedTest
    @ValueSource(strings = {"swap", "cross-currency", "cap", "swaption", "fra", "ndf", "ndo"})
    void anUnknownTermAnywhereIsARejectThatNamesIt(String name) {
        String xml = resource(name);
        String trade = xml.substring(xml.indexOf("<trade>"), xml.indexOf("<party "));
        Matcher ends = Pattern.compile("</(?!rateSource>)\\w+>")
                .matcher(trade)
                .region(trade.indexOf("</tradeHeader>") + 1, trade.length());
        String trades = ends.results()
                .map(end -> trade.substring(0, end.start()) + "<novelTerm/>" + trade.substring(end.start()))
                .collect(Collectors.joining());

        assertThat(Confirmations.rows(folder, xml.replace(trade, trades), US))
                .hasSizeGreaterThan(20)
                .allSatisfy(row -> {
                    assertThat(row.peek(TradeColumns.TRADE_ID)).isEqualTo("OURS-1");
                    assertThat(row.peek(TradeColumns.AGREEMENT_ID)).isEqualTo("A1");
                    assertThatThrownBy(() -> Confirmations.trade(row)).hasMessageContaining("/novelTerm (line ");
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "swap; >-2<; >-1<; fixingDates; own lag",
                "swap; 30E/360; BUS/252; dayCountFraction; BUS/252",
                "swap; >Flat<; >None<; compoundingMethod; None",
                "swap; CZK-PRIBOR-PRBO; EUR-EURIBOR-Act/365; floatingRateIndex; not a known index",
                "swap; >CZPR<; >XXXX<; businessCenters; XXXX",
                "swap; <stepDate>2027-05-16; <stepDate>2027-05-20; stepDate; no period starts",
                "swap; <rollConvention>16; <rollConvention>EOM; calculationPeriodDates; ''",
                "swap; <rollConvention>16; <rollConvention>FRN; rollConvention; FRN",
                "swap; <firstPaymentDate>2026-11-16; <firstPaymentDate>2026-08-16; paymentDates; does not divide",
                "swap; CalculationPeriodStartDate; CalculationPeriodEndDate; resetRelativeTo; CalculationPeriodEndDate",
                "swap; OUR-BANK; SOMEBODY; our-bank; neither payer nor receiver",
                "swap; swap>; creditDefaultSwap>; trade/creditDefaultSwap; cannot honour",
                "swap; trade>; termination>; termination; an event",
                "cross-currency; <finalExchange>true; <finalExchange>false; principalExchanges; repay",
                "cross-currency; >Nearest<; >Up<; roundingDirection; Up",
                "cap; </capRateSchedule>; </capRateSchedule><floorRateSchedule/>; floorRateSchedule; cannot honour",
                "cap; <buyer>Receiver; <buyer>Payer; buyer; Payer",
                "swaption; cashPriceMethod; parYieldCurveUnadjustedMethod; cashSettlement; parYieldCurveUnadjustedMethod",
                "swaption; Straddle>false; Straddle>true; swaptionStraddle; two options",
                "fra; >92<; >91<; calculationPeriodNumberOfDays; not the days",
                "fra; >ISDA<; >AFMA<; fraDiscounting; AFMA",
                "fra; <fixedRate>0.04; <fixedRate>4,0; fixedRate; not a number",
                "ndf; <settlementCurrency>EUR; <settlementCurrency>USD; nonDeliverableSettlement; third currency",
                "ndf; <rate>24.9; <rate>25.9; 25.9; does not agree",
                "ndo; <fixingDate>2026-10-09; <fixingDate>2026-10-08; cashSettlement; another day"
            })
    void rejected(String name, String from, String to, String term, String reason) {
        Row row = Confirmations.row(folder, resource(name).replace(from, to), US);

        assertThatThrownBy(() -> Confirmations.trade(row))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(term, reason);
    }

    @ParameterizedTest
    @CsvSource({
        "5-13, 4-2, version 5",
        "dataDocument, requestConfirmationRetracted, requestConfirmationRetracted",
        "</dataDocument>, '', cut off"
    })
    void unusable(String from, String to, String reason) {
        assertUnusable(resource("fra").replace(from, to), reason);
    }

    @Test
    void oneFileHasOneCounterparty() {
        String xml = resource("fra");
        String trade = xml.substring(xml.indexOf("<trade>"), xml.indexOf("<party "));

        assertThat(Confirmations.rows(folder, xml.replace(trade, trade + trade), US))
                .hasSize(2)
                .noneMatch(Row::isBroken);
        assertUnusable(xml.replace(trade, trade + trade.replace("\"them\"", "\"third\"")), "several parties");
        assertUnusable(xml.replace(trade, ""), "no trade");
    }

    @Test
    void theJobMustNameOurPartyAndTheAgreement() {
        MarketFolder job = new MarketFolder(folder).with("trades", resource("fra"), "agreement: A1");

        assertThatThrownBy(() -> job.tradeRows(new Fpml(market.indices())))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("party: OUR_PARTY_ID");
    }

    @Test
    void noEntityIsEverRead() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "FROM-OUTSIDE");
        for (String doctype : List.of(
                "[<!ENTITY id SYSTEM '" + outside.toUri() + "'>]",
                "SYSTEM '" + outside.toUri() + "'",
                "[<!ENTITY id 'INLINE'>]",
                "[\u0001]")) {
            String xml = resource("fra")
                    .replace("<dataDocument", "<!DOCTYPE dataDocument " + doctype + "><dataDocument")
                    .replace("OURS-1", "&id;");

            assertUnusable(xml, "DOCTYPE");
        }
    }

    @Test
    void limits() {
        String xml = resource("fra");

        assertUnusable(xml.replace("<fra>", "<fra>" + "<a>".repeat(100_000)), "deeper than the limit");
        assertUnusable(xml.replace("<fra>", "<fra>" + "<a/>".repeat(200_001)), "200000 elements");
        assertUnusable(xml.replace("<trade>", "<trade/>".repeat(20_000) + "<trade>"), "20000 trades");
        assertUnusable(
                xml.replace(
                        "<fra>",
                        IntStream.range(0, 10_000)
                                .mapToObj(i -> "<a" + i + "/>")
                                .collect(Collectors.joining("", "<fra>", ""))),
                "different names");
        assertUnusable(xml.replace("OURS-1", "x".repeat(2 << 20)), "1 MB");
    }

    private static void assertUnusable(String xml, String reason) {
        assertThatThrownBy(() -> Confirmations.rows(folder, xml, US))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining(reason);
    }

    private static String without(String element, String xml) {
        return xml.replaceAll("(?s)<" + element + ">.*</" + element + ">", "");
    }

    private static Trade read(String xml, String party) {
        return MarketFolder.trade(Confirmations.row(folder, xml, party), market);
    }

    private static Trade asRow(String terms) {
        List<String[]> cells = Stream.of(("trade_id=T agreement_id=A1 " + terms).split(" "))
                .map(term -> term.split("=", 2))
                .toList();
        String csv = Stream.of(0, 1)
                .map(part -> cells.stream().map(cell -> cell[part]).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
        return MarketFolder.trade(
                new MarketFolder(folder).with("trades", csv).tradeRows().get(0), market);
    }

    private static Valuation value(Trade trade) {
        return new Valuer(market, CashflowScope.ALL).value(trade, Currency.CZK);
    }
}
