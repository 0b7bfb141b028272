package io.margrave.input.fpml;

import static io.margrave.input.fpml.Confirmations.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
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
import java.util.Map;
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

    private static final String SWAP =
            "product=SWAP start_date=2026-06-01 end_date=2028-05-16 notional_steps=2027-05-16=60000000 pay_fixed_rate=3.85%"
                    + " pay_frequency=1Y pay_day_count=30E/360 receive_index=CZK-PRIBOR-3M receive_frequency=6M receive_day_count=ACT/360"
                    + " receive_spread=15bp receive_compounding=FLAT receive_compounding_frequency=3M" + PRAGUE;
    private static final String STUB = " receive_first_rate=3.51%";
    private static final String CROSS_CURRENCY =
            "product=CROSS_CURRENCY_SWAP start_date=2026-06-01 end_date=2028-06-01 frequency=6M pay_currency=EUR"
                    + " pay_notional=4000000 pay_calendar=EUTA pay_index=ESTR pay_lookback=5 pay_observation_shift=YES pay_payment_lag=2"
                    + " pay_day_count=ACT/360 receive_index=CZK-PRIBOR-1M receive_reset_frequency=1M receive_averaging=WEIGHTED"
                    + " receive_day_count=ACT/365F" + PRAGUE;
    private static final String SWAPTION =
            "product=SWAPTION side=SELL start_date=2026-12-01 end_date=2029-12-01 pay_fixed_rate=3.85% pay_frequency=1Y"
                    + " receive_index=CZK-PRIBOR-6M receive_frequency=6M day_count=ACT/360" + PRAGUE + PREMIUM;
    private static final String CASH = " expiry_date=2026-11-27 settlement=CASH settlement_date=2026-12-01";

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
                Arguments.of(resource("swap"), SWAP + STUB),
                Arguments.of(resource("cross-currency"), CROSS_CURRENCY),
                Arguments.of(
                        resource("cap"),
                        "product=CAP side=BUY start_date=2026-06-01 end_date=2028-06-01 frequency=6M index=CZK-PRIBOR-6M fixed_rate=3.5%"
                                + " fixed_rate_steps=2027-06-01=4% day_count=ACT/360" + PRAGUE + PREMIUM),
                Arguments.of(resource("swaption"), SWAPTION + CASH),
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

    /** Each changes a document, and its row, by one kind of term. */
    static Stream<Arguments> furtherTerms() {
        String swap = resource("swap");
        String plain = without("stubCalculationPeriodAmount", swap);
        String unstepped = swap.replaceAll("(?s)<step>.*?</step>", "");
        String stepping = "</notionalStepSchedule><notionalStepParameters>" + every("stepFrequency", 1, "Y")
                + "<firstNotionalStepDate>2027-05-16</firstNotionalStepDate><lastNotionalStepDate>2027-05-16</lastNotionalStepDate>%s</notionalStepParameters>";
        String stub = "<floatingRate><floatingRateIndex>CZK-PRIBOR-PRBO</floatingRateIndex>%s</floatingRate>";
        String option = without("cashSettlement", resource("ndo"));
        String optionRow =
                "product=FX_OPTION side=BUY option_type=CALL reference_currency=EUR settlement_currency=CZK reference_amount=1000000"
                        + " pair=EUR/CZK rate=24.9 settlement_date=2026-10-13 expiry_date=2026-10-09 barrier_type=UP_OUT barrier_level=25.6"
                        + PREMIUM;
        String barrier =
                "<features><barrier><barrierType>Knockout</barrierType><direction>%s</direction><quotedCurrencyPair><currency1>EUR</currency1>"
                        + "<currency2>CZK</currency2><quoteBasis>%s</quoteBasis></quotedCurrencyPair><triggerRate>%s</triggerRate></barrier></features></fxOption>";
        String forward = without("nonDeliverableSettlement", resource("ndf"));
        String near = forward.substring(forward.indexOf("<exchangedCurrency1>"), forward.indexOf("</fxSingleLeg>"));
        String far = near.replace("\"us\"", "\"x\"")
                .replace("\"them\"", "\"us\"")
                .replace("\"x\"", "\"them\"")
                .replace("2026-10-13", "2027-01-13")
                .replace("24900000", "25000000")
                .replace("24.9", "25");
        return Stream.of(
                Arguments.of(
                        unstepped.replace(
                                "</notionalStepSchedule>",
                                stepping.formatted("<notionalStepAmount>-40000000</notionalStepAmount>")),
                        SWAP + STUB),
                Arguments.of(
                        unstepped.replace(
                                "</notionalStepSchedule>",
                                stepping.formatted(
                                        "<notionalStepRate>-0.4</notionalStepRate><stepRelativeTo>Previous</stepRelativeTo>")),
                        SWAP + STUB),
                Arguments.of(
                        swap.replace(
                                "<stubRate>0.0351</stubRate>",
                                stub.formatted(every("indexTenor", 1, "M")) + stub.formatted("")),
                        SWAP + " receive_initial_stub_index=CZK-PRIBOR-1M|CZK-PRIBOR-3M"),
                Arguments.of(
                        plain.replace("CalculationPeriodStartDate", "CalculationPeriodEndDate")
                                .replace("To href=\"floatingResets", "To href=\"floatingDates"),
                        SWAP + " receive_in_arrears=YES"),
                Arguments.of(
                        plain.replace(">Flat<", ">Straight<")
                                .replace(
                                        "</spreadSchedule>",
                                        "</spreadSchedule>" + schedule("floatingRateMultiplierSchedule", "0.9")
                                                + schedule("capRateSchedule", "0.033")
                                                + schedule("floorRateSchedule", "0.031")),
                        SWAP.replace("FLAT", "COMPOUNDING")
                                + " receive_gearing=0.9 receive_cap_rate=3.45% receive_floor_rate=3.25%"),
                Arguments.of(
                        plain.replace(">Flat<", ">None<"),
                        SWAP.replace(
                                        "receive_frequency=6M",
                                        "receive_period_ends=2026-08-16|2026-11-16|2027-02-16|2027-05-16|2027-08-16|2027-11-16|2028-02-16")
                                .replace(
                                        "receive_compounding=FLAT receive_compounding_frequency=3M",
                                        "receive_payment_dates=2026-11-16|2026-11-16|2027-05-16|2027-05-16|2027-11-16|2027-11-16|2028-05-16|2028-05-16")),
                Arguments.of(plain.replace("30E/360", "ACT/ACT.ICMA"), SWAP.replace("30E/360", "ACT/ACT_ICMA")),
                Arguments.of(
                        plain.replaceFirst(
                                "</calculationPeriodAmount>",
                                "$0<stubCalculationPeriodAmount><calculationPeriodDatesReference href='fixedDates'/>"
                                        + "<initialStub><stubRate>0.02</stubRate></initialStub></stubCalculationPeriodAmount>"),
                        SWAP.replace(
                                "pay_fixed_rate=3.85%", "pay_fixed_rate=2% pay_fixed_rate_steps=2027-05-16=3.85%")),
                Arguments.of(
                        plain.replaceFirst(
                                "(?s)<calculation>.*?</calculation>",
                                "<knownAmountSchedule><initialValue>3000000</initialValue><step><stepDate>2027-05-16</stepDate>"
                                        + "<stepValue>2000000</stepValue></step><currency>CZK</currency></knownAmountSchedule>"),
                        SWAP.replace(
                                        "pay_fixed_rate=3.85%",
                                        "pay_fixed_amount=3000000 pay_fixed_amount_steps=2027-05-16=2000000")
                                .replace(" pay_day_count=30E/360", "")
                                .replace(" notional_steps", " receive_notional_steps")),
                Arguments.of(
                        plain.replace(
                                "</swap>",
                                payment("additionalPayment", "us", "them", 700)
                                        + payment("additionalPayment", "us", "them", 300)
                                        + "<earlyTerminationProvision><mandatoryEarlyTermination/></earlyTerminationProvision></swap>"
                                        + payment("otherPartyPayment", "them", "us", 50)
                                        + payment("otherPartyPayment", "us", "broker", 9)
                                        + "<barrierDeterminationAgent href='us'/>"),
                        SWAP + " fees_paid=2026-06-01=1000 fees_received=2026-06-01=50 fee_currency=CZK"),
                Arguments.of(
                        plain.replace("<tradeDate>", "<tradeDate id='traded'>")
                                .replaceAll(
                                        "(?s)<effectiveDate>.*?</effectiveDate>",
                                        relative("relativeEffectiveDate", 53, "Calendar", "traded", "")),
                        SWAP),
                Arguments.of(
                        resource("cross-currency")
                                .replaceFirst("<notionalSchedule>", "<notionalSchedule id='euros'>")
                                .replaceFirst("(?s)<notionalSchedule>.*?</notionalSchedule>", resetting())
                                .replace("<intermediateExchange>false", "<intermediateExchange>true"),
                        CROSS_CURRENCY + " receive_fx_reset=YES"),
                Arguments.of(
                        resource("fra")
                                .replace("<indexTenor>", every("indexTenor", 6, "M") + "<indexTenor>")
                                .replace("2026-10-13", "2026-11-13")
                                .replace(">92<", ">123<"),
                        FRA.replace("2026-10-13", "2026-11-13")
                                + " fra_discounting=YES initial_stub_index=CZK-PRIBOR-3M|CZK-PRIBOR-6M"),
                // 1 December 2029 is a Saturday.
                Arguments.of(
                        resource("swaption")
                                .replace("2029-12-01", "2029-12-03")
                                .replace(
                                        "</swapStream>",
                                        "<settlementProvision><settlementCurrency>CZK</settlementCurrency></settlementProvision></swapStream>"),
                        SWAPTION + CASH),
                Arguments.of(
                        resource("swaption").replace("cashPriceMethod", "parYieldCurveUnadjustedMethod"),
                        SWAPTION + CASH + " cash_settlement_method=PAR_YIELD"),
                Arguments.of(
                        bermudan(""),
                        SWAPTION.replace("2029-12", "2028-12")
                                + " exercise_style=BERMUDAN expiry_date=2027-11-29 exercise_dates=2026-11-27|2027-11-29"),
                Arguments.of(
                        resource("swaption")
                                .replace(
                                        "</europeanExercise>",
                                        "<relevantUnderlyingDate>"
                                                + relative("relativeDates", 2, "Business", "exercise", "")
                                                + "</relevantUnderlyingDate></europeanExercise>"),
                        SWAPTION + CASH),
                Arguments.of(
                        without("cashSettlement", resource("swaption")).replace("europeanExercise", "americanExercise"),
                        SWAPTION + " exercise_style=AMERICAN expiry_date=2026-11-27"),
                Arguments.of(
                        option.replace("</fxOption>", barrier.formatted("Up", "Currency2PerCurrency1", "25.6")),
                        optionRow),
                Arguments.of(
                        option.replace("</fxOption>", barrier.formatted("Down", "Currency1PerCurrency2", "0.0390625")),
                        optionRow),
                Arguments.of(
                        forward.replace(near, "<nearLeg>" + near + "</nearLeg><farLeg>" + far + "</farLeg>")
                                .replace("fxSingleLeg", "fxSwap"),
                        "product=FX_SWAP side=SELL far_rate=25 far_settlement_date=2027-01-13" + CROWNS));
    }

    @Test
    void aCollarAndAStraddleAreTwoRowsWithOnePremium() {
        String collar = resource("cap")
                .replace(
                        "</capRateSchedule>",
                        "</capRateSchedule><floorRateSchedule><initialValue>0.03</initialValue><buyer>Payer</buyer></floorRateSchedule>");
        String floor =
                "product=FLOOR side=SELL start_date=2026-06-01 end_date=2028-06-01 frequency=6M index=CZK-PRIBOR-6M fixed_rate=3% day_count=ACT/360"
                        + PRAGUE;
        String receiver = (SWAPTION + CASH)
                .replace(PREMIUM, "")
                .replace("pay_", "x_")
                .replace("receive_", "pay_")
                .replace("x_", "receive_");

        assertThat(values(collar))
                .containsExactly(
                        Map.entry("OURS-1-CAP", value(read(resource("cap"), US)).value()),
                        Map.entry("OURS-1-FLOOR", value(asRow(floor)).value()));
        assertThat(values(resource("swaption").replace("Straddle>false", "Straddle>true")))
                .containsExactly(
                        Map.entry("OURS-1-1", value(asRow(SWAPTION + CASH)).value()),
                        Map.entry("OURS-1-2", value(asRow(receiver)).value()));
    }

    @Test
    void earlyExerciseBeyondTheModelNeedsAQuotation() {
        String midPeriod = "<relevantUnderlyingDate>" + relative("relativeDates", 20, "Business", "exercise", "")
                + "</relevantUnderlyingDate>";

        assertThatThrownBy(() -> value(read(bermudan("<exerciseFeeSchedule/>"), US)))
                .hasMessageContainingAll("exerciseFeeSchedule", "quotations");
        assertThatThrownBy(() -> value(read(bermudan(midPeriod), US)))
                .hasMessageContainingAll("relevantUnderlyingDate", "quotations");
    }

    /** 4,000,000 euros at the 24.4 of 9 April, two Prague days before the 13th. */
    @Test
    void aResettingLegWithoutANotionalTakesThePublishedRate() {
        String row =
                "product=CROSS_CURRENCY_SWAP start_date=2026-04-13 end_date=2027-04-13 frequency=6M day_count=ACT/360 fixed_rate=3%"
                        + " pay_currency=EUR pay_notional=4000000 receive_currency=CZK receive_fx_reset=YES";

        assertThat(((Swap) asRow(row).product()).receive().notional().initial()).isEqualByComparingTo("97600000");
        assertThatThrownBy(() -> asRow(row + " fx_source=ELSEWHERE")).hasMessageContaining("2026-04-09 from ELSEWHERE");
        assertThatThrownBy(() -> asRow(row.replace("2026-04-13", "2026-04-14")))
                .hasMessageContaining("not published yet");
    }

    /** Each figure of a right list is changed in turn. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void listedCashFlowsMustBeOurs(boolean claimsToMatch) {
        String period =
                "<paymentCalculationPeriod><adjustedPaymentDate>%2$s</adjustedPaymentDate><calculationPeriod><adjustedStartDate>%1$s</adjustedStartDate>"
                        + "<adjustedEndDate>%2$s</adjustedEndDate><notionalAmount>%3$s</notionalAmount><fixedRate>0.0385</fixedRate></calculationPeriod></paymentCalculationPeriod>";
        String exchange =
                "<principalExchange><adjustedPrincipalExchangeDate>%s</adjustedPrincipalExchangeDate><principalExchangeAmount>%s</principalExchangeAmount></principalExchange>";
        String list = exchange.formatted("2026-06-01", -100000000)
                + exchange.formatted("2027-05-17", 40000000)
                + exchange.formatted("2028-05-16", 60000000)
                + period.formatted("2026-06-01", "2027-05-17", 100000000)
                + period.formatted("2027-05-17", "2028-05-16", 60000000);
        String xml = resource("swap")
                .replace(
                        "</swapStream>",
                        "<principalExchanges><initialExchange>true</initialExchange><finalExchange>true</finalExchange>"
                                + "<intermediateExchange>true</intermediateExchange></principalExchanges></swapStream>")
                .replaceFirst(
                        "</swapStream>",
                        "<cashflows><cashflowsMatchParameters>" + claimsToMatch
                                + "</cashflowsMatchParameters>LIST</cashflows>$0");

        assertThat(read(xml.replace("LIST", list), US).product()).isInstanceOf(Swap.class);
        assertThat(Pattern.compile("\\d</(\\w+)>").matcher(list).results().toList())
                .hasSize(16)
                .allSatisfy(last -> {
                    String slip = list.substring(0, last.start()) + "9" + list.substring(last.start() + 1);
                    assertThatThrownBy(() -> read(xml.replace("LIST", slip), US))
                            .hasMessageContainingAll(last.group(1), "the terms give");
                });
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource({"sameTrades", "furtherTerms"})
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
    void anOvernightRateThatResetsDaily() {
        String xml = without("resetFrequency", resource("cross-currency"))
                .replace("CZK-PRIBOR-PRBO", "CZK-CZEONIA")
                .replace("</fixingDates>", "</fixingDates>" + every("resetFrequency", 1, "D"));

        assertThat(((Interest.Floating)
                                ((Swap) read(xml, US).product()).receive().interest())
                        .resets())
                .isEqualTo(new Resets.Overnight(Averaging.WEIGHTED, 2, false, 0));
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
                "swap; >Flat<; >Sideways<; compoundingMethod; Sideways",
                "swap; >0.0385<; >1.2<; initialValue; 120%",
                "fra; >0.04<; >4<; fixedRate; 400%",
                "swap; CZK-PRIBOR-PRBO; EUR-EURIBOR-Act/365; floatingRateIndex; not a known index",
                "swap; >CZPR<; >XXXX<; businessCenters; XXXX",
                "swap; <stepDate>2027-05-16; <stepDate>2027-05-20; stepDate; no period starts",
                "swap; <rollConvention>16; <rollConvention>EOM; calculationPeriodDates; ''",
                "swap; <rollConvention>16; <rollConvention>FRN; rollConvention; FRN",
                "swap; <firstPaymentDate>2026-11-16; <firstPaymentDate>2026-08-16; paymentDates; does not divide",
                "swap; </indexTenor>; </indexTenor><fallbackRate><effectiveDate>2027-01-04</effectiveDate></fallbackRate>; fallbackRate; 2027-01-04",
                "swap; </swap>; <cancelableProvision/></swap>; cancelableProvision; cannot honour",
                "swap; </swap>; <earlyTerminationProvision><optionalEarlyTermination><europeanExercise><exerciseFee/></europeanExercise></optionalEarlyTermination></earlyTerminationProvision></swap>; exerciseFee; market value",
                "swaption; </europeanExercise>; <exerciseFee/></europeanExercise>; exerciseFee; cannot honour",
                "swaption; href=\"exercise\"; href=\"settled\"; relativeDate; circle",
                "swap; OUR-BANK; SOMEBODY; our-bank; neither payer nor receiver",
                "swap; swap>; creditDefaultSwap>; trade/creditDefaultSwap; cannot honour",
                "swap; trade>; termination>; termination; an event",
                "cross-currency; <finalExchange>true; <finalExchange>false; principalExchanges; repay",
                "cross-currency; >Nearest<; >Up<; roundingDirection; Up",
                "cap; </capRateSchedule>; </capRateSchedule><floorRateSchedule/>; floorRateSchedule; has no initialValue",
                "cap; <buyer>Receiver; <buyer>Payer; capRateSchedule; both buyer and seller",
                "swaption; cashPriceMethod; parYieldCurveAdjustedMethod; cashSettlement; parYieldCurveAdjustedMethod",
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

        assertThatThrownBy(() -> job.tradeRows(new Fpml(market.indices(), new Warnings())))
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

    private static String every(String element, int count, String unit) {
        return "<%s><periodMultiplier>%d</periodMultiplier><period>%s</period></%1$s>".formatted(element, count, unit);
    }

    @Test
    void aBreakClauseIsSaid() {
        Warnings warnings = new Warnings();
        Confirmations.rows(folder, resource("swap"), US, warnings);
        assertThat(warnings.list()).isEmpty();

        String clause = "<earlyTerminationProvision><mandatoryEarlyTermination/></earlyTerminationProvision></swap>";
        Confirmations.rows(folder, resource("swap").replace("</swap>", clause), US, warnings);
        assertThat(warnings.list()).extracting(warning -> warning.code()).containsExactly("BREAK_CLAUSE_NOT_VALUED");
    }

    @ParameterizedTest
    @CsvSource({
        "-1, crownResets, two Business Days",
        "-3, crownDates, two Business Days",
        "-2, crownPayments, start of each period"
    })
    void aNotionalThatResetsOnAnotherDayIsRefused(int days, String anchor, String reason) {
        String fixing = "varyingNotionalFixingDates";
        String xml = resource("cross-currency")
                .replaceFirst("<notionalSchedule>", "<notionalSchedule id='euros'>")
                .replaceFirst("(?s)<notionalSchedule>.*?</notionalSchedule>", resetting())
                .replaceFirst("(?s)(.*)<paymentDates>", "$1<paymentDates id='crownPayments'>")
                .replace("<intermediateExchange>false", "<intermediateExchange>true")
                .replace(
                        relative(fixing, -2, "Business", "crownResets", ""),
                        relative(fixing, days, "Business", anchor, ""));

        assertThatThrownBy(() -> Confirmations.trade(Confirmations.row(folder, xml, US)))
                .hasMessageContaining(reason);
    }

    private static String schedule(String element, String value) {
        return "<%s><initialValue>%s</initialValue></%1$s>".formatted(element, value);
    }

    private static String relative(String element, int days, String dayType, String anchor, String more) {
        return every(element, days, "D")
                .replace(
                        "</period>",
                        "</period><dayType>" + dayType + "</dayType><businessDayConvention>NONE</businessDayConvention>"
                                + "<businessCenters><businessCenter>CZPR</businessCenter></businessCenters><dateRelativeTo href='"
                                + anchor + "'/>" + more);
    }

    private static String payment(String element, String payer, String receiver, int amount) {
        return ("<%s><payerPartyReference href='%s'/><receiverPartyReference href='%s'/><paymentAmount><currency>CZK</currency><amount>%d</amount></paymentAmount>"
                        + "<paymentDate><adjustedDate>2026-06-01</adjustedDate></paymentDate></%1$s>")
                .formatted(element, payer, receiver, amount);
    }

    private static String resetting() {
        return "<fxLinkedNotionalSchedule><constantNotionalScheduleReference href='euros'/><initialValue>100000000</initialValue><varyingNotionalCurrency>CZK</varyingNotionalCurrency>"
                + relative("varyingNotionalFixingDates", -2, "Business", "crownResets", "")
                + relative("varyingNotionalInterimExchangePaymentDates", 0, "Business", "crownDates", "")
                + "</fxLinkedNotionalSchedule>";
    }

    /** Exercise is two Business Days before each fixed period. */
    private static String bermudan(String more) {
        String bounds =
                "<scheduleBounds><unadjustedFirstDate>2026-12-01</unadjustedFirstDate><unadjustedLastDate>2027-12-01</unadjustedLastDate></scheduleBounds>";
        return without("cashSettlement", resource("swaption"))
                .replace("2029-12", "2028-12")
                .replaceAll(
                        "(?s)<europeanExercise.*</europeanExercise>",
                        "<bermudaExercise id='exercise'><bermudaExerciseDates>"
                                + relative("relativeDates", -2, "Business", "fixedDates", bounds)
                                + "</bermudaExerciseDates>" + more + "</bermudaExercise>");
    }

    private static List<Map.Entry<String, Money>> values(String xml) {
        return Confirmations.rows(folder, xml, US).stream()
                .map(row -> MarketFolder.trade(row, market))
                .map(trade -> Map.entry(trade.id(), value(trade).value()))
                .toList();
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
