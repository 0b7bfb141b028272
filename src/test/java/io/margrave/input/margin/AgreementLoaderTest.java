package io.margrave.input.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.margrave.basics.UnusableInput;
import io.margrave.margin.DeskTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault in what was agreed stops the run. */
class AgreementLoaderTest extends DeskTest {

    private List<String> problems() {
        return catchThrowableOfType(UnusableInput.class, desk::run).problems().stream()
                .map(problem -> problem.file() + ":" + problem.line() + " " + problem.column() + " " + problem.code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "base_currency=XYZ,                 UNKNOWN_CURRENCY",
        "grouping=SOME,                     BAD_KEYWORD",
        "our_country=Czechia,               BAD_COUNTRY",
        "calendar=MARS,                     UNKNOWN_CALENDAR",
        "threshold_us=-1,                   NEGATIVE_AMOUNT",
        "transfer_days=-1,                  OUT_OF_RANGE",
        "rate_decimals=40,                  OUT_OF_RANGE",
        "valuation_dates=WEEKLY,            BAD_KEYWORD",
        "valuation_dates=2026-04-31,        BAD_DATE",
        "cash_interest_index=CZK-PRIBOR-3M, BAD_INDEX",
        "cash_interest_index=NOTHING,       UNKNOWN_INDEX",
        "preferred_asset=GOLD,              UNKNOWN_ASSET"
    })
    void aBadTermIsNamedOnceWithItsColumn(String cell, String code) {
        desk.agreement(cell).row("groups", "group=REPOS").row("eligibility", "asset=EUR");

        assertThat(problems()).containsExactly("agreements.csv:2 " + cell.replaceAll("=.*", " ") + code);
    }

    @Test
    void allProblemsAreListedTogether() {
        desk.agreement("")
                .agreement("")
                .share("SHARE", "1", "")
                .row("groups", "group=REPOS")
                .row("groups", "group=repos")
                .row("groups", "group=SWAPS")
                .row("groups", "agreement_id=B group=REPOS")
                .row("eligibility", "asset=EUR")
                .row("eligibility", "asset=eur")
                .row("eligibility", "asset=USD cash_interest_index=EUR-ESTR")
                .row("eligibility", "asset=SHARE cash_interest_rate=1%")
                .row("eligibility", "asset=CZK valuation_percentage=0")
                .row("eligibility", "agreement_id=B asset=EUR")
                .row("settlements", "date=2026-04-09 call_date=2026-04-08");

        assertThat(problems())
                .containsExactlyInAnyOrder(
                        "agreements.csv:3 agreement_id DUPLICATE_AGREEMENT",
                        "groups.csv:3 group DUPLICATE_ROW",
                        "groups.csv:4 group UNKNOWN_GROUP",
                        "groups.csv:5 agreement_id UNKNOWN_AGREEMENT",
                        "eligibility.csv:3 asset DUPLICATE_ROW",
                        "eligibility.csv:4 cash_interest_index BAD_INDEX",
                        "eligibility.csv:5 asset TERM_NOT_APPLICABLE",
                        "eligibility.csv:6 valuation_percentage BAD_PERCENTAGE",
                        "eligibility.csv:7 agreement_id UNKNOWN_AGREEMENT",
                        "settlements.csv:0 null SETTLEMENTS_UNUSED");
    }
}
