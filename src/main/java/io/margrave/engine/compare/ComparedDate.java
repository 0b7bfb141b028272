package io.margrave.engine.compare;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.ControlCode;
import io.margrave.control.Finding;
import io.margrave.control.Levels;
import io.margrave.control.TradeRecord;
import io.margrave.control.TradeShape;
import io.margrave.control.Yesterday;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.market.Curve;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.CashflowsTable;
import io.margrave.output.table.CollateralTable;
import io.margrave.output.table.CurvesTable;
import io.margrave.output.table.ExceptionsTable;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.LevelsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The previous date, as the controls read it: the latest one published before the valuation date. */
public final class ComparedDate {
    /** In the manifest's counts. It says which parts of the groups' tables hold a given share. */
    public static final String GROUP_SHARES = "group_shares";

    private final PublishedDay day;
    private final List<StoredFile> register;

    public ComparedDate(PublishedDay day) {
        this.day = day;
        this.register = day.manifest().otherFiles().stream()
                .filter(file -> file.path().endsWith(TradeRegister.SUFFIX))
                .toList();
    }

    public LocalDate date() {
        return day.manifest().valuationDate();
    }

    /** About how many records there are to read: a register also holds the trades that have vanished. */
    public long trades() {
        return Math.max(
                day.manifest().rows(ValuationsTable.TABLE),
                register.stream().mapToLong(StoredFile::bytes).sum() / TradeRegister.USUAL_BYTES);
    }

    public long groups() {
        return day.manifest().rows(ExposuresTable.TABLE);
    }

