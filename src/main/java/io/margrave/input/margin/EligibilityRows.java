package io.margrave.input.margin;

import static io.margrave.input.margin.MarginTables.ASSET;
import static io.margrave.input.margin.MarginTables.CURRENCY;
import static io.margrave.input.margin.MarginTables.FX_HAIRCUT;
import static io.margrave.input.margin.MarginTables.GOVERNMENT;
import static io.margrave.input.margin.MarginTables.HOLDER;
import static io.margrave.input.margin.MarginTables.ISSUER_COUNTRY;
import static io.margrave.input.margin.MarginTables.KIND;
import static io.margrave.input.margin.MarginTables.MATURITY_OVER;
import static io.margrave.input.margin.MarginTables.MATURITY_UP_TO;
import static io.margrave.input.margin.MarginTables.VALUATION_PERCENTAGE;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.margin.Asset;
import io.margrave.margin.CollateralTerms;
import io.margrave.margin.EligibilityRule;
import io.margrave.margin.EligibilityRule.Kind;
import io.margrave.margin.InterestTerms;
import io.margrave.margin.Origin;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One agreement's rows of {@code eligibility}: the assets that it lists, and its rules. */
final class EligibilityRows {
    private static final Pattern TENOR = Pattern.compile("(?i)(\\d{1,3}) ?([YM])");
    private static final List<Column> CLASS_TERMS =
            List.of(KIND, ISSUER_COUNTRY, GOVERNMENT, CURRENCY, MATURITY_OVER, MATURITY_UP_TO);

    final Map<String, CollateralTerms.Listed> listed = new HashMap<>();
    final Map<EligibilityRule, Origin> rules = new LinkedHashMap<>();

    /** {@code interest} is what the row says of it. */
    void add(Row row, InterestTerms interest, Market market) {
        BigDecimal percentage = row.optional(VALUATION_PERCENTAGE, MarginCells::valuationPercentage, BigDecimal.ONE);
        if (percentage.signum() == 0) {
            throw row.refusal(
                    VALUATION_PERCENTAGE,
                    MarginCode.BAD_PERCENTAGE,
                    "would make the asset worthless. If it is not eligible, remove the row.");
        }
        Asset asset = row.has(ASSET) || CLASS_TERMS.stream().noneMatch(row::has)
                ? MarginCells.asset(row, ASSET, market)
                : null;
        if (asset != null) {
            MarginCells.refuseAny(
                    row, CLASS_TERMS, "describes a class of assets, and this row names one asset. Clear one of them.");
        }
        if (asset instanceof Asset.Cash) {
            MarginCells.refuseAny(
                    row,
                    List.of(FX_HAIRCUT),
                    "is for securities. Lower the valuation_percentage of this cash instead.");
        }
        if (asset == null || row.has(HOLDER)) {
            MarginCells.refuseAny(
                    row,
                    MarginTables.INTEREST_TERMS,
                    "needs a row that names the currency as its asset, for both holders.");
        } else {
            addListed(row, asset, new CollateralTerms.Listed(percentage, interest));
        }
        if (asset == null || row.has(HOLDER) || row.has(FX_HAIRCUT)) {
            addRule(row, rule(row, asset, percentage));
        }
    }

    private void addListed(Row row, Asset asset, CollateralTerms.Listed terms) {
        InterestTerms interest = terms.interest();
        if (asset instanceof Asset.Securities && !interest.equals(InterestTerms.NOT_AGREED)) {
            throw row.refusal(
                    ASSET,
                    TradeCode.TERM_NOT_APPLICABLE,
                    "is a security, which bears no cash interest. Clear those cells.");
        }
        if (interest.index() != null && !interest.index().currency().equals(asset.currency())) {
            throw row.refusal(
                    MarginTables.CASH_INTEREST_INDEX,
                    MarginCode.BAD_INDEX,
                    "is not an index of " + asset.name() + ". Name one that is.");
        }
        if (listed.put(asset.name(), terms) != null) {
            throw row.refusal(ASSET, FileCode.DUPLICATE_ROW, "is listed twice for this agreement. Keep one row.");
        }
    }

    private void addRule(Row row, EligibilityRule rule) {
        rules.forEach((other, origin) -> {
            if (rule.conflictsWith(other)) {
                throw new Refusal(
                        FileCode.CONFLICTING_VALUES,
                        VALUATION_PERCENTAGE.name(),
                        "An asset can fall under both this row and " + origin
                                + ", on different terms, and neither row is"
                                + " the narrower. Change one, so that they do not overlap or one lies within the other.");
            }
        });
        rules.put(rule, MarginCells.origin(row));
    }

    private static EligibilityRule rule(Row row, @Nullable Asset asset, BigDecimal percentage) {
        Kind kind = row.has(KIND) ? row.keyword(KIND, Kind.class) : null;
        if (kind == Kind.CASH) {
            MarginCells.refuseAny(
                    row,
                    List.of(ISSUER_COUNTRY, GOVERNMENT, FX_HAIRCUT),
                    "is for securities, and this row is for cash. Clear it.");
        }
        if (kind != null && kind != Kind.BOND) {
            MarginCells.refuseAny(
                    row, List.of(MATURITY_OVER, MATURITY_UP_TO), "is for bonds. Clear it, or change the kind.");
        }
        Integer over = row.optional(MATURITY_OVER, EligibilityRows::months);
        Integer upTo = row.optional(MATURITY_UP_TO, EligibilityRows::months);
        if (upTo != null && upTo <= Objects.requireNonNullElse(over, 0)) {
            throw row.refusal(
                    MATURITY_UP_TO, FileCode.OUT_OF_RANGE, "leaves the band empty. Make it longer than maturity_over.");
        }
        return new EligibilityRule(
                row.optional(HOLDER, Row::party),
                asset == null ? null : asset.name(),
                kind,
                row.optional(ISSUER_COUNTRY, Row::country),
                row.optional(GOVERNMENT, Row::yesNo),
                row.optional(CURRENCY, Row::currency),
                over,
                upTo,
                percentage,
                row.optional(FX_HAIRCUT, EligibilityRows::fxHaircut));
    }

    private static Integer months(Row row, Column column) {
        Matcher tenor = TENOR.matcher(row.text(column));
        if (!tenor.matches()) {
            throw row.refusal(
                    column,
                    FileCode.OUT_OF_RANGE,
                    "is no remaining maturity. Give years or months, such as 5Y or 18M.");
        }
        return Integer.parseInt(tenor.group(1)) * (tenor.group(2).equalsIgnoreCase("Y") ? 12 : 1);
    }

    /** Half or more is rather the part that counts. */
    static BigDecimal fxHaircut(Row row, Column column) {
        BigDecimal haircut = row.ratio(column);
        if (haircut.signum() < 0 || haircut.doubleValue() >= 0.5) {
            throw row.refusal(
                    column,
                    MarginCode.BAD_PERCENTAGE,
                    "is not from 0% to under 50%. Give the part that is taken off, such as 8%.");
        }
        return haircut;
    }
}
