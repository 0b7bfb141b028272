package io.margrave.storage;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/** Finds a URI's file system. This class, and so Hadoop's configuration, loads only when a run meets one. */
final class HadoopFileSystems {
    private static final Configuration CONFIGURATION = configuration();

    private HadoopFileSystems() {}

    private static Configuration configuration() {
        Configuration configuration = new Configuration();
        String folder = System.getenv("HADOOP_CONF_DIR");
        if (folder != null) {
            for (String name : List.of("core-site.xml", "hdfs-site.xml")) {
                File file = new File(folder, name);
                if (file.isFile()) {
                    configuration.addResource(new Path(file.toURI()));
                }
            }
        }
        return configuration;
    }

    /** Hadoop keeps one client for each scheme and authority. */
    static FileSystem of(Path path) throws IOException {
        try {
            return path.getFileSystem(CONFIGURATION);
        } catch (UnsupportedFileSystemException | NoClassDefFoundError unknown) {
            throw noClient(path);
        } catch (RuntimeException failure) {
            if (failure.getCause() instanceof ClassNotFoundException) {
                throw noClient(path);
            }
            if (failure.getCause() instanceof IOException cause) {
                throw new IOException("Cannot reach " + path + ": " + cause, cause);
            }
            throw failure;
        }
    }

    private static RuntimeException noClient(Path path) {
        return Uris.unusable(
                path.toString(),
                "There is no client for " + path.toUri().getScheme()
                        + "://. Check the spelling, or name its Hadoop connector's jars in MARGRAVE_CLASSPATH.");
    }
}
