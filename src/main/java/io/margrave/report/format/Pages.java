package io.margrave.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Objects;

/** Fills the templates of {@code src/main/jte}, which are compiled with the program and escape all that they show. */
public final class Pages {
    private static final TemplateEngine ENGINE =
            TemplateEngine.createPrecompiled(null, ContentType.Html, null, "io.margrave.report.template");

    private Pages() {}

    public static byte[] render(String template, Object model) {
        StringOutput page = new StringOutput();
        ENGINE.render(template, model, page);
        return PlainText.lines(page.toString()).getBytes(UTF_8);
    }

    /** A style element, with what all pages share and then this sheet. */
    public static String style(String sheet) {
        return "<style>\n" + asset("page.css") + asset(sheet) + "</style>";
    }

    /** A style sheet or script, which a page holds within itself so that it works offline. */
    public static String asset(String name) {
        try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A content security policy under which a page loads nothing, and runs no script but this one, if any. */
    public static String policy(String script) {
        String nothing = "default-src 'none'; style-src 'unsafe-inline'";
        return script.isEmpty()
                ? nothing
                : nothing + "; script-src 'sha256-" + Base64.getEncoder().encodeToString(Names.sha256(script)) + "'";
    }
}
