package io.margrave.payment;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PaymentListTest {
    private final Random random = new Random(7);

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private LocalDate anyDate() {
        return Days.date(Days.inSlot(anyOf(List.of(0, Days.SLOTS - 1, random.nextInt(Days.SLOTS)))));
    }

    @Test
    void everyPaymentComesBackAsItWasEntered() {
        List<Payment> entered = new ArrayList<>();
        PaymentList payments = new PaymentList(1);
        for (int i = 0; i < 2_000; i++) {
            Payment payment = new Payment(
                    anyOf(Arrays.asList(null, Payment.Direction.PAY, Payment.Direction.RECEIVE)),
                    anyOf(List.of(Payment.Kind.values())),
                    random.nextBoolean() ? null : anyDate(),
                    random.nextBoolean() ? null : anyDate(),
                    anyDate(),
                    new Money(Currency.of(anyOf(List.of("CZK", "EUR", "JPY", "KWD"))), random.nextLong()),
                    anyOf(List.of(Payment.State.values())));
            entered.add(payment);
            payments.append(payment);
        }

        assertThat(payments).containsExactlyElementsOf(entered);
    }
}
