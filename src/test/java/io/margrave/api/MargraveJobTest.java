package io.margrave.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Problem;
import io.margrave.basics.Reject;
import io.margrave.batch.Book;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.trade.ProductType;
import io.margrave.trade.Trade;
import io.margrave.trade.Unmodelled;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MargraveJobTest {
    private static final Currency CZK = Currency.of("CZK");

    @TempDir
    Path folder;

    @Test
    void runsAndReadsWhatItPublished() throws IOException {
        Book book = new Book(folder, 3);
        MargraveJob job = MargraveJob.at(book.jobFile()).on(LocalDate.of(2026, 4, 10));

        PublishedDate date = PublishedDate.open(job.run().orElseThrow().folder());

        assertThat(date.date()).isEqualTo("2026-04-10");
        assertThat(date.calls())
                .extracting(Exposure::callAmount)
                .containsExactly(crowns(2900), crowns(900), crowns(1900));
        assertThat(date.instructions()).hasSize(3);
        List<Money> values = new ArrayList<>();
        date.forEachTrade(trade -> values.add(trade.value()));
        assertThat(values).containsExactly(crowns(900), crowns(1900), crowns(2900));
        assertThat(date.differences()).isEmpty();
        assertThat(job.run()).isInstanceOfSatisfying(RunOutcome.Published.class, again -> assertThat(again.already())
                .isTrue());
    }

    @Test
    void badInputIsAResultAndNoException() throws IOException {
        Book book = new Book(folder, 3);
        MargraveJob job = MargraveJob.at(book.jobFile());
        job.run();
        book.append(Book.swap("BAD", "A1", 1).replace("2027-01-05", "soon"));

        assertThat(job.validate().rejects()).extracting(Problem::column).containsExactly("end_date");
        assertThat(job.run()).isInstanceOf(RunOutcome.Unusable.class);
        assertThat(job.rerun().orElseThrow().rejects())
                .extracting(Reject::tradeId)
                .containsExactly("BAD");
        assertThat(MargraveJob.at(folder.resolve("absent.yaml")).validate().wouldPublish())
                .isFalse();
    }

    @Test
    void calculatesACallInMemory() throws IOException {
        Book book = new Book(folder, 0, "  quotations: quotations.csv");
        book.write("quotations.csv", "trade_id,currency,bid,offer\nQ1,CZK,100,300\nQ2,CZK,-60,-40\n");
        Calculator calculator = MargraveJob.at(book.jobFile()).calculator();
        List<Trade> trades = Stream.of("Q1", "Q2")
                .map(id -> new Trade(
                        id,
                        "A0",
                        null,
                        null,
                        calculator.agreement("A0").tradeDefaults(),
                        new Unmodelled(ProductType.OTHER, "product", "it")))
                .toList();

        assertThat(calculator.value(trades.get(0)).value()).isEqualTo(crowns(200));
        assertThat(calculator
                        .call(new GroupKey("A0", "ALL"), trades)
                        .orElseThrow()
                        .exposure()
                        .callAmount())
                .isEqualTo(crowns(200 - 50));
        assertThatThrownBy(() -> calculator.call(new GroupKey("A1", "ALL"), trades))
                .hasMessageContaining("Q1");
        assertThat(book.output()).doesNotExist();
    }

    private static Money crowns(long amount) {
        return new Money(CZK, amount * 100);
    }
}
