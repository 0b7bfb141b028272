package io.margrave.margin;

import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the parties agreed about the assets that serve as Margin (MA 2(3) to 2(5)).
 *
 * @param listed the assets specified as eligible, by name
 * @param ourCountry a two-letter ISO 3166 code, as a security's issuer has
 * @param preferredAsset what is delivered in place of Base Currency cash
 * @param interest for cash of any currency that has no terms of its own
 * @param fxHaircut is taken off the Valuation Percentage of securities that are not in the Base Currency
 */
public record CollateralTerms(
        Map<String, Listed> listed,
        @Nullable String ourCountry,
        @Nullable String theirCountry,
        @Nullable Asset preferredAsset,
        InterestTerms interest,
        List<EligibilityRule> rules,
        BigDecimal fxHaircut) {

    public static final CollateralTerms NOT_AGREED =
            new CollateralTerms(Map.of(), null, null, null, InterestTerms.NOT_AGREED);

    /** The terms of an asset that is specified as eligible. */
    public record Listed(BigDecimal valuationPercentage, InterestTerms interest) {}

    public CollateralTerms(
            Map<String, Listed> listed,
            @Nullable String ourCountry,
            @Nullable String theirCountry,
            @Nullable Asset preferredAsset,
            InterestTerms interest) {
        this(listed, ourCountry, theirCountry, preferredAsset, interest, List.of(), BigDecimal.ZERO);
    }

    /** MA 1(1): 100% unless agreed. It is before any haircut for the currency. */
    public BigDecimal valuationPercentage(Asset asset, Party holder, LocalDate date) {
        EligibilityRule rule = ruleFor(asset, holder, date);
        return rule == null ? valuationPercentage(asset) : rule.valuationPercentage();
    }

    /** The narrowest rule that admits the asset. A row that names it comes before any class. */
    @Nullable
    EligibilityRule ruleFor(Asset asset, Party holder, LocalDate date) {
        EligibilityRule found = null;
        for (EligibilityRule rule : rules) {
            if (rule.admits(asset, holder, date) && (found == null || rule.prevailsOver(found))) {
                found = rule;
            }
        }
        return found != null && found.asset() == null && listed.containsKey(asset.name()) ? null : found;
    }

    /** As it is listed for both parties, leaving the rules aside. */
    public BigDecimal valuationPercentage(Asset asset) {
        Listed terms = listed.get(asset.name());
        return terms == null ? BigDecimal.ONE : terms.valuationPercentage();
    }

    InterestTerms interestOn(Asset.Cash cash) {
        Listed terms = listed.get(cash.name());
        return terms == null ? interest : terms.interest().over(interest);
    }

    @Nullable
    String country(Party party) {
        return party == Party.US ? ourCountry : theirCountry;
    }
}
