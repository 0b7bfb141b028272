package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads one of our own pages without a browser. */
public record Html(String source) {
    private static final Pattern ROW = Pattern.compile("<tr[^>]*>(.*?)</tr>", Pattern.DOTALL);
    private static final Pattern CELL = Pattern.compile("<td[^>]*>(.*?)</td>", Pattern.DOTALL);

    public static Html of(Path file) throws IOException {
        return new Html(Files.readString(file));
    }

    public Html section(String id) {
        int start = source.indexOf("<section id=\"" + id + "\"");
        assertThat(start).as("section " + id).isNotNegative();
        return new Html(source.substring(start, source.indexOf("</section>", start)));
    }

    /** Each row's cells joined by bars, headings left out. */
    public List<String> rows() {
        return ROW.matcher(source)
                .results()
                .map(row -> CELL.matcher(row.group(1))
                        .results()
                        .map(cell -> new Html(cell.group(1)).text())
                        .collect(Collectors.joining("|")))
                .filter(row -> !row.isEmpty())
                .toList();
    }

    /** With plain spaces for those that do not break. */
    public String text() {
        return source.replaceAll("(?s)<style>.*?</style>|<[^>]*>", " ")
                .replaceAll("[\\s\u00A0]+", " ")
                .strip()
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }
}
