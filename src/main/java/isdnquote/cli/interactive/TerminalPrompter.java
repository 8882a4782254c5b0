package isdnquote.cli.interactive;

import static java.nio.charset.StandardCharsets.UTF_8;

import isdnquote.format.Scalars;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Questions with line editing and Tab completion. */
public final class TerminalPrompter implements Prompter, Closeable {
  private final Terminal terminal;
  private final LineReader reader;
  private final List<String> offered = new ArrayList<>();

  public TerminalPrompter(Terminal terminal) {
    this.terminal = terminal;
    // Serial lines and some containers report no size, and JLine then breaks every line at once.
    if (terminal.getSize().getColumns() <= 0 || terminal.getSize().getRows() <= 0) {
      terminal.setSize(org.jline.terminal.Size.of(80, 24));
    }
    // Answers are not shell words: quotes, backslashes and "!" mean nothing.
    DefaultParser parser =
        new DefaultParser() {
          @Override
          public boolean isDelimiterChar(CharSequence buffer, int position) {
            return " ;,".indexOf(buffer.charAt(position)) >= 0;
          }
        };
    this.reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(parser.quoteChars(new char[0]).escapeChars(new char[0]))
            .completer(
                (unused, line, candidates) ->
                    offered.forEach(
                        word ->
                            candidates.add(
                                new Candidate(word, word, null, null, null, null, false))))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .build();
  }

  /**
   * Opens the user's terminal, drawing on standard error so that standard output holds only the
   * result.
   */
  public static TerminalPrompter open() throws IOException {
    return new TerminalPrompter(
        TerminalBuilder.builder()
            .system(true)
            .systemOutput(TerminalBuilder.SystemOutput.SysErr)
            .ffm(false)
            .dumb(true)
            .encoding(UTF_8)
            .build());
  }

  @Override
  public @Nullable String ask(String prompt, List<String> completions) {
    offered.clear();
    offered.addAll(completions);
    try {
      return Scalars.tidy(reader.readLine(prompt.replace("%", "%%")));
    } catch (EndOfFileException e) {
      return null;
    } catch (UserInterruptException e) {
      throw new Interrupted();
    }
  }

  @Override
  public void say(String text) {
    terminal.writer().println(text);
    terminal.flush();
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
