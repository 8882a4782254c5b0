package isdnquote.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** One made-up Kentucky PRI order. */
record Site(int term, int interfaces, int channels, BigDecimal miles, int numbers) {
  static Site random(Random random) {
    int interfaces = 1 + random.nextInt(20);
    return new Site(
        12 * random.nextInt(4),
        interfaces,
        interfaces + random.nextInt(22 * interfaces + 1),
        BigDecimal.valueOf(random.nextInt(3) == 0 ? 1 + random.nextInt(400) : 0, 1),
        1 + random.nextInt(500));
  }

  static List<Site> many(int count) {
    Random random = new Random(42);
    return Stream.generate(() -> random(random)).limit(count).toList();
  }

  static void writeCsv(List<Site> sites, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,state,date,term,interfaces,b-channels,miles,numbers\n");
      int id = 0;
      for (Site site : sites) {
        out.write(
            "S"
                + id++
                + ",KY,2018-11-15,"
                + site.term
                + ","
                + site.interfaces
                + ","
                + site.channels
                + ","
                + site.miles
                + ","
                + site.numbers
                + "\n");
      }
    }
  }
}
