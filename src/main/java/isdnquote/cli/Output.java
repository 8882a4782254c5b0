package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.input.Source;
import isdnquote.report.CellText;
import isdnquote.report.Format;
import isdnquote.report.Grid;
import isdnquote.report.HtmlReport;
import isdnquote.report.Json;
import isdnquote.report.RecordSink;
import isdnquote.report.Report;
import isdnquote.report.TextReport;
import isdnquote.report.View;
import isdnquote.report.XlsxBook;
import isdnquote.storage.RunFiles;
import isdnquote.storage.WholeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a result goes, and in what format. */
public final class Output {
  private static final List<String> UNWRITTEN =
      List.of("pdf", "xls", "ods", "doc", "docx", "tsv", "xml");

  private final Host host;
  private final String option;
  private final Format format;
  private final boolean byteOrderMark;
  private final @Nullable Path file;
  private boolean explains;
  private boolean editable;

  /** {@code option} is the one that names the file, for messages. */
  Output(
      Host host,
      String option,
      @Nullable String formatName,
      @Nullable String fileName,
      List<Format> formats,
      boolean byteOrderMark) {
    this.host = host;
    this.byteOrderMark = byteOrderMark;
    this.option = option;
    this.file = fileName == null || isStandardOutput(fileName) ? null : Source.path(fileName);
    String extension = fileName == null ? "" : InputFile.extension(fileName);
    String asked =
        formatName != null
            ? formatName
            : Format.find(extension) != null || UNWRITTEN.contains(extension)
                ? extension
                : formats.get(0).key();
    Format found = Format.find(asked);
    if (found == null || !formats.contains(found)) {
      throw new Refusal(
          Fault.USAGE,
          "this command does not write " + Words.quoted(asked) + "; use " + Format.list(formats),
          Place.of(formatName == null ? option : "--format"));
    }
    if (found == Format.XLSX && file == null && host.outIsTerminal()) {
      throw new Refusal(
          Fault.USAGE,
          "xlsx cannot be shown on a terminal; add --output FILE.xlsx",
          Place.of("--format"));
    }
    this.format = found;
  }

  private static boolean isStandardOutput(String name) {
    return name.equals("-") || name.equals("/dev/stdout");
  }

  /** A second file that the same command writes. */
  Output beside(String otherOption, String fileName, List<Format> formats) {
    return new Output(host, otherOption, null, fileName, formats, byteOrderMark);
  }

  /** Text on standard output, for a command that has written its result to a file. */
  Output standardText() {
    Output text = new Output(host, option, null, null, List.of(Format.TEXT), false);
    text.explains = explains;
    return text;
  }

  /** Has text reports show their detail. */
  void explain() {
    explains = true;
  }

  boolean explains() {
    return explains;
  }

  Format format() {
    return format;
  }

  /** Marks its file as one that people edit, so that an older one is kept. */
  Output editable() {
    editable = true;
    return this;
  }

  /** Enters its file, if it has one, among those of the run. */
  void claim(RunFiles files) {
    if (file != null) {
      files.writes(file, Place.of(option));
    }
  }

  boolean isFile() {
    return file != null;
  }

  /** Whether the result goes straight to a person's screen. */
  boolean isScreen() {
    return file == null && host.outIsTerminal();
  }

  void show(View view) throws IOException {
    write(
        out -> {
          switch (format) {
            case JSON -> Json.write(view.json(), out);
            case HTML -> out.write(HtmlReport.render(view.page()).getBytes(UTF_8));
            case XLSX -> XlsxBook.write(view, out);
            case CSV -> records(view, out);
            default -> out.write(text(view.report()).getBytes(UTF_8));
          }
        });
  }

  private String text(Report report) {
    boolean colour = file == null && host.colour();
    return explains ? TextReport.render(report, colour) : TextReport.brief(report, colour);
  }

  /** Writes a bare table as CSV or xlsx. */
  void showRecords(Grid records) throws IOException {
    write(out -> records(records, out));
  }

  private void records(Grid records, OutputStream out) throws IOException {
    RecordSink sink = RecordSink.of(format, records.columns(), out);
    sink.addAll(records);
    sink.finish();
  }

  /** CSV has no place for notices, and they must not be lost. */
  private void records(View view, OutputStream out) throws IOException {
    records(view.records(), out);
    view.caveats().forEach(caveat -> host.say("notice: " + CellText.harmless(caveat) + "\n"));
  }

  /** Says whether all of it was written, as it is not if a pipe closes early. */
  boolean write(WholeFile.Content content) throws IOException {
    WholeFile.Content whole =
        byteOrderMark && format == Format.CSV
            ? out -> {
              out.write("\uFEFF".getBytes(UTF_8));
              content.writeTo(out);
            }
            : content;
    if (file == null) {
      return StandardOutput.write(whole, host);
    }
    if (editable) {
      Path kept = WholeFile.replaceKeepingOld(file, whole);
      if (kept != null) {
        host.say(CellText.harmless("The earlier " + file + " is kept as " + kept + ".") + "\n");
      }
    } else {
      WholeFile.replace(file, whole);
    }
    return true;
  }
}
