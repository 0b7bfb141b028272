package io.margrave.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book.Result;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateTest {
    @TempDir
    Path folder;

    @Test
    void passesASoundBookAndWritesNothing() {
        Book book = new Book(folder, 5);

        assertThat(book.command("validate"))
                .isEqualTo(new Result(0, "Checked 5 trade rows for 2026-04-09: no problems." + System.lineSeparator()));
        assertThat(book.output()).doesNotExist();
    }

    @Test
    void listsWhatEachStepWouldReject() {
        Book book = new Book(folder, 2, "  collateral: collateral.csv");
        book.write("collateral.csv", "agreement_id,holder,asset,quantity\nA0,US,EUR,5\nA1,NOBODY,CZK,5\n");
        book.append(Book.swap("T1", "A1", 1) + Book.swap("NO_CURVE", "A1", 1).replace("CZK", "USD"));

        Result result = book.command("validate");

        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.said())
                .contains("trades-1.csv, line 2, column trade_id", "trades-1.csv, line 4, column trade_id")
                .contains("trades-1.csv, line 5", "collateral.csv, line 2", "collateral.csv, line 3", "5 problems");
    }

    @Test
    void foretellsTheRejectsAndTheExitCodeOfARun() throws Exception {
        Random random = new Random(13);
        for (int trial = 0; trial < 6; trial++) {
            Book book = new Book(folder.resolve("book" + trial), 30, "partition-bytes: 700", "max-rejects: 5");
            for (int left = random.nextInt(5); left > 0; left--) {
                String row = Book.swap(random.nextBoolean() ? "T" + random.nextInt(30) : "X" + left, "A1", 1);
                book.append(random.nextBoolean() ? row.replace("CZK", "USD") : row);
            }
            Result foretold = book.command("validate");

            assertThat(book.run().exit()).as(foretold.said()).isEqualTo(foretold.exit());
            if (book.day().exists()) {
                assertThat(foretold.said()
                                .lines()
                                .filter(line -> line.startsWith("trades-1.csv"))
                                .map(line -> line.replaceAll("^\\S+ line (\\d+).*", "$1")))
                        .containsExactlyElementsOf(book.day().select("line", "rejects", "ORDER BY 1"));
            }
        }
    }

    @Test
    void aRowWithTwoFaultsIsOneReject() {
        Book book = new Book(folder, 0, "max-rejects: 2");
        book.append(Book.swap("T1", "A1", 1).replace("CZK", "USD").repeat(2));

        assertThat(book.command("validate").exit()).isEqualTo(3);
    }

    @Test
    void warnsOfAQuotationThatMatchesNoTradeAsARunDoes() {
        Book book = new Book(folder, 2, "  quotations: quotations.csv");
        book.write("quotations.csv", "trade_id,currency,bid,offer\nT1,CZK,1,3\nT-1,CZK,1,3\n");

        for (String command : new String[] {"validate", "run"}) {
            assertThat(book.command(command).said())
                    .contains("The quotation of 'T-1' is not used")
                    .doesNotContain("'T1'");
        }
    }

    @Test
    void stillReadsTheTradesWhenTheMarketIsUnusable() {
        Book book = new Book(folder, 2);
        book.write("curves.csv", "curve,date,discount_factor\nCZK,never,1\n");
        book.append(Book.swap("BAD", "A1", 1).replace("2027-01-05", "soon"));

        Result result = book.command("validate");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.said())
                .contains("curves.csv, line 2", "trades-1.csv, line 4, column end_date")
                .doesNotContain("trades-1.csv, line 2");
    }
}
