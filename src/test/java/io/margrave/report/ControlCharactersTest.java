package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.DuckDb;
import io.margrave.report.format.PlainText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlCharactersTest {
    /** Escape, its one-byte form, a right-to-left override, an isolate and a mark. */
    private static final String ID = "a" + text(0x1B, 0x9B, 0x202E, 0x2067, 0x200F) + "z";

    private static final String SHOWN = "a" + text(0xFFFD).repeat(5) + "z";

    private static String text(int... codePoints) {
        return new String(codePoints, 0, codePoints.length);
    }

    @Test
    void theyReachNoFileForPeopleNorTheTerminalButTheTablesKeepThem(@TempDir Path folder)
            throws IOException, SQLException {
        Desk desk = new Desk(folder)
                .set("name: \"a\\e\\x9B\\u202E\\u2067\\u200Fz\"")
                .set("margin-call-requests: true")
                .input("agreements", "agreement_id,counterparty,base_currency", ID + "," + ID + ",CZK")
                .quoted(ID + "," + ID + ",CZK,100");
        String run = desk.margrave("run").out();
        Path day = desk.day();

        assertThat(List.of(
                        run,
                        desk.margrave("explain", "--agreement", ID).out(),
                        desk.margrave("explain", "--trade", ID).out(),
                        Files.readString(day.resolve("report.html")),
                        Files.readString(day.resolve("instructions.csv")),
                        Files.readString(day.resolve("metrics.prom")),
                        Files.readString(Desk.filesIn(day.resolve("notices")).get(0)),
                        Files.readString(Desk.filesIn(day.resolve("margin-call-requests"))
                                .get(0))))
                .allSatisfy(shown -> assertThat(shown).contains(SHOWN).doesNotContain(text(0x1B), text(0x202E)));
        assertThat(DuckDb.query("SELECT trade_id FROM '" + day + "/valuations/*.parquet'"))
                .containsExactly(ID);
    }

    @Test
    void lettersOfAnyScriptStayAndALineIsNotBroken() {
        String name = "Žlutá " + text(0x5D0, 0x627, 0x200D, 0xA0, 0x1F3E6);

        assertThat(PlainText.line(name + "\r\n\ta.s.")).isEqualTo(name + " a.s.");
    }
}
