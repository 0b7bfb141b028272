package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstructionIdTest extends DeskTest {

    @BeforeEach
    void callForFourShares() {
        desk.agreement("preferred_asset=SHARE")
                .share("SHARE", "30", "")
                .row("eligibility", "asset=SHARE")
                .derivative("100");
    }

    private String id() {
        return desk.run().instructions().get(0).id();
    }

    /** From: printf '20260409|1:A|11:DERIVATIVES|4:THEM|2:US|7:DELIVER|4:CALL|5:SHARE|1:4' | sha256sum */
    @Test
    void theRecipeIsFixed() {
        assertThat(id()).isEqualTo("M20260409-6BA4109DC647858CF5171518").hasSizeLessThanOrEqualTo(35);
        assertThat(InstructionId.dateOf(id())).isEqualTo("2026-04-09");
    }

    @Test
    void itStaysWhileTheSameQuantityMoves() {
        String first = id();
        desk.revalue("110").job("notice-time: '09:00'").clear("prices").row("prices", "security_id=SHARE price=31");

        assertThat(id()).isEqualTo(first);
    }

    @Test
    void itChangesWithTheQuantityTheDirectionAndTheDate() {
        List<String> ids = new ArrayList<>(List.of(id()));
        desk.revalue("130");
        ids.add(id());
        desk.revalue("-130");
        ids.add(id());
        desk.on("2026-04-10");
        ids.add(id());

        assertThat(ids).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "M20260409", "M20261309-0123456789ABCDEF01234567", "X20260409-0123456789ABCDEF01234567"})
    void otherTextHasNoDate(String text) {
        assertThat(InstructionId.dateOf(text)).isNull();
    }
}
