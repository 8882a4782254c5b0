package isdnquote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Files that must match what the code gives. {@code mvn test -Dupdate} rewrites them, for review.
 */
public final class Golden {
  private Golden() {}

  public static void assertMatches(Path file, String actual) throws IOException {
    if (System.getProperty("update") != null) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, actual);
    }
    assertThat(actual)
        .as("%s; if the change is meant, run `mvn test -Dupdate`", file)
        .isEqualTo(Files.readString(file));
  }
}
