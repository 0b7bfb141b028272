package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.cell.Words;
import java.util.List;
import java.util.Set;

/** The two parties to one trade. Every payment must run between them. */
final class Parties {
    private final String ourName;
    private final Set<String> ourIds;
    private String counterparty = "";

    /** Takes the job's name for us, and the ids of the document's parties that answer to it. */
    Parties(String ourName, Set<String> ourIds) {
        this.ourName = ourName;
        this.ourIds = ourIds;
    }

    boolean isUs(Term reference) {
        return ourIds.contains(reference.href());
    }

    String counterparty() {
        return counterparty;
    }

    /** Whether a payment runs between the two, and so falls under their agreement. */
    boolean areBoth(Term payment) {
        List<Term> ends = List.of(payment.get("payerPartyReference"), payment.get("receiverPartyReference"));
        return ends.stream().anyMatch(this::isUs)
                && ends.stream().anyMatch(end -> end.href().equals(counterparty));
    }

    Party payer(Term payment) {
        return first(payment, "payer", "receiver");
    }

    Party buyer(Term product) {
        return first(product, "buyer", "seller");
    }

    private Party first(Term term, String role, String otherRole) {
        term.skip(role + "AccountReference", otherRole + "AccountReference");
        Term first = term.get(role + "PartyReference");
        Term second = term.get(otherRole + "PartyReference");
        if (isUs(first) == isUs(second)) {
            throw new Refusal(
                    TradeCode.NOT_OUR_TRADE,
                    "In " + term + ", " + Words.quoted(ourName) + " is " + (isUs(first) ? "both " : "neither ") + role
                            + (isUs(first) ? " and " : " nor ") + otherRole
                            + ". Set party in the job to our partyId or partyName.");
        }
        String other = (isUs(first) ? second : first).href();
        if (!counterparty.isEmpty() && !counterparty.equals(other)) {
            throw term.unsupported("brings in a third party");
        }
        counterparty = other;
        return isUs(first) ? Party.US : Party.THEM;
    }
}
