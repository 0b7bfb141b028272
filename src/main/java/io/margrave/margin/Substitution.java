package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.margin.Instruction.Reason;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** Exchanges of Margin (MA 3). They come after the day's call, and concern only what that leaves with the holder. */
public final class Substitution {

    /** What became of a request. */
    public enum Outcome {
        INSTRUCTED("is instructed"),
        NEEDS_CONSENT(
                "needs the holder's consent, since cash is exchanged, the new asset is not eligible or is worth less, or the terms are ISDA's."
                        + " Once it is given, write YES under consent"),
        ALREADY_INSTRUCTED("is not instructed, since an earlier substitution of that asset is not yet settled"),
        NOT_HELD("is not instructed, since the holder has less of the old asset, after what it is already to give"
                + " back. If it is done, remove the row"),
        WORTHLESS("is not instructed, since the new asset is worth nothing. Check its price");

        private final String text;

        Outcome(String text) {
            this.text = text;
        }

        /** Completes "The substitution ...". */
        public String text() {
            return text;
        }
    }

    /** A request, and what became of it. */
    public record Decision(SubstitutionRequest request, Outcome outcome) {}

    /** A request, with the value of its new asset. */
    record Priced(SubstitutionRequest request, UnitValue newUnit) {}

    /** Requests may compete for one holding, so their order must not be that of the rows. */
    static final Comparator<Priced> ORDER = Comparator.comparing(
            Priced::request,
            Comparator.comparing(SubstitutionRequest::holder)
                    .thenComparing(request -> request.oldAsset().name())
                    .thenComparing(request -> request.newAsset().name())
                    .thenComparing(SubstitutionRequest::oldQuantity)
                    .thenComparing(SubstitutionRequest::newQuantity, Comparator.nullsFirst(Comparator.naturalOrder()))
                    .thenComparing(SubstitutionRequest::consent));

    private final Agreement agreement;
    private final Lots lots;
    private final Instructions instructions;

    Substitution(Agreement agreement, Lots lots, Instructions instructions) {
        this.agreement = agreement;
        this.lots = lots;
        this.instructions = instructions;
    }

    /**
     * MA 3(a): no consent is needed if eligible securities replace securities, and are worth at least as much. [reading] Worth is
     * measured after Valuation Percentages, so that the exchange leaves the holder no less secured.
     */
    Outcome onRequest(Priced priced, List<Instruction> open) {
        SubstitutionRequest request = priced.request();
        UnitValue newUnit = priced.newUnit();
        if (open.stream().anyMatch(earlier -> isSubstitutionOf(request, earlier))) {
            return Outcome.ALREADY_INSTRUCTED;
        }
        if (!lots.has(request.holder(), request.oldAsset().name(), request.oldQuantity())) {
            return Outcome.NOT_HELD;
        }
        if (newUnit.isWorthless()) {
            return Outcome.WORTHLESS;
        }
        List<Lots.Part> old = lots.parts(request.holder(), request.oldAsset().name(), request.oldQuantity());
        Money oldValue = old.stream()
                .map(part -> part.lot().valueOf(part.quantity()))
                .reduce(Money.zero(agreement.baseCurrency()), Money::plus);
        BigDecimal newQuantity =
                request.newQuantity() != null ? request.newQuantity() : newUnit.quantityCovering(oldValue);
        boolean asOfRight = agreement.callRule().substitutesAsOfRight()
                && request.oldAsset() instanceof Asset.Securities
                && request.newAsset() instanceof Asset.Securities
                && Eligibility.isDeliverable(request.newAsset(), request.holder(), agreement, instructions)
                && newUnit.marginValue(newQuantity).compareTo(oldValue) >= 0;
        if (!asOfRight && !request.consent()) {
            return Outcome.NEEDS_CONSENT;
        }
        old.forEach(part -> instructions.giveBack(part.lot(), part.quantity(), Reason.REQUEST));
        instructions.deliver(request.holder().other(), newUnit, newQuantity, Reason.REQUEST);
        return Outcome.INSTRUCTED;
    }

    private static boolean isSubstitutionOf(SubstitutionRequest request, Instruction earlier) {
        return earlier.isSubstitution()
                && earlier.provider() == request.holder()
                && earlier.holder() == request.holder()
                && earlier.asset().equals(request.oldAsset().name());
    }

    /**
     * MA 3(b): securities that a special event affects are exchanged for acceptable Margin, and no Transaction ends.
     * [reading] Marking the event in {@code securities} is our request.
     */
    void onSpecialEvents(Composition composition) {
        for (Lot lot : lots.all()) {
            if (lot.asset().hasSpecialEvent()) {
                Money value = instructions.giveBack(lot, lot.quantity(), Reason.SPECIAL_EVENT);
                composition.deliver(value, lot.holder().other(), agreement, instructions, Reason.SPECIAL_EVENT);
            }
        }
    }
}
