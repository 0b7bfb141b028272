package io.margrave.margin;

/** Names a group of Transactions for which Net Exposure is determined and Margin is transferred (MA 1(1)). */
public record GroupKey(String agreementId, String groupId) implements Comparable<GroupKey> {

    @Override
    public int compareTo(GroupKey other) {
        int byAgreement = agreementId.compareTo(other.agreementId);
        return byAgreement != 0 ? byAgreement : groupId.compareTo(other.groupId);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GroupKey key && agreementId.equals(key.agreementId) && groupId.equals(key.groupId);
    }

    /** With the usual factor of 31, numbered agreements and numbered groups would collide in droves. */
    @Override
    public int hashCode() {
        return agreementId.hashCode() * 0x9E3779B1 + groupId.hashCode();
    }

    @Override
    public String toString() {
        return "group " + groupId + " of agreement " + agreementId;
    }
}
