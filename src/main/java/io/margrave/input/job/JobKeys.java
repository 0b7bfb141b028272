package io.margrave.input.job;

import io.margrave.control.ControlTerms;
import io.margrave.control.Limit;
import io.margrave.input.job.JobFile.Cashflows;
import io.margrave.input.job.JobFile.Language;
import io.margrave.risk.SensitivityScope;
import io.margrave.risk.move.SupervisoryShock.Sizes;
import io.margrave.storage.Location;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The job file's keys, apart from its inputs, in the order in which they are read. docs/job-file.md describes each. */
public final class JobKeys {
    private static final List<JobKey<?>> ALL = new ArrayList<>();

    static final JobKey<String> NAME =
            declare(new JobKey<String>("name", JobKeys::name).written("eod", "in the repository and in reports"));
    static final JobKey<LocalDate> VALUATION_DATE =
            declare(JobKey.date("valuation-date").operational().written("YYYY-MM-DD", "--date overrides it"));
    static final JobKey<Location> OUTPUT = declare(new JobKey<Location>("output", JobKeys::output)
            .operational()
            .written("out", "each date is published in a folder of its own"));
    public static final JobKey<Cashflows> CASHFLOWS = declare(JobKey.keyword("cashflows", Cashflows.REMAINING)
            .written("remaining", "none, remaining (dated on the valuation date or later) or all"));
    public static final JobKey<String> OUR_NAME =
            declare(JobKey.text("our-name").suggested("Our Bank, a.s.", "on margin notices"));
    public static final JobKey<Language> NOTICE_LANGUAGE =
            declare(JobKey.keyword("notice-language", Language.EN).suggested("cs", "en unless set"));
    /** When the day's notices are received, in Prague time. */
    public static final JobKey<LocalDateTime> NOTICE_TIME =
            declare(new JobKey<LocalDateTime>("notice-time", NoticeTime::read)
                    .suggested("\"10:30\"", "Prague time; 18:00 unless set"));

    public static final JobKey<Integer> MAX_AGE_DAYS = declare(JobKey.integer("max-age-days", 0)
            .orElse(0)
            .suggested("3", "accept exchange rates, prices and quotations this old"));
    public static final JobKey<Integer> MAX_REJECTS = declare(
            JobKey.integer("max-rejects", 0).operational().suggested("100", "stop a run that rejects more rows"));
    /** Days for each index, named as the user wrote it. */
    public static final JobKey<Map<String, Integer>> CORRECTION_WINDOWS =
            declare(new JobKey<Map<String, Integer>>("correction-windows", JobKeys::correctionWindows));

    /** Turns the ledger on. {@code collateral} is then the opening balance on this date. */
    public static final JobKey<LocalDate> LEDGER_FROM = declare(JobKey.date("ledger-from")
            .written("YYYY-MM-DD", "collateral is the balance on this date; Margrave keeps it since"));

    public static final JobKey<Boolean> CARRY_FORWARD =
            declare(new JobKey<Boolean>("carry-forward", JobKeys::carryForward)
                    .orElse(false)
                    .suggested("true", "without the ledger: calls stay pending until settled"));
    public static final JobKey<Boolean> ASSUME_SETTLED =
            declare(new JobKey<Boolean>("assume-settled", JobKeys::assumeSettled).orElse(false));
    public static final JobKey<ControlTerms.Mode> CONTROLS = declare(JobKey.keyword("controls", ControlTerms.Mode.WARN)
            .written("hold", "a finding holds its group's call until it is approved; or warn, or off"));
    public static final JobKey<Map<Limit, BigDecimal>> CONTROL_LIMITS =
            declare(new JobKey<Map<Limit, BigDecimal>>("control-limits", JobKeys::controlLimits));
    public static final JobKey<Boolean> FLOOR_TIME_VALUE = declare(JobKey.flag("floor-time-value", false));
    public static final JobKey<BigDecimal> MEAN_REVERSION =
            declare(new JobKey<BigDecimal>("mean-reversion", (root, key, job) -> root.fraction(key))
                    .orElse(new BigDecimal("0.03")));
    public static final JobKey<LocalDate> CARRY_FORWARD_FROM =
            declare(new JobKey<LocalDate>("carry-forward-from", JobKeys::carryForwardFrom));
    public static final JobKey<SensitivityScope> SENSITIVITIES = declare(
            JobKey.keyword("sensitivities", SensitivityScope.NONE).suggested("group", "or trade; none unless set"));

    public static final JobKey<Boolean> SUPERVISORY_SHOCKS = declare(
            JobKey.flag("supervisory-shocks", false).suggested("true", "the calls after each of the six rate shocks"));

    /** By currency code. */
    public static final JobKey<Map<String, Sizes>> SHOCK_SIZES =
            declare(new JobKey<Map<String, Sizes>>("shock-sizes", RiskKeys::shockSizes));

