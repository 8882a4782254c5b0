package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.Transcript;
import isdnquote.input.Source;
import isdnquote.input.tariff.FilingFiles;
import isdnquote.report.CellText;
import isdnquote.report.Format;
import isdnquote.report.view.FilingDocument;
import isdnquote.report.view.ImportSummary;
import isdnquote.report.view.TariffsView;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

final class TariffsCommand extends FilingCommand {
  private final Argument add =
      option("--add", "FILE", "Keep this filing, as PDF, text or YAML, for every later command.");
  private final Argument accept =
      flag("--accept", "With --add, keep a doubtful filing as it was read.");
  private final Argument remove = option("--remove", "NUMBER", "Take out a filing that you added.");

  TariffsCommand() {
    super(
        "tariffs",
        "Show the filings on file and the gaps, or add or remove a filing.",
        "isdn-quote tariffs --state TN");
  }

  /** A kept filing that no longer loads must not stop its own removal. */
  @Override
  TariffOptions tariffOptions() {
    return add.find() == null && remove.find() == null
        ? super.tariffOptions()
        : new TariffOptions(List.of(), remove.find() != null);
  }

  @Override
  int run(CommandContext context) throws IOException {
    if (add.find() != null && remove.find() != null) {
      throw new Refusal(
          Fault.USAGE,
          "this cannot go with --add; run one and then the other",
          Place.of("--remove"));
    } else if (add.find() != null) {
      KeptFilings folder = folder(context);
      Addition addition = folder.alone(() -> add(context, folder));
      report(context, addition.text());
      return addition.kept() ? 0 : 1;
    } else if (accept.isSet()) {
      throw new Refusal(
          Fault.USAGE,
          "this accepts a filing that is being added; give its file with --add",
          Place.of("--accept"));
    } else if (givesCover()) {
      throw new Refusal(
          Fault.USAGE,
          "--date and --filing describe a filing to add; give its file with --add, or use"
              + " `isdn-quote rates` for a day's rates",
          Place.of("tariffs"));
    } else if (remove.find() != null) {
      KeptFilings folder = folder(context);
      report(context, sentence(folder.alone(() -> folder.remove(remove.text()))));
    } else {
      context.output().show(new TariffsView(context.tariffs(state())));
    }
    return 0;
  }

  /** What came of adding a filing, and what is said of it. */
  private record Addition(boolean kept, String text) {}

  private Addition add(CommandContext context, KeptFilings folder) throws IOException {
    Source source = context.source(add.text());
    byte[] bytes = FilingFiles.bytes(source);
    Transcript transcript =
        read(context, Source.of(source.name(), new ByteArrayInputStream(bytes)));
    boolean isYaml = transcript.text().isEmpty();
    if (isYaml && givesCover()) {
      throw new Refusal(
          Fault.USAGE,
          "a YAML filing states its own date and number; change them in the file",
          source.place());
    }
    Filing filing = transcript.filing();
    FilingReview review = FilingReview.of(filing, context.library().of(filing.state()));
    if (!isYaml && !accept.isSet() && !review.doubts().isEmpty()) {
      return new Addition(
          false,
          ImportSummary.ofDoubts(
              review, FilingFiles.acceptCommand(source.name()) + coverOptions()));
    }
    List<FilingReview.Remark> findings =
        review.findings().stream()
            .filter(
                finding ->
                    filing.defects().stream()
                        .noneMatch(defect -> defect.note().equals(finding.message())))
            .toList();
    String done =
        folder.keep(
            isYaml ? bytes : FilingDocument.render(transcript).getBytes(UTF_8),
            source.name(),
            context.library());
    return new Addition(true, ImportSummary.of(transcript, findings) + "\n" + sentence(done));
  }

  /** A program that asks for another format gets the filings now on file. */
  private static void report(CommandContext context, String text) throws IOException {
    if (context.output().format() == Format.TEXT) {
      context.output().write(out -> out.write(text.getBytes(UTF_8)));
    } else {
      context.host().say(text);
      TariffOptions usual = new TariffOptions(List.of(), false);
      Library now = usual.load(usual.paths(context.host(), context.files()), context.host());
      context.output().show(new TariffsView(now.states().stream().map(now::of).toList()));
    }
  }

  private static String sentence(String text) {
    return CellText.harmless(text) + "\n";
  }

  private static KeptFilings folder(CommandContext context) {
    KeptFilings folder = KeptFilings.of(context.host());
    if (folder == null) {
      throw new Refusal(
          Fault.USAGE,
          "there is no home folder to keep filings in; set XDG_DATA_HOME to a folder's full path",
          Place.of("tariffs"));
    }
    return folder;
  }
}
