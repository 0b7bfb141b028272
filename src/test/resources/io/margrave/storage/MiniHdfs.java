import java.io.File;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** A name node and a data node on loopback. Prints their URI, and stops when its standard input closes. */
public class MiniHdfs {
    public static void main(String[] args) throws Exception {
        try (MiniDFSCluster cluster = new MiniDFSCluster.Builder(new Configuration(), new File(args[0])).build()) {
            cluster.getFileSystem().setPermission(new Path("/"), new FsPermission("777"));
            System.out.println("hdfs://127.0.0.1:" + cluster.getNameNodePort());
            System.in.readAllBytes();
        }
        System.exit(0);
    }
}
