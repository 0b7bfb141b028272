package io.margrave.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A headless Chromium, driven by its DevTools protocol over a pipe. It opens no port, and can resolve no host. */
final class Chromium implements AutoCloseable {
    private static final String COMMAND = "exec chromium --headless --no-sandbox --disable-gpu --no-first-run"
            + " --disable-background-networking --disable-component-update --disable-sync --disable-crash-reporter"
            + " --no-proxy-server --host-resolver-rules='MAP * ~NOTFOUND' --disable-dev-shm-usage --hide-scrollbars"
            + " --remote-debugging-pipe --user-data-dir=\"$0\" 3<&0 4>&1 </dev/null >\"$0.log\" 2>&1";

    private final Process process;
    private final InputStream replies;
    private final List<JsonObject> events = new ArrayList<>();
    private String session;
    private int lastId;

    Chromium(Path profile) throws IOException {
        process = new ProcessBuilder("sh", "-c", COMMAND, profile.toString()).start();
        replies = new BufferedInputStream(process.getInputStream());
        String target = send("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .getAsString();
        session = send("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .getAsString();
        for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
            send(domain + ".enable", Map.of());
        }
    }

    /** In a window of this width, for the medium {@code screen} or {@code print}, or for each in its turn if that is empty. */
    void open(Path page, int width, String medium) throws IOException {
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        send("Emulation.setEmulatedMedia", Map.of("media", medium));
        events.clear();
        send("Page.navigate", Map.of("url", page.toUri().toString()));
        awaitLoad();
    }

    void follow(String link) throws IOException {
        events.clear();
        click(link);
        awaitLoad();
    }

    private void awaitLoad() throws IOException {
        while (events("Page.loadEventFired").isEmpty()) {
            events.add(receive());
        }
    }

    JsonElement evaluate(String expression) throws IOException {
        JsonObject reply = send("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true));
        if (reply.has("exceptionDetails")) {
            throw new AssertionError(reply.toString());
        }
        return reply.getAsJsonObject("result").get("value");
    }

    /** Of the elements that are there to be seen. */
    List<String> texts(String selector) throws IOException {
        return evaluate("[...document.querySelectorAll(`" + selector
                        + "`)].filter(each => each.checkVisibility()).map(each => each.innerText)")
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    void click(String selector) throws IOException {
        evaluate("document.querySelector(`" + selector + "`).click()");
    }

    void type(String text) throws IOException {
        for (String key : text.split("", text.length())) {
            send("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key, "text", key));
        }
    }

    List<String> requestedUrls() {
        return events("Network.requestWillBeSent").stream()
                .map(event -> event.getAsJsonObject("request").get("url").getAsString())
                .toList();
    }

    /** Script errors, and whatever the page's security policy had to block. */
    List<JsonObject> complaints() {
        List<JsonObject> complaints = new ArrayList<>(events("Runtime.exceptionThrown"));
        complaints.addAll(events("Log.entryAdded"));
        return complaints;
    }

    void saveScreenshot(Path file) throws IOException {
        Map<String, Object> whole = Map.of(
                "x", 0,
                "y", 0,
                "scale", 1,
                "width", evaluate("innerWidth"),
                "height", evaluate("Math.min(4000, document.documentElement.scrollHeight)"));
        save(file, send("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", whole)));
    }

    void savePdf(Path file) throws IOException {
        save(file, send("Page.printToPDF", Map.of("preferCSSPageSize", true)));
    }

    private static void save(Path file, JsonObject reply) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, Base64.getDecoder().decode(reply.get("data").getAsString()));
    }

    private List<JsonObject> events(String method) {
        return events.stream()
                .filter(event -> event.get("method").getAsString().equals(method))
                .map(event -> event.getAsJsonObject("params"))
                .toList();
    }

    private JsonObject send(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        message.put("sessionId", session);
        process.getOutputStream().write((new Gson().toJson(message) + '\0').getBytes(UTF_8));
        process.getOutputStream().flush();
        JsonObject reply = receive();
        for (; !reply.has("id"); reply = receive()) {
            events.add(reply);
        }
        if (reply.has("error")) {
            throw new IOException(method + ": " + reply);
        }
        return reply.getAsJsonObject("result");
    }

    private JsonObject receive() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = replies.read(); next != 0; next = replies.read()) {
            if (next < 0) {
                throw new EOFException("Chromium has ended, or is not installed: .ci/pages installs it.");
            }
            message.write(next);
        }
        return JsonParser.parseString(message.toString(UTF_8)).getAsJsonObject();
    }

    /** It ends by itself when its pipe closes. */
    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }
}
