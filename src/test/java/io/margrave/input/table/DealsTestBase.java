package io.margrave.input.table;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty folder for its table. */
abstract class DealsTestBase {
    Deals deals;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        deals = new Deals(folder);
    }
}
