package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import isdnquote.report.CellText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.LocalDate;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The world outside the program, so that tests can stand in for it.
 *
 * @param terminals the standard streams that are terminals, as digits: "012" for all three
 */
public record Host(
    InputStream in,
    OutputStream out,
    OutputStream err,
    UnaryOperator<@Nullable String> environment,
    Supplier<LocalDate> today,
    String terminals) {
  static Host system() {
    // Java can only tell whether input and output are both terminals; the launcher knows each.
    String terminals = System.getProperty("isdnquote.terminals");
    return new Host(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System::getenv,
        Host::localDay,
        terminals != null ? terminals : hasConsole() ? "012" : "");
  }

  /** {@code LocalDate.now} would read the time zone database a second time, for its own rules. */
  private static LocalDate localDay() {
    long now = System.currentTimeMillis();
    return LocalDate.ofEpochDay(
        TimeUnit.MILLISECONDS.toDays(now + TimeZone.getDefault().getOffset(now)));
  }

  @SuppressWarnings(
      "SystemConsoleNull") // The replacement that it suggests does not exist in Java 17.
  private static boolean hasConsole() {
    java.io.Console console = System.console();
    try {
      // From Java 22 a console may exist without a terminal, and has a method to say so.
      return console != null
          && (Runtime.version().feature() < 22
              || Boolean.TRUE.equals(
                  java.io.Console.class.getMethod("isTerminal").invoke(console)));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  public boolean inIsTerminal() {
    return terminals.contains("0");
  }

  public boolean outIsTerminal() {
    return terminals.contains("1");
  }

  /** Whether standard error is a terminal that can move its cursor. */
  public boolean errIsScreen() {
    return terminals.contains("2") && !"dumb".equals(environment.apply("TERM"));
  }

  public boolean colour() {
    return outIsTerminal()
        && requireNonNullElse(environment.apply("NO_COLOR"), "").isEmpty()
        && !"dumb".equals(environment.apply("TERM"));
  }

  /** Writes to standard error. If even that fails, there is nowhere left to say so. */
  public void say(String text) {
    PrintStream stream = new PrintStream(err, false, UTF_8);
    stream.print(text);
    stream.flush();
  }

  public void warn(String message) {
    say("warning: " + CellText.harmless(message) + "\n");
  }
}
