package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.Paper;
import isdnquote.audit.timeline.Inventory;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.input.Overrides;
import isdnquote.input.Source;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.paper.ChargeTable;
import isdnquote.input.paper.PaperReader;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Notice;
import isdnquote.report.Format;
import isdnquote.report.Grid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command that reads bills and service records, and so takes the options that describe them. */
abstract class PaperCommand extends PricingCommand {
  static final int MOST_PROBLEMS = 100;

  private final Argument paper =
      positional(
          "PAPER",
          "0..*",
          "Bills or service records: tables, text or PDF, or folders of them; - for standard"
              + " input.");
  private final Argument records =
      options(
          "--record",
          "FILE",
          "A service record, or a folder of them, to itemize bills that show one sum for monthly"
              + " service.");
  private final Argument charges =
      option(
          "--charges",
          "FILE",
          "Also write every charge as it was read, with its place, as .csv or .xlsx.");

  private final Argument term =
      option(
          "--term",
          "TERM",
          "The contract's term in months, or month-to-month, in place of a column.");
  private final Argument contractStart =
      option("--contract-start", "DATE", "The term's first day, in place of a column.");
  private final Argument contractEnd =
      option("--contract-end", "DATE", "The term's last day, in place of a column.");
  private final Argument billed =
      option(
          "--billed",
          "WHEN",
          "What a charge with no period is for: `advance`, the month from the bill's date, or"
              + " `arrears`, the month before it. `advance` if left out.");

  private final Set<Notice> warnings = new LinkedHashSet<>();
  private @Nullable Output chargesOutput;

  PaperCommand(String name, String purpose, String example) {
    super(name, purpose, example);
  }

  /** What the flags say of the state, the date and the contract. */
  final Overrides contractFlags() {
    return overrides()
        .and(OrderKey.TERM, term.find())
        .and(OrderKey.CONTRACT_START, contractStart.find())
        .and(OrderKey.CONTRACT_END, contractEnd.find());
  }

  @Override
  final boolean readsAllSheets() {
    return true;
  }

  /** The bills as they were named, or if there are none, the records. */
  final List<String> paperNames() {
    if (paper.all().isEmpty() && records.all().isEmpty()) {
      throw new Refusal(
          Fault.USAGE,
          "no bill was given; name a file or a folder, or use `-` for standard input",
          Place.of("PAPER"));
    }
    return paper.all().isEmpty() ? records.all() : paper.all();
  }

  /** Says a warning about the input, and keeps it for the result. */
  final Consumer<String> warnings(CommandContext context) {
    return warnings(context, Notice.Topic.INPUT_WARNING);
  }

  final Consumer<String> warnings(CommandContext context, Notice.Topic topic) {
    return warning -> {
      context.host().warn(warning);
      warnings.add(new Notice(topic, warning + "."));
    };
  }

  /** Names the file for --charges, which no input may then be. Call it before opening any. */
  final void claimOutputs(CommandContext context) {
    if (charges.find() != null && chargesOutput == null) {
      chargesOutput =
          context
              .secondOutput("--charges", charges.text(), List.of(Format.CSV, Format.XLSX))
              .editable();
    }
  }

  /** The paper by itself, to learn from it what is in service. */
  final Paper readPaper(CommandContext context) throws IOException {
    return readPaper(context, null, true);
  }

  final Paper readPaper(
      CommandContext context, @Nullable Inventory inventory, boolean recordsStandIn)
      throws IOException {
    paperNames();
    claimOutputs(context);
    Set<Object> seen = new HashSet<>();
    List<Problem> problems = new ArrayList<>();
    PaperReader reader;
    try (Progress progress = new Progress(context.host(), "Reading", "page", List.of(), true)) {
      reader =
          new PaperReader(
              new PaperSettings(
                  contractFlags(),
                  inventory == null ? null : inventory.circuits(),
                  context.library().catalog(),
                  context.layout(),
                  warnings(context),
                  warnings(context, Notice.Topic.COLUMN_IGNORED)),
              () -> progress.step(1));
      for (boolean isRecord : List.of(true, false)) {
        for (String name : (isRecord ? records : paper).all()) {
          List<Source> sources =
              context.sources(name, PaperReader.EXTENSIONS, "bills", warnings(context));
          for (Source source : sources) {
            // A record may lie in the folder of bills.
            if (!seen.add(source.file() == null ? name : source.file().toAbsolutePath().normalize())
                && !source.name().equals(name)) {
              continue;
            }
            source.chooseSheets(isRecord && !paper.all().isEmpty() ? List.of() : sheets(), true);
            try {
              reader.read(source, isRecord, sources.size() > 1);
            } catch (Refusal refusal) {
              problems.addAll(problems.size() < MOST_PROBLEMS ? refusal.problems() : List.of());
            }
          }
        }
      }
    }
    problems.addAll(0, context.unseenColumns());
    Refusal.throwIfAny(problems);
    reader.finish();
    if (chargesOutput != null) {
      ChargeTable table = reader.charges();
      Grid grid = new Grid(table.headings());
      table.rows().forEach(grid::add);
      chargesOutput.showRecords(grid);
    }
    Paper read =
        reader.paper(
            requireNonNullElse(inventory == null ? null : inventory.date(), context.today()),
            recordsStandIn);
    return new Paper(
        read.bills(),
        Stream.concat(read.notices().stream(), warnings.stream()).toList(),
        read.read(),
        read.itemized(),
        read.lumps(),
        read.described(),
        read.telling(),
        read.leftOut());
  }

  final BillTiming timing() {
    String word =
        Spelling.fold(requireNonNullElse(billed.find(), "advance")).replaceFirst("^in", "");
    return Arrays.stream(BillTiming.values())
        .filter(timing -> timing.key().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Fault.BAD_VALUE,
                    Words.quoted(billed.text()) + " is not a choice here; use advance or arrears",
                    Place.of("--billed")));
  }
}
