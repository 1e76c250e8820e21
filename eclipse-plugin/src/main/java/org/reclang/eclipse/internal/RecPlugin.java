package org.reclang.eclipse.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.reclang.eclipse.internal.documents.OpenDocuments;

/** Owns the server and the open documents. The server's process starts with the first document. */
public final class RecPlugin implements BundleActivator {
  public static final String ID = "org.reclang.eclipse";

  private static final List<String> OPTIONS =
      List.of(
          "-Xlog:disable",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:-UsePerfData",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:ArchiveRelocationMode=0",
          "-XX:-BytecodeVerificationRemote",
          "-XX:-PrintWarnings",
          "-XX:TieredStopAtLevel=1",
          "-Dsun.reflect.inflationThreshold=1000",
          "-XX:+UseTransparentHugePages",
          "-Xms56m",
          "-XX:NewSize=40m");

  private static volatile @Nullable OpenDocuments documents;

  private final IEclipsePreferences.IPreferenceChangeListener follower =
      change -> documents().configure();

  public static OpenDocuments documents() {
    return Objects.requireNonNull(documents, "The Rec plug-in has stopped.");
  }

  @Override
  public void start(BundleContext context) {
    Bundle bundle = context.getBundle();
    documents = new OpenDocuments(() -> command(bundle), Preferences::settings);
    InstanceScope.INSTANCE.getNode(ID).addPreferenceChangeListener(follower);
  }

  @Override
  public void stop(BundleContext context) {
    InstanceScope.INSTANCE.getNode(ID).removePreferenceChangeListener(follower);
    documents().close();
  }

  /** The server only parses; its evaluating processes start with options of their own. */
  private static ProcessBuilder command(Bundle bundle) throws IOException {
    File home =
        FileLocator.getBundleFileLocation(bundle)
            .orElseThrow(() -> new IOException("The folder of " + ID + " was not found."));
    File state = Platform.getStateLocation(bundle).toFile();
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Options from the environment may choose a collector, and Java refuses a second.
    if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .noneMatch(System.getenv()::containsKey)) words.add("-XX:+UseSerialGC");
    String jar = new File(home, "server/rec.jar").getAbsolutePath();
    words.addAll(OPTIONS);
    // The server records this class-data archive itself, for its later starts.
    File archive = new File(state, "rec.jsa");
    words.add("-Drec.archive=" + archive);
    if (archive.isFile()) words.add("-XX:SharedArchiveFile=" + archive);
    words.addAll(List.of("-jar", jar, "lsp"));
    return new ProcessBuilder(words)
        .directory(state)
        .redirectError(ProcessBuilder.Redirect.to(new File(state, "server.log")));
  }
}
