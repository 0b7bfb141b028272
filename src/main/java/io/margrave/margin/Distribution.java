package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;

/** A coupon that the holder of a bond owes to the party that transferred it (MA 3). */
public record Distribution(Party owedTo, Money amount, LocalDate date) {
    AmountDue asAmountDue(Origin origin) {
        return new AmountDue(
                AmountDue.Kind.DISTRIBUTION, owedTo, amount.currency(), amount.toDecimal(), date, null, origin);
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(owedTo.name());
        out.writeUTF(amount.currency().code());
        out.writeLong(amount.minorUnits());
        out.writeLong(date.toEpochDay());
    }

    static Distribution readFrom(DataInput in) throws IOException {
        return new Distribution(
                Party.valueOf(in.readUTF()),
                new Money(Currency.of(in.readUTF()), in.readLong()),
                LocalDate.ofEpochDay(in.readLong()));
    }
}