    /** Changes whenever what is compared may. */
    public String fingerprint() {
        String hashes = Stream.concat(day.manifest().parts().stream().map(Part::file), register.stream())
                .map(StoredFile::sha256)
                .collect(Collectors.joining());
        return date() + " " + UUID.nameUUIDFromBytes(hashes.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads the small tables, checks that the large ones are intact, and says what cannot be compared. */
    public Yesterday load(LocalDate today, Warnings warnings) throws IOException {
        for (StoredFile file : register) {
            file.requireIntactIn(day.folder());
        }
        for (OutputTable<?> table : List.of(
                ExposuresTable.TABLE,
                CollateralTable.TABLE,
                register.isEmpty() ? ValuationsTable.TABLE : ExposuresTable.TABLE)) {
            day.requireIntact(table);
        }

        Map<GroupKey, List<Finding>> findings = new HashMap<>();
        day.read(ExceptionsTable.TABLE, ExceptionsTable.TABLE.columns(), row -> {
            Finding finding = ExceptionsTable.from(row);
            if (Yesterday.isCarried(finding)) {
                findings.computeIfAbsent(finding.group(), unused -> new ArrayList<>(1))
                        .add(finding);
            }
        });

        if (register.isEmpty() && trades() > 0) {
            warnings.add(
                    ControlCode.NOT_COMPARED,
                    date()
                            + " was published without controls. Its trades' ids and values, its curves and its margin were compared. Trades' terms, exchange rates, prices, fixings, volatilities, curves' quotes and lengths, and the agreements' amounts were not, and amendments show as MARKET.");
        } else if (date().plusDays(TradeRecord.DAYS_AHEAD).isBefore(today)) {
            warnings.add(
                    ControlCode.NOT_COMPARED,
                    "Payments made over " + TradeRecord.DAYS_AHEAD + " days after " + date()
                            + " show as MARKET in changes.");
        }

        return new Yesterday(date(), levelsOf(day), findings);
    }

    /** A date's curves, and the levels that its controls kept. */
    public static Levels levelsOf(PublishedDay day) throws IOException {
        SortedMap<String, Double> levels = new TreeMap<>();
        day.read(
                LevelsTable.TABLE,
                LevelsTable.TABLE.columns(),
                row -> levels.put(row.get(LevelsTable.SUBJECT), row.get(LevelsTable.VALUE)));
        Map<String, Map<LocalDate, Double>> nodes = new HashMap<>();
        day.read(CurvesTable.TABLE, CurvesTable.TABLE.columns(), row -> nodes.computeIfAbsent(
                        row.get(CurvesTable.CURVE), unused -> new HashMap<>())
                .put(row.get(CurvesTable.DATE), row.get(CurvesTable.DISCOUNT_FACTOR)));
        return new Levels(
                levels,
                nodes.entrySet().stream()
                        .map(curve -> new Curve(curve.getKey(), day.manifest().valuationDate(), curve.getValue()))
                        .toList());
    }

    /** Its groups of one share. */
    public Map<GroupKey, Yesterday.Group> groups(Share share) throws IOException {
        Map<GroupKey, Yesterday.Group> groups = new HashMap<>();
        day.read(ExposuresTable.TABLE, part -> mayHold(part, share), ExposuresTable.TABLE.columns(), row -> {
            if (share.holds(new GroupKey(row.get(ExposuresTable.AGREEMENT_ID), row.get(ExposuresTable.GROUP_ID)))) {
                Exposure exposure = ExposuresTable.from(row);
                groups.put(exposure.key(), new Yesterday.Group(exposure, new ArrayList<>(0)));
            }
        });
        day.read(CollateralTable.TABLE, part -> mayHold(part, share), CollateralTable.TABLE.columns(), row -> {
            Yesterday.Group group =
                    groups.get(new GroupKey(row.get(CollateralTable.AGREEMENT_ID), row.get(CollateralTable.GROUP_ID)));
            if (group != null) {
                group.collateral().add(CollateralTable.from(row));
            }
        });
        return groups;
    }

    private boolean mayHold(Part part, Share share) {
        Long shares = day.manifest().provenance().counts().get(GROUP_SHARES);
        Matcher index = Pattern.compile("margin-(\\d+)").matcher(part.file().path());
        if (shares == null || !index.find()) {
            return true;
        }
        Share held = Share.of(Integer.parseInt(index.group(1)), shares.intValue());
        return held.first() < share.end() && share.first() < held.end();
    }

    /** One share of its trades, as {@link TradeRegister}s hold them. */
    List<byte[]> trades(Share share) throws IOException {
        List<byte[]> records = new ArrayList<>();
        for (StoredFile file : register) {
            records.add(Spill.read(day.folder().resolve(file.path()), share));
        }
        return register.isEmpty() ? List.of(fromTables(share)) : records;
    }

    /** For a date without a register. Its cash flows, if it lists them, say when each trade runs out. */
    private byte[] fromTables(Share share) throws IOException {
        Map<String, Integer> lastDays = new HashMap<>();
        day.read(CashflowsTable.TABLE, List.of(CashflowsTable.TRADE_ID, CashflowsTable.PAYMENT_DATE), row -> {
            if (share.holds(row.get(CashflowsTable.TRADE_ID))) {
                lastDays.merge(
                        row.get(CashflowsTable.TRADE_ID), Days.of(row.get(CashflowsTable.PAYMENT_DATE)), Math::max);
            }
        });
        TradeRegister trades = new TradeRegister();
        day.read(ValuationsTable.TABLE, ValuationsTable.TABLE.columns(), row -> {
            String id = row.get(ValuationsTable.TRADE_ID);
            if (share.holds(id) && row.get(ValuationsTable.OUTSTANDING)) {
                boolean quoted = row.get(ValuationsTable.METHOD).equals(Valuation.Method.QUOTATION.name());
                trades.add(new TradeRecord(
                        id,
                        new GroupKey(row.get(ValuationsTable.AGREEMENT_ID), row.get(ValuationsTable.GROUP_ID)),
                        quoted ? TradeRecord.State.QUOTED : TradeRecord.State.MODELLED,
                        row.money(ValuationsTable.VALUE, Currency.of(row.get(ValuationsTable.BASE_CURRENCY)))
                                .minorUnits(),
                        0,
                        TradeShape.UNKNOWN,
                        lastDays.getOrDefault(id, TradeRecord.UNKNOWN_END),
                        List.of(),
                        0));
            }
        });
        return trades.spill().read(share);
    }
}
