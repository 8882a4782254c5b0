package isdnquote.cli.interactive;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where questions are put and answers come from. */
public interface Prompter {
  /** Ctrl-C. */
  final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The answer, trimmed; null when the input has ended. */
  @Nullable String ask(String prompt, List<String> completions);

  void say(String text);
}
