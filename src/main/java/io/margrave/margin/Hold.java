package io.margrave.margin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The groups to which one rejected row belongs, or may belong.
 *
 * @param group the group that counts the row in its {@link GroupSums}, and exists because of it
 * @param agreements each group of these is held
 * @param everyGroup whether nothing is known, so that every group of every agreement is held
 */
public record Hold(@Nullable GroupKey group, List<String> agreements, boolean everyGroup) {
    public static final Hold EVERY_GROUP = new Hold(null, List.of(), true);

    public static Hold of(GroupKey group) {
        return new Hold(group, List.of(), false);
    }

    public static Hold ofAgreements(List<String> agreementIds) {
        return new Hold(null, List.copyOf(agreementIds), false);
    }
}
