package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EligibilityRuleTest {
    @TempDir
    Path folder;

    private Desk holding(String terms, String holder, String security) {
        return new Desk(folder)
                .agreement(terms)
                .derivative("1")
                .row(
                        "securities",
                        "security_id=BOND kind=BOND currency=CZK issuer_country=CZ government=YES coupon=0 maturity_date=2028-01-01 "
                                + security)
                .row("prices", "security_id=BOND price=100 accrued=0")
                .row("fx-rates", "pair=EUR/CZK rate=25")
                .held(holder, "BOND", "1000");
    }

    @ParameterizedTest
    @CsvSource({
        "US,   maturity_date=2027-04-09,              995",
        "US,   maturity_date=2027-04-10,              980",
        "US,   maturity_date=2031-04-09,              980",
        "US,   maturity_date=2031-04-10,              900",
        "US,   government=NO,                         0",
        "US,   issuer_country=DE,                     0",
        "THEM, issuer_country=DE,                     700",
        "US,   currency=EUR,                          22500",
        "THEM, issuer_country=DE currency=EUR,        15000"
    })
    void theNarrowestRuleDecidesInAnyOrder(String holder, String security, String value) {
        String czech = "issuer_country=CZ government=YES ";
        Desk desk = holding("margin_terms=ISDA fx_haircut=8%", holder, security)
                .row("eligibility", czech + "valuation_percentage=90%")
                .row("eligibility", czech + "maturity_up_to=12M valuation_percentage=99.5%")
                .row("eligibility", czech + "maturity_over=1Y maturity_up_to=5Y valuation_percentage=98%")
                .row("eligibility", "holder=THEM kind=BOND issuer_country=DE valuation_percentage=70% fx_haircut=10%");

        assertThat(Day.plain(desk.run().holding().marginValue())).isEqualTo(value);
        Collections.reverse(desk.tables.of("eligibility"));
        assertThat(Day.plain(desk.run().holding().marginValue())).isEqualTo(value);
    }

    @Test
    void aNamedAssetComesBeforeAnyRuleAndOneHoldersRowBeforeThat() {
        Desk desk = holding("", "US", "")
                .row("eligibility", "kind=BOND valuation_percentage=90%")
                .row("eligibility", "asset=BOND valuation_percentage=95%")
                .row("eligibility", "asset=BOND holder=THEM valuation_percentage=80%")
                .held("THEM", "BOND", "100");

        assertThat(desk.run().only().collateral())
                .extracting(line -> line.holder() + " " + Day.plain(line.marginValue()))
                .containsExactly("US 950", "THEM 80");
    }

    @Test
    void aDeliveryAllowsForTheRuleAndTheHaircutUnderTheAnnexToo() {
        Desk desk = holding("preferred_asset=BOND fx_haircut=8%", "US", "currency=EUR")
                .clear("collateral")
                .row("eligibility", "holder=US currency=EUR valuation_percentage=88%");

        assertThat(desk.revalue("2000").run().legs()).containsExactly("THEM DELIVER 100 BOND = 2000");
        assertThat(desk.revalue("-2000").run().legs()).containsExactly("US DELIVER 2000 CZK = 2000");
    }

    @Test
    void cashNeedsARuleOfItsOwnKindAndTakesNoHaircut() {
        Desk desk = holding("margin_terms=ISDA fx_haircut=8%", "US", "")
                .clear("collateral")
                .held("US", "EUR", "10")
                .row("eligibility", "currency=EUR");
        assertThat(desk.run().holding().eligible()).isFalse();

        assertThat(Day.plain(desk.row("eligibility", "kind=CASH currency=EUR valuation_percentage=96%")
                        .run()
                        .holding()
                        .marginValue()))
                .isEqualTo("240");
    }

    @ParameterizedTest
    @CsvSource({
        "maturity_over=1Y maturity_up_to=7Y,  neither row is the narrower",
        "government=YES,                      neither row is the narrower",
        "maturity_up_to=5Y,                   neither row is the narrower",
        "asset=BOND kind=BOND,                names one asset",
        "holder=US,                           asset",
        "maturity_up_to=5,                    such as 5Y",
        "maturity_over=5Y maturity_up_to=60M, band empty",
        "kind=EQUITY maturity_over=1Y,        is for bonds",
        "kind=CASH government=YES,            is for securities",
        "asset=EUR fx_haircut=8%,             is for securities",
        "kind=CASH cash_interest_rate=1%,     names the currency",
        "kind=EQUITY fx_haircut=92%,          taken off"
    })
    void aRuleThatIsUnclearStopsTheRun(String cells, String complaint) {
        Desk desk = holding("", "US", "")
                .row("eligibility", "maturity_up_to=5Y valuation_percentage=90%")
                .row("eligibility", cells);

        assertThatThrownBy(desk::run).hasMessageContaining("eligibility.csv").hasMessageContaining(complaint);
    }
}
