package io.margrave.input.job;

/** How the pages of the Parquet parts are stored. */
public enum Compression {
    NONE,
    ZSTD
}
