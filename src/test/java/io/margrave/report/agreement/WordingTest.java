package io.margrave.report.agreement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Party;
import io.margrave.input.job.JobFile.Language;
import io.margrave.margin.AmountDue;
import io.margrave.margin.DueDate;
import io.margrave.margin.Instruction;
import io.margrave.margin.Status;
import io.margrave.margin.Step;
import io.margrave.trade.ProductType;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {

    private static Properties phrases(String language) throws IOException {
        Properties phrases = new Properties();
        try (Reader in = new InputStreamReader(Wording.class.getResourceAsStream(language + ".properties"), UTF_8)) {
            phrases.load(in);
        }
        return phrases;
    }

    /** Its values and its columns. */
    private static List<String> shapeOf(String phrase) {
        return Pattern.compile("\\{\\d}|\\|")
                .matcher(phrase)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }

    @Test
    void everyPhraseThatCitesTheAnnexIsSaidOtherwiseUnderIsda() throws IOException {
        Properties annex = phrases("en");
        assertThat(phrases("en-isda").stringPropertyNames())
                .containsAll(annex.stringPropertyNames().stream()
                        .filter(key -> annex.getProperty(key).matches(".*(Section|Annex).*"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-isda"})
    void czechHasEachEnglishPhraseInTheSameShape(String terms) throws IOException {
        Properties english = phrases("en" + terms);
        Properties czech = phrases("cs" + terms);

        assertThat(czech.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
        for (String key : english.stringPropertyNames()) {
            assertThat(shapeOf(czech.getProperty(key))).as(key).isEqualTo(shapeOf(english.getProperty(key)));
        }
    }

    @Test
    void everyConstantHasItsPhrase() throws IOException {
        Properties english = phrases("en");
        Map<String, EnumSet<?>> kinds = Map.of(
                "step", EnumSet.allOf(Step.Kind.class),
                "status", EnumSet.allOf(Status.class),
                "why", EnumSet.complementOf(EnumSet.of(Status.HELD)),
                "due", EnumSet.allOf(DueDate.Rule.class),
                "action", EnumSet.allOf(Instruction.Action.class),
                "party", EnumSet.allOf(Party.class),
                "amounts-due", EnumSet.allOf(AmountDue.Kind.class),
                "product", EnumSet.allOf(ProductType.class),
                "method", EnumSet.allOf(Valuation.Method.class));

        kinds.forEach((kind, constants) ->
                constants.forEach(constant -> assertThat(english).containsKey(kind + "." + constant.name())));
    }

    @Test
    void aValueIsNeverTakenForAPhrase() {
        assertThat(new Wording(Language.EN).say("notice.group", "{0} it's $1")).isEqualTo("Group {0} it's $1");
    }
}
