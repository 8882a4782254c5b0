package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import isdnquote.cli.interactive.Prompter;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Scalars;
import isdnquote.report.CellText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions for a pipe or a dumb terminal, with no editing. */
public final class PlainPrompter implements Prompter {
  private final Host host;
  private final BufferedReader in;

  public PlainPrompter(Host host) {
    this.host = host;
    this.in = new BufferedReader(new InputStreamReader(host.in(), UTF_8));
  }

  @Override
  public @Nullable String ask(String prompt, List<String> completions) {
    host.say(prompt);
    String line;
    try {
      line = in.readLine();
    } catch (IOException e) {
      throw new Refusal(
          Fault.UNREADABLE,
          "the answers cannot be read: " + e.getMessage(),
          Place.of("standard input"));
    }
    if (line == null || !host.inIsTerminal()) {
      say(CellText.harmless(requireNonNullElse(line, "")));
    }
    return line == null ? null : Scalars.tidy(line);
  }

  @Override
  public void say(String text) {
    host.say(text + "\n");
  }
}
