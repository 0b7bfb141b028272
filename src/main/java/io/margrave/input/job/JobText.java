package io.margrave.input.job;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** A job file's YAML, and the problems found in it so far. No message quotes a line, which may hold a password. */
final class JobText {
    private static final int LARGEST = 1 << 20;

    private final Path path;
    private final List<Problem> problems = new ArrayList<>();

    JobText(Path path) {
        this.path = path;
    }

    /** Only nodes are composed, so that no tag builds an object, and each value keeps its line and its spelling. */
    Section root() {
        LoaderOptions options = new LoaderOptions();
        Node root;
        try {
            StreamReader reader = new StreamReader(new StringReader(read()));
            root = new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException fault) {
            throw unusable(
                    fault.getProblemMark() == null ? 0 : fault.getProblemMark().getLine() + 1,
                    "This is not valid YAML. Indent with spaces, put a space after each colon, and put a value"
                            + " in 'single quotes' if it starts with { or *, or holds a backslash.");
        } catch (YAMLException fault) {
            throw unusable(0, "This is not a YAML text. Give the job file, such as job.yaml.");
        }
        if (!(root instanceof MappingNode)) {
            throw unusable(0, "This is not a job file: it has no keys. `margrave init DIR` writes one to fill in.");
        }
        return new Section(this, root, "The job file");
    }

    private String read() {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw unusable(0, "This is too large for a job file (over 1 MB). Give the job file, such as job.yaml.");
            }
            return decode(bytes);
        } catch (NoSuchFileException absent) {
            throw unusable(0, "There is no such job file. Check the path, or write one with `margrave init DIR`.");
        } catch (IOException fault) {
            throw unusable(
                    0,
                    Files.isDirectory(path)
                            ? "This is a folder. Give the job file in it, such as job.yaml."
                            : "The job file cannot be read. Check its permissions.");
        }
    }

    private String decode(byte[] bytes) throws IOException {
        boolean marked = bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        String text =
                new String(bytes, marked ? StandardCharsets.UTF_16 : Encodings.guess(new ByteArrayInputStream(bytes)));
        int fault = text.indexOf(Encodings.UNDECODABLE);
        if (fault >= 0) {
            throw unusable(
                    text.substring(0, fault + 1).lines().count(),
                    "A character cannot be decoded. Save the job file as UTF-8.");
        }
        return text;
    }

    void problem(@Nullable Node at, String message) {
        problems.add(problemAt(at == null ? 0 : at.getStartMark().getLine() + 1, message));
    }

    void throwIfAnyProblem() {
        if (!problems.isEmpty()) {
            problems.sort(Comparator.comparingLong(Problem::line));
            throw new UnusableInput(problems);
        }
    }

    private UnusableInput unusable(long line, String message) {
        return new UnusableInput(problemAt(line, message));
    }

    private Problem problemAt(long line, String message) {
        return new Problem(path.toString(), line, null, RunCode.BAD_JOB, message);
    }
}
