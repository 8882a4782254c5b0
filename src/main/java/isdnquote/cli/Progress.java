package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.input.Source;
import java.io.PrintStream;
import java.util.List;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error, which appears only on a terminal and once a run proves long.
 */
final class Progress implements AutoCloseable {
  private static final long PATIENCE_NANOS = 1_000_000_000L;
  private static final int WIDTH = 78;

  private final Host host;
  private final List<Source> sources;
  private final boolean wanted;
  private final long started = System.nanoTime();
  private final String task;
  private final String unit;
  private long count;
  private @Nullable ProgressBar bar;

  Progress(Host host, List<Source> sources, boolean screenIsFree) {
    this(host, "Pricing", "order", sources, screenIsFree);
  }

  /** With no sources to measure it by, it shows only the count of what is done. */
  Progress(Host host, String task, String unit, List<Source> sources, boolean screenIsFree) {
    this.task = task;
    this.unit = unit;
    this.host = host;
    this.sources = sources;
    this.wanted = screenIsFree && host.errIsScreen();
  }

  void step(int done) {
    count += done;
    if (!wanted || System.nanoTime() - started < PATIENCE_NANOS) {
      return;
    }
    ProgressBar shown = bar != null ? bar : open();
    bar = shown;
    shown
        .stepTo(sources.isEmpty() ? count : sources.stream().mapToLong(Source::bytesRead).sum())
        .setExtraMessage(Words.count(count, unit));
  }

  private ProgressBar open() {
    // The length of a pipe is unknown, and a workbook is read whole before its first row.
    boolean measurable =
        !sources.isEmpty()
            && sources.stream()
                .allMatch(
                    source ->
                        source.size() > 0
                            && !InputFile.extension(source.name()).matches("xls.?|ods"));
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setStyle(ProgressBarStyle.ASCII)
        .setUnit(sources.isEmpty() ? "" : "kB", sources.isEmpty() ? 1 : 1000)
        .setUpdateIntervalMillis(200)
        .hideEta()
        .setInitialMax(measurable ? sources.stream().mapToLong(Source::size).sum() : -1)
        .setConsumer(
            new ConsoleProgressBarConsumer(new PrintStream(host.err(), true, UTF_8), WIDTH))
        .clearDisplayOnFinish()
        .build();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
