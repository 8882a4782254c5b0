package isdnquote.bench;

import isdnquote.SheetFile;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Times the launcher against a bare JVM and a spreadsheet. docs/performance.md has the method. */
public final class Benchmark {
  private static final int STARTS = 31;
  private static final int RUNS = 3;
  private static final int ORDERS = 100_000;
  private static final int CIRCUITS_AN_ACCOUNT = 4;
  private static final String LAUNCHER = "./isdn-quote.sh";

  private final Path work = Path.of("target", "benchmark").toAbsolutePath();

  private Benchmark() {}

  public static void main(String[] args) throws Exception {
    Benchmark benchmark = new Benchmark();
    Files.createDirectories(benchmark.work);
    benchmark.seconds(List.of(LAUNCHER, "--version"));
    System.out.printf(
        "Java %s, %s %s, %d cores%n%n| Work | Ours | Against | Ratio |%n|---|---|---|---|%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    benchmark.startUp();
    benchmark.batch();
    benchmark.lines();
    benchmark.audit();
    benchmark.reversed();
    benchmark.printed();
    benchmark.format(SheetFile.ODS, 20_000, "an .ods");
    benchmark.format(SheetFile.HTML, 150_000, "a web page");
    benchmark.inventory();
    benchmark.design();
    benchmark.faulty();
    benchmark.jvmOptions();
    benchmark.besideRelease();
  }

  private void startUp() throws Exception {
    Path source =
        Files.writeString(
            work.resolve("Hello.java"),
            "class Hello { public static void main(String[] a) { System.out.println(\"Hello\"); }"
                + " }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> quote = List.of(LAUNCHER, "examples/ky-pri.yaml");
    String release = System.getProperty("release");
    List<List<String>> commands =
        new ArrayList<>(List.of(quote, List.of(java, "-cp", work.toString(), "Hello")));
    if (release != null) {
      commands.add(List.of(release, quote.get(1)));
    }
    List<Double> times = medians(STARTS, commands);
    row("One quote, cold", times.get(0), "`java Hello`", times.get(1), false);
    if (release != null) {
      row("One quote, cold", times.get(0), "the earlier release", times.get(2), false);
    }
  }

  private void batch() throws Exception {
    Site.writeCsv(Site.many(ORDERS), work.resolve("small.csv"));
    Site.writeCsv(Site.many(10 * ORDERS), work.resolve("large.csv"));
    Spreadsheet.write(Site.many(ORDERS), work.resolve("sheet.xlsx"));
    List<String> calc =
        List.of(
            "soffice",
            "-env:UserInstallation=" + work.resolve("profile").toUri(),
            "--headless",
            "--convert-to",
            "csv",
            "--outdir",
            work.toString(),
            file("sheet.xlsx"));
    List<Double> times =
        medians(
            RUNS,
            List.of(
                List.of(LAUNCHER, "batch", file("small.csv"), "--output", file("small-out.csv")),
                calc,
                List.of(LAUNCHER, "batch", file("large.csv"), "--output", file("large-out.csv"))));
    checkTotals();
    row("100,000 orders, CSV to CSV", times.get(0), "LibreOffice Calc", times.get(1), true);
    row("1,000,000 orders", times.get(2), "100,000 orders", times.get(0), false);
  }

  private void checkTotals() throws IOException {
    List<String> ours = Files.readAllLines(work.resolve("small-out.csv"));
    List<String> theirs = Files.readAllLines(work.resolve("sheet.csv"));
    for (int i = 0; i < ORDERS; i++) {
      String[] our = ours.get(i + 1).split(",", -1);
      String[] their = theirs.get(i).split(",", -1);
      if (new BigDecimal(our[5]).compareTo(new BigDecimal(their[Spreadsheet.ONE_TIME])) != 0
          || new BigDecimal(our[6]).compareTo(new BigDecimal(their[Spreadsheet.MONTHLY])) != 0) {
        throw new IllegalStateException(
            "The spreadsheet disagrees: " + ours.get(i + 1) + " against " + theirs.get(i));
      }
    }
  }

  private void lines() throws Exception {
    // The lines of 100,000 orders would not fit in a sheet.
    Site.writeCsv(Site.many(ORDERS / 2), work.resolve("half.csv"));
    List<Double> times =
        medians(
            RUNS,
            Stream.of("lines.xlsx", "lines.csv")
                .map(
                    name ->
                        List.of(LAUNCHER, "batch", file("half.csv"), "--lines", "-o", file(name)))
                .toList());
    row("50,000 orders, `--lines` to xlsx", times.get(0), "to CSV", times.get(1), false);
  }

  private void inventory() throws Exception {
    List<Double> times =
        medians(
            RUNS,
            List.of(
                yearOf(ORDERS),
                yearOf(ORDERS / 10),
                portfolioOf(ORDERS / 10),
                portfolioOf(ORDERS / 100),
                withReplacements(portfolioOf(ORDERS / 10)),
                oneAccountOf(1000),
                oneAccountOf(100)));
    row(
        "Audit of 100,000 dated rows against an inventory",
        times.get(0),
        "10,000 rows",
        times.get(1),
        false);
    row("Portfolio of 10,000 contracts", times.get(2), "1,000 contracts", times.get(3), false);
    row("The same, each with a replacement", times.get(4), "with none", times.get(2), false);
    row(
        "Audit of one account of 1,000 circuits for 36 months",
        times.get(5),
        "100 circuits",
        times.get(6),
        false);
  }

  /** Twelve bills of four rows for each circuit. */
  private List<String> yearOf(int rows) throws IOException {
    int circuits = rows / 48 + 1;
    Path bill = work.resolve("year-" + rows + ".csv");
    try (Writer out = Files.newBufferedWriter(bill)) {
      out.write("account,circuit,bill date,usoc,quantity,rate\n");
      for (int month = 1; month <= 12; month++) {
        for (int circuit = 0; circuit < circuits; circuit++) {
          for (String row : billRows(circuit)) {
            out.write(
                "A"
                    + circuit / CIRCUITS_AN_ACCOUNT
                    + ",C"
                    + circuit
                    + ","
                    + LocalDate.of(2019, month, 15)
                    + ","
                    + row
                    + "\n");
          }
        }
      }
    }
    return auditCommand(bill, "--order", inventoryOf(circuits));
  }

  private List<String> portfolioOf(int contracts) throws IOException {
    return List.of(
        LAUNCHER,
        "portfolio",
        inventoryOf(contracts),
        "--date",
        "2020-06-01",
        "-o",
        file("portfolio.csv"));
  }

  private String inventoryOf(int circuits) throws IOException {
    Path inventory = work.resolve("inventory-" + circuits + ".csv");
    try (Writer out = Files.newBufferedWriter(inventory)) {
      out.write("id,circuit,state,term,contract-start,interfaces,b-channels,numbers\n");
      for (int circuit = 0; circuit < circuits; circuit++) {
        out.write(
            "A"
                + circuit / CIRCUITS_AN_ACCOUNT
                + ",C"
                + circuit
                + ",KY,36,"
                + LocalDate.of(2018, 11, 1).plusDays(circuit % 40)
                + ",1,23,10\n");
      }
    }
    return inventory.toString();
  }

  /** It fails if the rows and their findings do not fit in the heap. */
  private void faulty() throws Exception {
    List<String> audit = auditOf(5 * ORDERS);
    Path bill = Path.of(audit.get(2));
    Files.writeString(bill, Files.readString(bill).replace("PR7BV,23,55.00", "PR7BV,23,65.00"));
    row(
        "Audit of 500,000 rows, over a quarter wrong",
        seconds(audit),
        "one run of 100,000 rows",
        seconds(auditOf(ORDERS)),
        false);
  }

  /** Each of the launcher's tuning options against Java's default for it, where it matters most. */
  private void jvmOptions() throws Exception {
    String tuned = "@" + Path.of("src/dist/bin/compiler.options").toAbsolutePath() + " ";
    String audit = "Audit of 100,000 rows";
    against(
        audit,
        auditOf(ORDERS),
        RUNS,
        "profiling in the quick compiler",
        tuned
            + "-XX:+C1UpdateMethodData -XX:Tier3InvokeNotifyFreqLog=10"
            + " -XX:Tier3BackedgeNotifyFreqLog=13");
    against(
        "Audit of 10,000 rows",
        auditOf(ORDERS / 10),
        STARTS / 2,
        "the usual compiler thresholds",
        tuned
            + "-XX:Tier4InvocationThreshold=5000 -XX:Tier4MinInvocationThreshold=600"
            + " -XX:Tier4CompileThreshold=15000 -XX:Tier4BackEdgeThreshold=40000");
    against(audit, auditOf(ORDERS), RUNS, "the G1 collector", tuned + "-XX:+UseG1GC");
    against(
        "100,000 orders",
        smallBatch(),
        STARTS / 2,
        "the usual inlining",
        tuned + "-XX:MaxInlineLevel=15 -XX:FreqInlineSize=325 -XX:InlineSmallCode=2500");
    against(
        "Audit of 500,000 rows",
        auditOf(5 * ORDERS),
        RUNS,
        "the usual young generation",
        tuned + "-XX:MaxNewSize=85m -XX:MaxTenuringThreshold=15");
  }

  private void against(String work, List<String> command, int runs, String name, String options)
      throws Exception {
    List<String> other =
        Stream.concat(Stream.of("env", "JAVA_OPTS=-Xmx256m " + options), command.stream()).toList();
    List<Double> times = medians(runs, List.of(command, other));
    row(work, times.get(0), "with " + name, times.get(1), true);
  }

  private List<String> smallBatch() {
    return List.of(LAUNCHER, "batch", file("small.csv"), "--output", file("small-out.csv"));
  }

  private void besideRelease() throws Exception {
    String release = System.getProperty("release");
    if (release == null) {
      return;
    }
    Map<String, List<String>> jobs = new LinkedHashMap<>();
    jobs.put("100,000 orders", smallBatch());
    jobs.put("Audit of 100,000 rows", auditOf(ORDERS));
    jobs.put("Audit of 100,000 dated rows against an inventory", yearOf(ORDERS));
    jobs.put("Portfolio of 10,000 contracts", portfolioOf(ORDERS / 10));
    for (Map.Entry<String, List<String>> job : jobs.entrySet()) {
      List<String> earlier = new ArrayList<>(job.getValue());
      earlier.set(0, release);
      List<Double> times = medians(3 * RUNS, List.of(job.getValue(), earlier));
      row(job.getKey(), times.get(0), "the earlier release", times.get(1), false);
    }
  }

  private void design() throws Exception {
    List<Double> times =
        medians(
            STARTS,
            List.of(
                List.of(
                    LAUNCHER,
                    "design",
                    "--calls",
                    "2000",
                    "--set",
                    "state=KY",
                    "--date",
                    "2018-11-15"),
                List.of(LAUNCHER, "examples/ky-pri.yaml")));
    row("Design for 2,000 calls", times.get(0), "one quote", times.get(1), false);
  }

  private static List<String> billRows(int circuit) {
    return List.of(
        "1LD1E,1,130.00",
        "PR71V,1," + (circuit % 10 == 0 ? "1283.00" : "375.00"),
        "PR7BV,23,55.00",
        "PR7TF,10,0.20");
  }

  private void audit() throws Exception {
    List<Double> times = medians(RUNS, List.of(auditOf(ORDERS), auditOf(ORDERS / 10)));
    row("Audit of 100,000 rows", times.get(0), "10,000 rows", times.get(1), false);
  }

  private void reversed() throws Exception {
    List<Double> times = medians(RUNS, List.of(reversalsOf(ORDERS), reversalsOf(ORDERS / 10)));
    row(
        "Audit of 100,000 rows of one USOC, a tenth reversals",
        times.get(0),
        "10,000 rows",
        times.get(1),
        false);
  }

  /** With no circuits and no periods, any reversal could be of any row. */
  private List<String> reversalsOf(int rows) throws IOException {
    Path bill = work.resolve("reversals-" + rows + ".csv");
    try (Writer out = Files.newBufferedWriter(bill)) {
      out.write("bill date,usoc,description,quantity,amount\n");
      for (int row = 0; row < rows; row++) {
        out.write(
            LocalDate.of(2019, 1 + row * 12 / rows, 5)
                + (row % 10 == 9 ? ",PR71V,Reversal,1,-360\n" : ",PR71V,,1,360\n"));
      }
    }
    return auditCommand(bill, "--state", "KY", "--term", "36");
  }

  private void format(SheetFile format, int rows, String name) throws Exception {
    List<String> asCsv = auditOf(rows);
    Path bill = work.resolve("bill-" + rows + "." + format.name().toLowerCase(Locale.ROOT));
    Files.write(bill, format.of(Files.readString(Path.of(asCsv.get(2)))));
    List<String> asFormat = new ArrayList<>(asCsv);
    asFormat.set(2, bill.toString());
    List<Double> times = medians(RUNS, List.of(asFormat, asCsv));
    String job = String.format(Locale.ROOT, "Audit of %,d rows in %s", rows, name);
    row(job, times.get(0), "as CSV", times.get(1), false);
  }

  private void printed() throws Exception {
    List<Double> times =
        medians(
            RUNS,
            List.of(pagesOf(1000, 2), pagesOf(100, 2), pagesOf(1000, 1000), pagesOf(100, 100)));
    row("Audit of 1,000 PDF pages, two to a bill", times.get(0), "100 pages", times.get(1), false);
    row("Audit of one bill of 1,000 PDF pages", times.get(2), "100 pages", times.get(3), false);
  }

  private List<String> pagesOf(int pages, int pagesABill) throws IOException {
    Path bills =
        Files.write(
            work.resolve("pages-" + pages + "-" + pagesABill + ".pdf"),
            LongPaper.of(pages, pagesABill).pdf());
    return auditCommand(bills, "--state", "KY", "--term", "36");
  }

  private List<String> auditCommand(Path bills, String... flags) {
    List<String> command = new ArrayList<>(List.of(LAUNCHER, "audit", bills.toString()));
    command.addAll(List.of(flags));
    command.addAll(List.of("--output", file("audit.csv")));
    return command;
  }

  /** Bills of four rows each, one in ten with a wrong rate. */
  private List<String> auditOf(int rows) throws IOException {
    Path bill = work.resolve("bill-" + rows + ".csv");
    try (Writer out = Files.newBufferedWriter(bill)) {
      out.write("account,usoc,quantity,rate\n");
      for (int account = 0; account < rows / 4; account++) {
        for (String row : billRows(account)) {
          out.write("A" + account + "," + row + "\n");
        }
      }
    }
    return auditCommand(bill, "--state", "KY", "--date", "2018-11-15", "--term", "36");
  }

  /**
   * The commands take turns, so that a slow spell of the machine falls on all alike. The first turn
   * only warms caches.
   */
  private List<Double> medians(int runs, List<List<String>> commands) throws Exception {
    List<List<Double>> times =
        commands.stream().<List<Double>>map(command -> new ArrayList<>()).toList();
    for (int run = 0; run <= runs; run++) {
      for (int i = 0; i < commands.size(); i++) {
        times.get(i).add(seconds(commands.get(i)));
      }
    }
    return times.stream()
        .map(each -> each.stream().skip(1).sorted().toList().get(runs / 2))
        .toList();
  }

  private double seconds(List<String> command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(work.resolve("last.log").toFile());
    builder.environment().put("JAVA_OPTS", "-Xmx256m");
    builder.environment().put("XDG_DATA_HOME", work.toAbsolutePath().toString());
    long start = System.nanoTime();
    int exit = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exit != (command.contains("audit") ? 1 : 0)) {
      throw new IllegalStateException(
          command + " failed: " + Files.readString(work.resolve("last.log")));
    }
    return seconds;
  }

  private String file(String name) {
    return work.resolve(name).toString();
  }

  private static void row(String work, double ours, String peer, double theirs, boolean faster) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f s | %s, %.2f s | %.1f times %s |%n",
        work,
        ours,
        peer,
        theirs,
        faster ? theirs / ours : ours / theirs,
        faster ? "faster" : "as long");
  }

  private static List<String> withReplacements(List<String> command) {
    return Stream.concat(
            command.stream(),
            Stream.of(
                "--set",
                "replacement-monthly=900",
                "--set",
                "replacement-setup=5000",
                "--set",
                "replacement-from=2020-10-01"))
        .toList();
  }

  /** Every tenth access line is a dollar too high. The rest is right, at 10% off. */
  private List<String> oneAccountOf(int circuits) throws IOException {
    Path bill = work.resolve("account-" + circuits + ".csv");
    Path inventory = work.resolve("account-inventory-" + circuits + ".csv");
    try (Writer rows = Files.newBufferedWriter(bill);
        Writer services = Files.newBufferedWriter(inventory)) {
      rows.write("date,circuit,usoc,quantity,amount\n");
      services.write("id,circuit,state,term,contract-start,interfaces,b-channels\n");
      for (int circuit = 0; circuit < circuits; circuit++) {
        services.write("A,C" + circuit + ",KY,36,2018-12-01,1,23\n");
        for (int month = 0; month < 36; month++) {
          String start = LocalDate.of(2018, 12, 1).plusMonths(month) + ",C" + circuit;
          rows.write(
              start
                  + ",1LD1E,1,"
                  + (circuit % 10 == 0 ? 131 : 130)
                  + "\n"
                  + start
                  + ",PR71V,1,337.50\n"
                  + start
                  + ",PR7BV,23,1138.50\n");
        }
      }
    }
    return auditCommand(bill, "--order", inventory.toString());
  }
}