    /** How many of the latest moves. */
    public static final JobKey<Integer> HISTORICAL_SCENARIOS = declare(JobKey.integer("historical-scenarios", 1));

    /** In Business Days. */
    public static final JobKey<Integer> HISTORICAL_HORIZON =
            declare(new JobKey<Integer>("historical-horizon", RiskKeys::horizon).orElse(1));

    public static final JobKey<HistorySource> HISTORICAL_SOURCE =
            declare(new JobKey<HistorySource>("historical-source", RiskKeys::source).orElse(HistorySource.INPUTS));

    public static final JobKey<Boolean> REPORT = declare(JobKey.flag("report", true));
    public static final JobKey<Boolean> MARGIN_CALL_REQUESTS = declare(JobKey.flag("margin-call-requests", false));
    public static final JobKey<Integer> THREADS = declare(JobKey.integer("threads", 1)
            .orElse(Runtime.getRuntime().availableProcessors())
            .operational());
    public static final JobKey<Integer> CHUNK_SIZE =
            declare(JobKey.integer("chunk-size", 1).orElse(1000).operational());
    public static final JobKey<Integer> PARTITION_BYTES =
            declare(JobKey.integer("partition-bytes", 1).operational());
    /** Like {@code partition-bytes}, it changes the parts and no row. */
    public static final JobKey<Compression> COMPRESSION =
            declare(JobKey.keyword("compression", Compression.NONE).operational());

    public static final JobKey<LogFormat> LOG_FORMAT =
            declare(JobKey.keyword("log-format", LogFormat.TEXT).operational());
    public static final JobKey<Secret> REPOSITORY =
            declare(new JobKey<Secret>("repository", JobKeys::repository).operational());
    public static final JobKey<Cluster> CLUSTER = declare(new JobKey<Cluster>("cluster", Cluster::read).operational());

    private JobKeys() {}

    public static List<JobKey<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static <T> JobKey<T> declare(JobKey<T> key) {
        ALL.add(key);
        return key;
    }

    private static String name(Section root, String key, JobFile job) {
        return Objects.requireNonNullElse(
                root.text(key), Location.of(job.path()).name().replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    private static Location output(Section root, String key, JobFile job) {
        try {
            return job.folder().resolve(Objects.requireNonNullElse(root.text(key), "out"));
        } catch (IllegalArgumentException notAPath) {
            root.problem(key, JobFile.BAD_OUTPUT);
            return job.folder();
        }
    }

    private static @Nullable Boolean carryForward(Section root, String key, JobFile job) {
        Boolean given = root.flag(key);
        if (job.find(LEDGER_FROM) == null) {
            return given;
        }
        if (Boolean.FALSE.equals(given)) {
            root.problem(key, "The ledger carries calls forward. Remove 'carry-forward: false', or 'ledger-from'.");
        }
        return true;
    }

    private static @Nullable Boolean assumeSettled(Section root, String key, JobFile job) {
        Boolean given = root.flag(key);
        if (Boolean.TRUE.equals(given) && job.find(LEDGER_FROM) == null) {
            root.problem(key, "'assume-settled' needs the ledger, which books what is settled. Add 'ledger-from'.");
        }
        return given;
    }

    private static @Nullable LocalDate carryForwardFrom(Section root, String key, JobFile job) {
        LocalDate from = root.date(key);
        if (from != null && !job.get(CARRY_FORWARD)) {
            root.problem(key, "'carry-forward-from' has no effect without 'carry-forward: true'.");
        }
        return from;
    }

    private static @Nullable Secret repository(Section root, String key, JobFile job) {
        String url = root.text(key);
        Secret repository = url == null ? null : new Secret(url);
        if (repository != null && !repository.mayStartWith("jdbc:")) {
            root.problem(key, "'repository' must be a JDBC URL, such as jdbc:postgresql://host/margrave.");
        }
        return repository;
    }

    private static @Nullable Map<Limit, BigDecimal> controlLimits(Section root, String key, JobFile job) {
        Section section = root.section(key);
        Map<Limit, BigDecimal> limits = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            BigDecimal figure = section.number(limit.key());
            if (figure != null) {
                limits.put(limit, figure);
            }
        }
        section.refuseUnknownKeys();
        return limits.isEmpty() ? null : limits;
    }

    private static Map<String, Integer> correctionWindows(Section root, String key, JobFile job) {
        Section section = root.section(key);
        Map<String, Integer> windows = new TreeMap<>();
        for (String index : section.keys()) {
            Integer days = section.integer(index, 0);
            if (days != null) {
                windows.put(index, days);
            } else if (section.node(index) == null) {
                section.problem(index, Section.shown(index) + " needs its correction window, in days.");
            }
        }
        return Collections.unmodifiableMap(windows);
    }
}
