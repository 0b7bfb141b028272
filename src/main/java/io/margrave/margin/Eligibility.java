package io.margrave.margin;

import io.margrave.basics.Party;
import io.margrave.market.Security;
import java.time.LocalDate;

/** Which assets a Margin Recipient has to accept (MA 2(4), 2(5)). */
final class Eligibility {
    private static final int LONGEST_ORIGINAL_MATURITY_YEARS = 5;

    private Eligibility() {}

    static boolean isEligible(Asset asset, Party recipient, Agreement agreement) {
        CollateralTerms terms = agreement.collateralTerms();
        if (terms.listed().containsKey(asset.name())) {
            return true;
        }
        return asset instanceof Asset.Securities securities
                ? isHomeGovernment(securities.security(), recipient, terms) && isShortAtIssue(securities.security())
                : asset.currency().equals(agreement.baseCurrency());
    }

    /** Eligible, and fit to be delivered: not matured by then, and not itself in need of substitution. */
    static boolean isDeliverable(Asset asset, Party recipient, Agreement agreement, LocalDate dueDate) {
        LocalDate maturity = asset instanceof Asset.Securities securities
                ? securities.security().maturityDate()
                : null;
        return isEligible(asset, recipient, agreement)
                && !asset.hasSpecialEvent()
                && (maturity == null || maturity.isAfter(dueDate));
    }

    private static boolean isHomeGovernment(Security security, Party recipient, CollateralTerms terms) {
        String country = terms.country(recipient);
        return security.government() && country != null && country.equals(security.issuerCountry());
    }

    /** MA 2(5)(b) tests the original maturity: an old ten-year bond with a year to run does not qualify. */
    private static boolean isShortAtIssue(Security security) {
        LocalDate issue = security.issueDate();
        LocalDate maturity = security.maturityDate();
        return issue != null && maturity != null && !maturity.isAfter(issue.plusYears(LONGEST_ORIGINAL_MATURITY_YEARS));
    }
}
