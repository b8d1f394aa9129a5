package org.tercet.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;

/** The entry point, and the only class that touches the process. */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] args) {
    int status = ExitStatus.INTERNAL_FAULT;
    try {
      status = run(args);
    } catch (RuntimeException | Error failure) {
      System.err.println("tercet: Java failed; check TERCET_JAVA_OPTS and the memory:");
      failure.printStackTrace();
    } finally {
      System.exit(status); // an uncaught error would give 1, which means "not equivalent"
    }
  }

  private static int run(String[] args) {
    // No option has these types, and picocli would load their classes at every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    loadVectorApi();
    // System.out would swallow a failed write, such as to a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return Tercet.run(new Terminal(System.in, out, System.err), args);
  }

  /** Does what {@code --add-modules} does, without the warning that the JVM prints for that. */
  private static void loadVectorApi() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException | RuntimeException unavailable) {
      // The simulator then uses its scalar kernels.
    }
  }
}
