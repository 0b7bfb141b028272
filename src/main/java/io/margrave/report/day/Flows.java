package io.margrave.report.day;

/** Amounts that we receive and amounts that we deliver, each side added up as a positive sum. */
public record Flows(Sum toUs, Sum toThem) {

    Flows() {
        this(new Sum(), new Sum());
    }

    /** Positive when we receive it. */
    void add(long thousandths) {
        if (thousandths != 0) {
            (thousandths > 0 ? toUs : toThem).add(Math.abs(thousandths));
        }
    }

    public long count() {
        return toUs.count() + toThem.count();
    }
}
