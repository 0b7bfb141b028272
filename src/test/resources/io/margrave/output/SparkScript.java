import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Runs a file of SQL in a local Spark on loopback, and prints each row after "row ". */
public class SparkScript {
    public static void main(String[] args) throws Exception {
        SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "ERROR")
                .config("spark.sql.shuffle.partitions", 1)
                .config("spark.sql.warehouse.dir", args[0] + ".warehouse")
                .getOrCreate();
        for (String statement : Files.readString(Path.of(args[0])).strip().split(";(\n|$)")) {
            spark.sql(statement).collectAsList().forEach(row -> System.out.println("row " + row.mkString("|")));
        }
        spark.stop();
    }
}
