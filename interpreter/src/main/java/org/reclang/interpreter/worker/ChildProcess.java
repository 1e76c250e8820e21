package org.reclang.interpreter.worker;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;

/** One child JVM. Threads of its own do the reading and writing, so no caller blocks on a pipe. */
final class ChildProcess {
  private static final long STACK_BYTES = 1L << 28;

  /** The launcher sets this for a command that has few statements to evaluate. */
  private static final String BRIEF_PROPERTY = "rec.worker.brief";

  /** With few statements, only the kernels run often enough to repay compiling. */
  private static final List<String> COMPILING_LATE =
      List.of(
          "-XX:Tier3InvocationThreshold=2000",
          "-XX:Tier3MinInvocationThreshold=1000",
          "-XX:Tier3CompileThreshold=4000",
          "-XX:Tier4InvocationThreshold=15000",
          "-XX:Tier4MinInvocationThreshold=5000",
          "-XX:Tier4CompileThreshold=40000");

  private static final Message.Failed OUT_OF_MEMORY =
      new Message.Failed(
          Code.LIMIT_EXCEEDED,
          "This ran out of memory. Ask for less of it, such as approx(…), digits(…) or a remainder"
              + " with mod.");

  private final Process process;
  private final Wire.Writer out;
  private final ExecutorService sender = Executors.newSingleThreadExecutor(ChildProcess::daemon);
  private final BlockingQueue<Message> answers = new LinkedBlockingQueue<>();
  private volatile boolean ended;

  ChildProcess(Class<?> main, Tuning tuning, long heapBytes) {
    ProcessBuilder builder =
        Jvm.with(command(main, tuning, heapBytes >> 20))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try {
      process = builder.start();
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot start Java to evaluate with", failure);
    }
    out = new Wire.Writer(process.getOutputStream());
    daemon(this::listen).start();
  }

  private static List<String> command(Class<?> main, Tuning tuning, long heap) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-UsePerfData",
                // An archive that is not moved is not copied, and all processes share its pages.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:ArchiveRelocationMode=0",
                "-XX:Tier3BackEdgeThreshold=7000",
                // The classes are Rec's own. Java would warn that this option is deprecated.
                "-XX:-BytecodeVerificationRemote",
                "-XX:-PrintWarnings",

                // With less inlining the compiler reaches the kernels sooner, while all processors
                // are busy.
                "-XX:InlineSmallCode=600",
                "-XX:FreqInlineSize=120",
                // The wire reflects on records, and few are sent often enough to repay a class.
                "-Dsun.reflect.inflationThreshold=1000",
                "--enable-native-access=ALL-UNNAMED",
                "-Xmx" + heap + "m"));
    command.addAll(tuning.options(heap));
    if (Boolean.getBoolean(BRIEF_PROPERTY)) command.addAll(COMPILING_LATE);
    String record = System.getProperty(Worker.RECORD_ARCHIVE_PROPERTY);
    String archive = System.getProperty(Worker.ARCHIVE_PROPERTY);
    if (record != null) command.add("-XX:DumpLoadedClassList=" + Path.of(record, "worker-%p.list"));
    else if (archive != null) command.add("-XX:SharedArchiveFile=" + archive);
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("rec.")) command.add("-D" + name + "=" + System.getProperty(name));
    }
    command.addAll(List.of("-cp", classPath(main), main.getName()));
    return command;
  }

  /**
   * Inside a build tool, Rec's classes come from a loader of the tool's and not from the class
   * path.
   */
  private static String classPath(Class<?> main) {
    if (!(main.getClassLoader() instanceof URLClassLoader loader))
      return System.getProperty("java.class.path");
    return Arrays.stream(loader.getURLs())
        .map(url -> Path.of(URI.create(url.toString().replace(" ", "%20"))).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(null, work, "rec-worker-pipe", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  void send(Message request) {
    try {
      sender.execute(() -> write(request));
    } catch (RejectedExecutionException killed) {
      answers.add(death("it was ended"));
    }
  }

  /** The next answer, or null if none came in time. The death of the process is an answer. */
  @Nullable Message receive(long nanos) throws InterruptedException {
    return answers.poll(nanos, TimeUnit.NANOSECONDS);
  }

  boolean hasEnded() {
    return ended || !process.isAlive();
  }

  void kill() {
    ended = true;
    process.destroyForcibly();
    sender.shutdownNow();
  }

  /** Ends the process. Only one that lists its classes has anything to finish first. */
  void close() {
    try {
      if (System.getProperty(Worker.RECORD_ARCHIVE_PROPERTY) != null) {
        process.getOutputStream().close();
        process.waitFor(1, TimeUnit.MINUTES);
      }
      kill();
      process.waitFor(2, TimeUnit.SECONDS);
    } catch (IOException alreadyGone) {
      kill();
    } catch (InterruptedException interrupted) {
      kill();
      Thread.currentThread().interrupt();
    }
  }

  private void write(Message request) {
    try {
      out.send(request);
    } catch (Wire.Fault fault) {
      answers.add(internal(fault));
      kill();
    } catch (IOException | StackOverflowError | OutOfMemoryError unsent) {
      process.destroyForcibly();
    }
  }

  private void listen() {
    Wire.Reader in = new Wire.Reader(process.getInputStream());
    Message last;
    try {
      while (true) answers.add(in.receive());
    } catch (OutOfMemoryError tooLarge) {
      last = OUT_OF_MEMORY;
    } catch (RuntimeException fault) {
      last = internal(fault);
    } catch (IOException closed) {
      last = causeOfDeath();
    }
    kill();
    answers.add(last);
  }

  private Message causeOfDeath() {
    try {
      if (!process.waitFor(1, TimeUnit.SECONDS)) return death("its answer could not be read");
    } catch (InterruptedException interrupted) {
      return death("it was ended");
    }
    int status = process.exitValue();
    if (status == RequestLoop.BROKEN_STATUS)
      return internal(new Wire.Fault("the process that evaluates could not go on"));
    return status == RequestLoop.OUT_OF_MEMORY_STATUS
        ? OUT_OF_MEMORY
        : death("exit status " + status);
  }

  private static Message death(String cause) {
    return new Message.Failed(
        Code.LIMIT_EXCEEDED,
        "The process that was evaluating this died ("
            + cause
            + "), most likely for want of memory.");
  }

  private static Message internal(RuntimeException fault) {
    return new Message.Failed(Code.INTERNAL_ERROR, Failure.internal(fault).getMessage());
  }
}
