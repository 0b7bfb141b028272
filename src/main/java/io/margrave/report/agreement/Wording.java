package io.margrave.report.agreement;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.csa.CreditSupportAnnex;
import io.margrave.input.job.JobFile.Language;
import io.margrave.margin.Agreement;
import io.margrave.report.format.Grid;
import io.margrave.report.format.Notation;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;

/** The words of notices and statements in one language, from the properties file of that language. */
public final class Wording {
    private final String language;
    private final Notation notation;
    private final Properties phrases;
    private final Properties isdaPhrases;

    public Wording(Language language) {
        this.language = language.name().toLowerCase(Locale.ROOT);
        this.notation = Notation.of(language);
        phrases = load(this.language, new Properties());
        isdaPhrases = load(this.language + "-isda", new Properties(phrases));
    }

    private Wording(Wording annex) {
        language = annex.language;
        notation = annex.notation;
        phrases = annex.isdaPhrases;
        isdaPhrases = annex.isdaPhrases;
    }

    private static Properties load(String name, Properties phrases) {
        String file = name + ".properties";
        try (InputStream in = Objects.requireNonNull(Wording.class.getResourceAsStream(file), file)) {
            phrases.load(new InputStreamReader(in, UTF_8));
            return phrases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With the terms and paragraphs of a Credit Support Annex, if the agreement has one. */
    public Wording under(Agreement agreement) {
        return agreement.callRule() == CreditSupportAnnex.ISDA ? new Wording(this) : this;
    }

    /** As HTML's {@code lang} takes it. */
    public String language() {
        return language;
    }

    public Notation notation() {
        return notation;
    }

    /** The phrase, with the values in place of {0} to {9}. */
    public String say(String key, String... values) {
        String phrase = Objects.requireNonNull(phrases.getProperty(key), key);
        StringBuilder said = new StringBuilder();
        int from = 0;
        for (int brace = phrase.indexOf('{'); brace >= 0; brace = phrase.indexOf('{', from)) {
            said.append(phrase, from, brace).append(values[phrase.charAt(brace + 1) - '0']);
            from = brace + "{0}".length();
        }
        return said.append(phrase, from, phrase.length()).toString();
    }

    /** The phrase for one constant of a kind, such as {@code status.CALL}. */
    public String say(String kind, Enum<?> constant, String... values) {
        return say(kind + "." + constant.name(), values);
    }

    /** The name of a group that the annex makes. Any other is the parties' own. */
    public String group(String id) {
        return phrases.getProperty("group." + id, id);
    }

    public String product(String type) {
        return phrases.getProperty("product." + type, type);
    }

    /** An empty table with the title and the headings that the key has. */
    public Grid grid(String key, String alignment) {
        return new Grid(say(key), alignment, say(key + ".headings").split("\\|", -1));
    }
}
