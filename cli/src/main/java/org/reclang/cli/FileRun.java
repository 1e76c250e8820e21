package org.reclang.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.compiler.Compilation;
import org.reclang.dsl.Document;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.worker.Batch;
import org.reclang.interpreter.worker.Worker;

/**
 * Evaluates every statement of some files, several files at a time. The report hears of them on the
 * calling thread and in their order. A path that cannot be read does not stop the others.
 */
final class FileRun {
  /** Each lane is a process with a heap of its own, so more would risk the machine's memory. */
  private static final int MOST_LANES = 4;

  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_MILLIS = 250;

  /** One file's news on its way from its lane. */
  private static final class Channel {
    static final Runnable END = () -> {};

    final Input input;
    final BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();
    volatile String place;

    Channel(Input input) {
      this.input = input;
      place = input.path();
    }

    void send(Runnable item) {
      news.add(item);
    }
  }

  private final Terminal terminal;
  private final Layout layout;
  private final Duration limit;
  private final Tally tally = new Tally();
  private final List<Input.Unreadable> unreadable = new ArrayList<>();

  FileRun(Terminal terminal, boolean full, Duration limit) {
    this.terminal = terminal;
    this.layout = full ? Layout.FULL : Layout.SHORTENED;
    this.limit = limit;
  }

  List<Input> inputs(List<String> paths) {
    List<Input> inputs = new ArrayList<>();
    for (String path : paths) unlessUnusable(() -> inputs.addAll(Input.under(path)));
    return inputs;
  }

  Tally evaluate(List<Input> inputs, Report report) {

    List<Channel> channels = inputs.stream().map(Channel::new).toList();
    Queue<Channel> waiting = new ConcurrentLinkedQueue<>(channels);
    int lanes =
        Math.min(inputs.size(), Math.min(MOST_LANES, Runtime.getRuntime().availableProcessors()));
    // The workers come first, so that they start while Xtext does.
    List<Worker> workers = Stream.generate(() -> HeadStart.worker(lanes)).limit(lanes).toList();
    try {
      for (Worker worker : workers) {
        Thread lane =
            new Thread(null, () -> work(waiting, worker, report), "rec-file", STACK_BYTES);
        lane.setDaemon(true);
        lane.start();
      }
      for (int i = 0; i < channels.size(); i++)
        deliver(
            channels.get(i),
            channels.size() == 1 ? "" : "file " + (i + 1) + " of " + channels.size() + ", ");
    } finally {
      waiting.clear();
      workers.forEach(Worker::close);
    }
    unreadable.forEach(report::unreadable);
    report.finish(tally);
    return tally;
  }

  private void work(Queue<Channel> waiting, Worker worker, Report report) {
    for (Channel channel = waiting.poll(); channel != null; channel = waiting.poll()) {
      try {
        evaluate(channel, worker, report);
      } catch (RuntimeException | Error failure) {
        channel.send(
            () -> {
              throw failure;
            });
      } finally {
        channel.send(Channel.END);
      }
    }
  }

  private void evaluate(Channel channel, Worker worker, Report report) {
    Input input = channel.input;
    Document document = Reading.read(input.bytes(terminal.in()), List.of());
    channel.send(
        () -> {
          tally.addFile();
          report.startFile(input.path());
        });
    IntConsumer reach =
        index -> {
          if (index < document.ownStatements())
            channel.place =
                input.path()
                    + ":"
                    + (document
                            .lines()
                            .position(document.program().statements().get(index).offset())
                            .line()
                        + 1);
        };
    reach.accept(0);
    List<Outcome> outcomes = new ArrayList<>();
    new Batch(worker, document.program(), layout, limit)
        .evaluate(
            IntStream.range(0, document.ownStatements()).boxed().toList(),
            (index, outcome) -> {
              outcomes.add(outcome);
              Result result = Result.of(input, document, index, outcome);
              channel.send(
                  () -> {
                    tally.add(result);
                    report.add(result);
                  });
              reach.accept(index + 1);
            });
    Consumer<Tally> conclusion =
        report.conclude(
            input, new Compilation.Source(input.relative(), document, outcomes, worker, limit));
    channel.send(() -> conclusion.accept(tally));
  }

  private void deliver(Channel channel, String stage) {
    ProgressLine progress = new ProgressLine(terminal);
    try {
      while (true) {
        Runnable item = channel.news.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (item == null) {
          progress.waitingFor(stage + channel.place);
          continue;
        }
        progress.clear();
        if (item == Channel.END) return;
        unlessUnusable(item);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private void unlessUnusable(Runnable work) {
    try {
      work.run();
    } catch (Input.Unreadable | Output.Unwritable failure) {
      tally.addUnusable();
      if (failure instanceof Input.Unreadable path) unreadable.add(path);
      terminal.warn("rec: " + failure.getMessage());
    }
  }
}
