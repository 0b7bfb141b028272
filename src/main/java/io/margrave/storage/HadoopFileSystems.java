package io.margrave.storage;

import static org.apache.hadoop.fs.CommonConfigurationKeysPublic.HADOOP_SECURITY_AUTHENTICATION;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.UserGroupInformation;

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
            logIn();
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

    /**
     * Hadoop's login is the whole process's, so one that a host program has set up is left alone. It takes the keytab in
     * KRB5KEYTAB for KRB5PRINCIPAL, or else the ticket cache.
     */
    private static void logIn() throws IOException {
        if (!CONFIGURATION.getTrimmed(HADOOP_SECURITY_AUTHENTICATION, "").equalsIgnoreCase("kerberos")) {
            return;
        }
        synchronized (CONFIGURATION) {
            if (!UserGroupInformation.isSecurityEnabled()) {
                UserGroupInformation.setConfiguration(CONFIGURATION);
            }
        }
        String remedy = " Run kinit, or set KRB5PRINCIPAL and KRB5KEYTAB.";
        try {
            if (UserGroupInformation.getLoginUser().hasKerberosCredentials()) {
                return;
            }
        } catch (IOException refused) {
            throw new IOException("The Kerberos login failed ("
                    + String.valueOf(refused.getMessage()).strip() + ")." + remedy);
        }
        throw new IOException("Hadoop's configuration asks for Kerberos, and there is no valid ticket." + remedy);
    }

    private static RuntimeException noClient(Path path) {
        return Uris.unusable(
                path.toString(),
                "There is no client for " + path.toUri().getScheme()
                        + "://. Check the spelling, or name its Hadoop connector's jars in MARGRAVE_CLASSPATH.");
    }
}
