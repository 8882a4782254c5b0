package isdnquote.cli;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.format.Scalars;
import isdnquote.input.Draft;
import isdnquote.input.OrderFiles;
import isdnquote.input.OrderSettings;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.input.layout.Layout;
import isdnquote.report.Format;
import isdnquote.storage.RunFiles;
import isdnquote.tariff.Library;
import isdnquote.tariff.Tariff;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a command: the files it reads, the tariffs it uses and where its result goes. */
public final class CommandContext {
  private final Host host;
  private final Output output;
  private final TariffOptions tariffs;
  private final List<Path> tariffPaths;
  private final LocalDate today;
  private final List<String> sheets;
  private final boolean allSheets;
  private final RunFiles files = new RunFiles();
  private @Nullable Library library;
  private @Nullable Layout layout;
  private @Nullable String orderId;

  CommandContext(Host host, Output output, Subcommand command) {
    this.host = host;
    this.sheets = command.sheets();
    this.allSheets = command.readsAllSheets();
    this.output = output;
    output.claim(files);
    this.today = host.today().get();
    this.tariffs = command.tariffOptions();
    this.tariffPaths = tariffs.paths(host, files);
    LayoutOptions told = command.layoutOptions();
    this.layout = told != null && told.areGiven() ? told.read(this::source) : null;
  }

  public Host host() {
    return host;
  }

  Output output() {
    return output;
  }

  /** Loaded on first use, so that a damaged filing stops only what needs the tariff. */
  public Library library() {
    if (library == null) {
      library = tariffs.load(tariffPaths, host);
    }
    return library;
  }

  Layout layout() {
    if (layout == null) {
      layout = Layout.bundled();
    }
    return layout;
  }

  /** Once every input is read, what was told of columns that none has. */
  List<Problem> unseenColumns() {
    return layout == null ? List.of() : layout.unseenColumns();
  }

  OrderSettings orderSettings(Overrides overrides) {
    return new OrderSettings(this::layout, overrides, true, host::warn, host::warn);
  }

  RunFiles files() {
    return files;
  }

  public LocalDate today() {
    return today;
  }

  /** The id of the order being worked on, for a failure to name. */
  @Nullable String orderId() {
    return orderId;
  }

  /** A further file to write, whose extension picks its format. Ask before opening any input. */
  Output secondOutput(String option, String name, List<Format> formats) {
    Output second = output.beside(option, name, formats);
    if (!second.isFile()) {
      throw RunFiles.needsOwnFile(Place.of(option));
    }
    second.claim(files);
    return second;
  }

  /** A named input, which the output may then not overwrite. */
  Source source(String name) {
    Source source =
        name.equals("-") ? Source.of("standard input", host.in()) : Source.of(Source.path(name));
    files.reads(source.name(), source.file());
    source.chooseSheets(sheets, allSheets);
    return source;
  }

  /** The order files that a name stands for: itself, or those in a folder. */
  List<Source> orderSources(String name) {
    return sources(name, OrderFiles.EXTENSIONS, "orders", host::warn);
  }

  /** {@code content} is what such files hold, for a message. */
  List<Source> sources(
      String name, Set<String> extensions, String content, Consumer<String> warnings) {
    if (name.equals("-") || !Files.isDirectory(Source.path(name))) {
      return List.of(source(name));
    }
    List<InputFile> found =
        InputFile.filesIn(
            Source.path(name),
            extensions,
            subfolder -> {
              warnings.accept(
                  subfolder + ": this subfolder is not read; name it too if it holds " + content);
              return List.of();
            },
            file ->
                warnings.accept(
                    file + ": this file is not read; name it too if it holds " + content));
    List<Source> sources = new ArrayList<>();
    for (InputFile file : found) {
      if (OwnResults.include(file)) {
        warnings.accept(
            file.name() + ": this file is not read, since it is a result of this tool's");
      } else {
        sources.add(source(file.name()));
      }
    }
    if (sources.isEmpty()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this folder has no "
              + content.replaceFirst("s$", "")
              + " files; they end in "
              + Words.list(new TreeSet<>(extensions), "or"),
          Place.of(name));
    }
    return sources;
  }

  /** The one order in a file. {@code overrides} give keys that its table then does not lack. */
  Draft draft(String name, Overrides overrides) {
    try {
      return OrderFiles.single(source(name), orderSettings(overrides));
    } catch (Refusal refusal) {
      // A heading that was told wrongly may be why its table is in doubt.
      throw refusal.problems().get(0).fault() != Fault.AMBIGUOUS
          ? refusal
          : new Refusal(
              Stream.concat(unseenColumns().stream(), refusal.problems().stream()).toList());
    }
  }

  /** The order in a file, or the one that the overrides alone describe. */
  Reading order(@Nullable String name, Overrides overrides) {
    if (name == null && overrides.isEmpty()) {
      throw new Refusal(
          Fault.USAGE,
          "no order was given; name a file, use `-` for standard input, or describe it with --set",
          Place.of("ORDER"));
    }
    String meant =
        name == null || name.contains(".") || Files.exists(Source.path(name))
            ? null
            : Spelling.nearest(name, Commands.NAMES);
    if (meant != null) {
      throw new Refusal(
          Fault.USAGE,
          "there is no such file or command; did you mean `" + meant + "`?",
          Place.of(requireNonNull(name)));
    }
    Reading reading =
        new Reading(
            name == null ? Draft.blank(Place.of("--set")) : draft(name, overrides),
            overrides,
            today);
    Refusal.throwIfAny(unseenColumns());
    orderId = reading.id();
    return reading;
  }

  /** One state's tariff, or with no state named, all of them. */
  List<Tariff> tariffs(@Nullable String state) {
    Place place = Place.of("--state");
    return state == null
        ? library().states().stream().map(library()::of).toList()
        : List.of(library().require(Scalars.state(state, place), place));
  }
}
