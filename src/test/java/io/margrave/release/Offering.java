package io.margrave.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.margrave.cli.Margrave;
import io.margrave.input.control.ControlLoader;
import io.margrave.input.margin.MarginTables;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Schema;
import io.margrave.input.trade.TradeColumns;
import io.margrave.output.DuckDb;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the build on the class path offers its users, one item a line. It is found as a user would find it. */
public final class Offering {
    private static final List<String> PUBLIC_PACKAGES =
            List.of("basics", "market", "trade", "payment", "valuation", "calibration", "margin");

    /** A job for each mapping, with a key that it cannot have. The refusal lists those that it can. */
    private static final Map<String, String> MAPPINGS = Map.of(
            "job", "zzzzzzzz: 1",
            "cluster", "cluster: {zzzzzzzz: 1}",
            "inputs", "inputs: {zzzzzzzz: 1}",
            "input", "inputs: {trades: {path: t.csv, zzzzzzzz: 1}}");

    private Offering() {}

    /** Writes the lists into the folder that is named. */
    public static void main(String[] args) throws Exception {
        Path into = Path.of(args[0]);
        Path scratch = Files.createTempDirectory("offering");
        Files.write(into.resolve("commands.txt"), commands());
        Files.write(into.resolve("job-keys.txt"), jobKeys(scratch));
        Files.write(into.resolve("input-columns.txt"), inputColumns());
        Files.write(into.resolve("output-columns.txt"), outputColumns(scratch));
        Files.write(into.resolve("java.txt"), java());
    }

    /** A flag that takes a value ends in an equals sign. */
    static Set<String> commands() {
        Set<String> items = new TreeSet<>();
        for (String command : found("(?m)^  ([a-z][a-z-]*)  ", Outcome.succeeding("--help"))) {
            items.add(command);
            String help = Outcome.succeeding(command, "--help");
            found("(?m)^  (-\\w),", help).forEach(flag -> items.add(command + " " + flag));
            found("(?m)^  (?:-\\w,|   ) (--[\\w-]+=?)", help).forEach(flag -> items.add(command + " " + flag));
        }
        return items;
    }

    static Set<String> jobKeys(Path scratch) throws IOException {
        Set<String> items = new TreeSet<>();
        for (Map.Entry<String, String> mapping : MAPPINGS.entrySet()) {
            Path job = Files.writeString(scratch.resolve("keys.yaml"), mapping.getValue());
            for (String keys :
                    found("The keys are (.*)", Outcome.of("validate", job).printed())) {
                found("([\\w-]+)", keys).forEach(key -> items.add(mapping.getKey() + " " + key));
            }
        }
        return items;
    }

    static Set<String> inputColumns() {
        List<Schema> schemas =
                new ArrayList<>(List.of(TradeColumns.SCHEMA, ControlLoader.APPROVALS, ControlLoader.TERMINATIONS));
        schemas.addAll(MarginTables.schemas().values());
        schemas.addAll(MarketLoader.schemas());
        Set<String> items = new TreeSet<>();
        schemas.forEach(schema -> schema.columns().forEach(column -> items.add(schema.name() + ".csv " + column)));
        return items;
    }

    static Set<String> outputColumns(Path scratch) throws IOException, SQLException {
        Set<String> items = new TreeSet<>();
        Outcome.succeeding("run", "jobs/sample.yaml", "--output", scratch.resolve("out"));
        Path day = scratch.resolve("out/2026-04-09");
        addHeadings(items, day.resolve("instructions.csv"));
        for (Path table : filesIn(day)) {
            if (Files.isDirectory(table)
                    && filesIn(table).stream().anyMatch(part -> part.toString().endsWith(".parquet"))) {
                DuckDb.query("SELECT column_name || ' ' || column_type FROM (DESCRIBE FROM '" + table + "/*.parquet')")
                        .forEach(column -> items.add(table.getFileName() + " " + column));
            }
        }
        return items;
    }

    static Set<String> java() throws NoSuchMethodException {
        Set<String> items = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(PUBLIC_PACKAGES.stream()
                        .map(name -> "io.margrave." + name)
                        .toList())) {
            if (isPublic(type.reflect())) {
                addType(items, type.reflect());
            }
        }
        items.add(Margrave.class.getName() + " "
                + method(Margrave.class.getMethod("execute", PrintWriter.class, PrintWriter.class, String[].class)));
        return items.stream()
                .map(item -> item.replaceAll("io\\.margrave\\.|java\\.lang\\.", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    /** Inherited members count, so that one may move up. */
    private static void addType(Set<String> items, Class<?> type) {
        String name = type.getName() + " ";
        items.add(name + (type.isInterface() ? "interface" : "class"));
        addSupertypes(items, name, type);
        for (Constructor<?> constructor : type.getConstructors()) {
            items.add(name + "new" + parameters(constructor));
        }
        for (Field field : type.getFields()) {
            items.add(name + field.getName() + ": " + scope(field.getModifiers())
                    + field.getGenericType().getTypeName());
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("io.margrave.")
                    && !method.isSynthetic()
                    && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
                items.add(name + method(method));
            }
        }
    }

    private static void addSupertypes(Set<String> items, String name, Class<?> type) {
        Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(parent ->
                        parent != Object.class && !parent.getPackageName().equals("java.lang.constant"))
                .forEach(parent -> {
                    if (isPublic(parent)) {
                        items.add(name + "is " + parent.getName());
                    }
                    addSupertypes(items, name, parent);
                });
    }

    private static String method(Method method) {
        return method.getName() + parameters(method) + ": " + scope(method.getModifiers())
                + method.getGenericReturnType().getTypeName();
    }

    private static String scope(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable member) {
        return Arrays.stream(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", member.isVarArgs() ? "...)" : ")"));
    }

    private static void addHeadings(Set<String> items, Path csv) throws IOException {
        found("(\\w+)", Files.readAllLines(csv).get(0)).forEach(name -> items.add(csv.getFileName() + " " + name));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
