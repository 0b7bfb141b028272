package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A wrong call is worse than a late one. ALFA has derivatives and a repos group; BRAVO is a bystander. */
class HoldsTest extends DeskTest {

    @BeforeEach
    void twoAgreements() {
        desk.agreement("agreement_id=ALFA")
                .agreement("agreement_id=BRAVO")
                .derivative("100", "agreement_id=ALFA")
                .derivative("100", "agreement_id=BRAVO")
                .row("amounts-due", "agreement_id=ALFA group=REPOS owed_to=US currency=CZK amount=5");
    }

    private static String held(Day day) {
        assertThat(day.results())
                .filteredOn(result -> result.exposure().status() == Status.HELD)
                .allSatisfy(result -> {
                    assertThat(result.instructions()).isEmpty();
                    assertThat(result.exposure().callAmount()).isNull();
                    assertThat(result.exposure().figures()).isNull();
                    assertThat(result.exposure().rejectCount()).isEqualTo(1);
                });
        List<String> held =
                day.calls().stream().filter(call -> call.endsWith(" HELD")).toList();
        return String.join(" ", held).replace(" HELD", "");
    }

    @ParameterizedTest
    @CsvSource({
        "agreement_id=ALFA product=SWAP,            ALFA/DERIVATIVES",
        "agreement_id=ALFA product=REPO,            ALFA/REPOS",
        "agreement_id=ALFA product=SECURITIES_LOAN, ALFA/LOANS",
        "agreement_id=ALFA product=RPO,             ALFA/DERIVATIVES ALFA/REPOS",
        "agreement_id=ALAF product=SWAP,            ALFA/DERIVATIVES ALFA/REPOS",
        "agreement_id=bravo product=SWAP,           BRAVO/DERIVATIVES",
        "agreement_id=CHARLIE product=SWAP,         ''",
        "agreement_id= product=SWAP,                ALFA/DERIVATIVES ALFA/REPOS BRAVO/DERIVATIVES"
    })
    void aRejectedTradeHoldsTheGroupsToWhichItMayBelong(String cells, String held) {
        assertThat(held(desk.row("trades", "trade_id=BAD " + cells).run())).isEqualTo(held);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "BAD,ALFA,OTHER,1,2; ALFA/DERIVATIVES ALFA/REPOS",
                "BAD,1,ALFA,OTHER;   ALFA/DERIVATIVES ALFA/REPOS BRAVO/DERIVATIVES"
            })
    void aBrokenRowIsTrustedOnlyForAnExactAgreementId(String line, String held) {
        desk.tables.append("trades", line);

        assertThat(held(desk.run())).isEqualTo(held);
    }

    @ParameterizedTest
    @CsvSource({
        "CUSTOM,    group=Y product=SWAP,    C/Y",
        "CUSTOM,    group= product=SWAP,     C/X",
        "PER_TRADE, product=RPO,             C/BAD",
        "PER_TRADE, trade_id= product=OTHER, C/T3",
        "ALL,       product=RPO,             C/ALL"
    })
    void underEveryGrouping(String grouping, String cells, String held) {
        desk.agreement("agreement_id=C grouping=" + grouping)
                .derivative("1", "agreement_id=C group=X")
                .row("trades", "agreement_id=C trade_id=BAD " + cells);

        assertThat(held(desk.run())).isEqualTo(held);
    }

    @ParameterizedTest
    @CsvSource({
        "collateral,      holder=US asset=CZK quantity=x,                               quantity BAD_NUMBER",
        "collateral,      holder=US asset=CZK quantity=-5,                              quantity NEGATIVE_AMOUNT",
        "collateral,      holder=US asset=CZK quantity=0.0001,                          quantity BAD_QUANTITY",
        "collateral,      holder=US asset=CZK quantity=1000000000000000,                quantity TOO_LARGE",
        "collateral,      holder=US asset=NOTHING quantity=5,                           asset UNKNOWN_ASSET",
        "collateral,      holder=US asset=TOP quantity=5,                               asset AMBIGUOUS_ASSET",
        "collateral,      holder=US asset=CZK quantity=5 valuation_percentage=102%,     valuation_percentage BAD_PERCENTAGE",
        "collateral,      holder=US asset=SHARE quantity=5 interest_from=2026-04-01,    interest_from TERM_NOT_APPLICABLE",
        "collateral,      holder=US asset=SHARE quantity=5,                             MISSING_PRICE",
        "collateral,      holder=US asset=EUR quantity=5,                               MISSING_FX_RATE",
        "pending,         recipient=BANK amount=5,                                      recipient BAD_KEYWORD",
        "amounts-due,     owed_to=US currency=EUR amount=5,                             MISSING_FX_RATE",
        "amounts-due,     owed_to=US currency=CZK amount=5 interest_rate=5%,            due_date MISSING_VALUE",
        "their-exposures, net_exposure=,                                                net_exposure MISSING_VALUE",
        "substitutions,   holder=US old_asset=CZK old_quantity=5 new_asset=CZK,         new_asset SAME_ASSET",
        "substitutions,   holder=US old_asset=CZK old_quantity=0 new_asset=EUR,         old_quantity BAD_QUANTITY",
        "substitutions,   holder=US old_asset=CZK old_quantity=5 new_asset=SHARE,       MISSING_PRICE",
        "settlements,     date=2026-04-09 instruction_id=7,                             instruction_id BAD_INSTRUCTION_ID",
        "settlements,     date=2026-04-07 call_date=2026-04-08,                         date BAD_DATE",
        "settlements,     date=2026-04-09 call_date=2026-04-08 status=MISLAID,           status BAD_KEYWORD"
    })
    void aMarginRowThatCannotBeReadOrValuedHoldsItsGroup(String table, String cells, String fault) {
        Day day = desk.job("carry-forward: true")
                .row("securities", "security_id=SHARE kind=EQUITY currency=CZK")
                .row("securities", "security_id=TOP kind=EQUITY currency=CZK")
                .row(table, "agreement_id=ALFA group=DERIVATIVES " + cells)
                .run();

        assertThat(held(day)).isEqualTo("ALFA/DERIVATIVES");
        assertThat(day.rejected())
                .singleElement()
                .asString()
                .startsWith(table + ".csv:")
                .endsWith(" " + fault);
    }

    @Test
    void aMarginRowWithAGroupThatCannotExistHoldsItsAgreement() {
        Day day = desk.row("collateral", "agreement_id=ALFA group=SWAPS holder=US asset=CZK quantity=5")
                .run();

        assertThat(held(day)).isEqualTo("ALFA/DERIVATIVES ALFA/REPOS");
        assertThat(day.rejected()).containsExactly("collateral.csv:2 group UNKNOWN_GROUP");
    }

    @ParameterizedTest
    @CsvSource({"-80.00, ''", "-81, BRAVO/DERIVATIVES"})
    void theirFigureMayBeRepeatedButNotContradicted(String second, String held) {
        desk.row("their-exposures", "agreement_id=BRAVO net_exposure=-80")
                .row("their-exposures", "agreement_id=BRAVO net_exposure=" + second);

        assertThat(held(desk.run())).isEqualTo(held);
    }

    @ParameterizedTest
    @CsvSource({"100, C/DERIVATIVES", "0, ''"})
    void thePreferredAssetsPriceIsNeededOnlyToDeliverIt(String value, String held) {
        desk.agreement("agreement_id=C preferred_asset=EUR")
                .row("eligibility", "agreement_id=C asset=EUR")
                .derivative(value, "agreement_id=C");

        assertThat(held(desk.run())).isEqualTo(held);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 200})
    void sumsThatTheOutputCannotHoldAreRefusedAndNeverWrapRound(int trades) {
        for (int i = 0; i < trades; i++) {
            desk.derivative("922337203685477", "agreement_id=BRAVO");
        }
        Day day = desk.run();

        assertThat(held(day)).isEqualTo("BRAVO/DERIVATIVES");
        assertThat(day.rejected()).containsExactly("agreements.csv:3 TOO_LARGE");
    }
}
