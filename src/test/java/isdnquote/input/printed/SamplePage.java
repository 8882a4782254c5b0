package isdnquote.input.printed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A made-up page from src/test/resources/printed. Under its row of equals signs is what should be
 * read from it, as {@link Reading#outline} puts it, model-labelled from the page and the Kentucky
 * rates.
 */
record SamplePage(String name, String page, String term, List<String> outline) {
  static final Path FOLDER = Path.of("src/test/resources/printed");

  static SamplePage named(String name) throws IOException {
    String[] halves =
        Files.readString(FOLDER.resolve(name + ".txt")).replace("\r", "").split("(?m)^=====\n", -1);
    List<String> outline = new ArrayList<>(halves[1].lines().toList());
    String term =
        outline.get(0).startsWith("term ") ? outline.remove(0).substring("term ".length()) : "36";
    return new SamplePage(name, halves[0], term, outline);
  }

  static List<String> files(String extension) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(extension))
          .sorted()
          .toList();
    }
  }

  Reading read(Path folder) throws IOException {
    return Reading.of(Files.writeString(folder.resolve("page.txt"), page), term, folder);
  }

  /** The same with some of its text, which must be there, changed. */
  SamplePage with(String regex, String replacement) {
    String changed = page.replaceFirst(regex, replacement);
    assertThat(changed).isNotEqualTo(page);
    return new SamplePage(name, changed, term, outline);
  }
}
