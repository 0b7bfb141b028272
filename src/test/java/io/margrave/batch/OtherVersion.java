package io.margrave.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** Another build of Margrave: its classes and one file more, which is enough to change its version. */
public final class OtherVersion {
    private OtherVersion() {}

    public static Path in(Path folder) throws IOException {
        FileSystemUtils.copyRecursively(Path.of("target", "classes"), folder);
        Files.writeString(folder.resolve("patch.txt"), "another build");
        return folder;
    }
}
