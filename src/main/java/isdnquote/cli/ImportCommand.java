package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.filing.ImplausibleChanges;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.Format;
import isdnquote.report.Json;
import isdnquote.report.view.FilingDocument;
import isdnquote.report.view.ImportSummary;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Snapshot;
import java.io.IOException;
import java.util.List;

final class ImportCommand extends FilingCommand {
  private final Argument file =
      positional("FILE", "1", "The filing as text or PDF, or - for standard input.");

  ImportCommand() {
    super(
        "import",
        "Turn a filing's text or PDF into a YAML filing for review.",
        "isdn-quote import examples/filings/KY-27-0001.txt");
  }

  @Override
  List<Format> formats() {
    return List.of(Format.YAML, Format.JSON);
  }

  @Override
  int run(CommandContext context) throws IOException {
    Transcript transcript = read(context, file.text());
    if (transcript.text().isEmpty()) {
      throw new Refusal(
          Fault.USAGE,
          "this is a YAML filing already; keep it with `isdn-quote tariffs --add`, or use it once"
              + " with --tariffs",
          Place.of(file.text()));
    }
    String text =
        context.output().format() == Format.JSON
            ? Json.document(FilingDocument.tree(transcript))
            : FilingDocument.render(transcript);
    context.output().editable().write(out -> out.write(text.getBytes(UTF_8)));
    Filing filing = transcript.filing();
    Snapshot before = context.library().of(filing.state()).at(filing.effective().minusDays(1));
    context.host().say(ImportSummary.of(transcript, ImplausibleChanges.in(filing, before)));
    return 0;
  }
}
