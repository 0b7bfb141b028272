package io.margrave.margin;

import io.margrave.basics.Party;
import io.margrave.market.Security;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Which assets a Margin Recipient has to accept (MA 2(4), 2(5)). */
final class Eligibility {
    private static final int LONGEST_ORIGINAL_MATURITY_YEARS = 5;

    private Eligibility() {}

    static boolean isEligible(Asset asset, Party recipient, Agreement agreement, LocalDate today) {
        CollateralTerms terms = agreement.collateralTerms();
        if (terms.listed().containsKey(asset.name()) || terms.ruleFor(asset, recipient, today) != null) {
            return true;
        }
        return asset instanceof Asset.Securities securities
                ? isHomeGovernment(securities.security(), recipient, terms) && isShortAtIssue(securities.security())
                : asset.currency().equals(agreement.baseCurrency());
    }

    /** Eligible, and fit to be delivered: not matured by then, and not itself in need of substitution. */
    static boolean isDeliverable(Asset asset, Party recipient, Agreement agreement, Instructions instructions) {
        LocalDate maturity = asset instanceof Asset.Securities securities
                ? securities.security().maturityDate()
                : null;
        return isEligible(asset, recipient, agreement, instructions.today())
                && !asset.hasSpecialEvent()
                && (maturity == null || maturity.isAfter(instructions.dueDate()));
    }

    /** The part of the asset's value that counts, given the Valuation Percentage that was agreed for it. */
    static BigDecimal counted(BigDecimal agreed, Asset asset, Party holder, Agreement agreement, LocalDate today) {
        if (!agreement.callRule().countsIneligibleMargin() && !isEligible(asset, holder, agreement, today)) {
            return BigDecimal.ZERO;
        }
        if (asset instanceof Asset.Cash || asset.currency().equals(agreement.baseCurrency())) {
            return agreed;
        }
        CollateralTerms terms = agreement.collateralTerms();
        EligibilityRule rule = terms.ruleFor(asset, holder, today);
        BigDecimal haircut = rule == null || rule.fxHaircut() == null ? terms.fxHaircut() : rule.fxHaircut();
        return agreed.subtract(haircut).max(BigDecimal.ZERO);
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
