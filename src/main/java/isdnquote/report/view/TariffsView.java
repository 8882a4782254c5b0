package isdnquote.report.view;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Part;
import isdnquote.tariff.Snapshot;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is and is not on file. */
public record TariffsView(List<Tariff> tariffs) implements View {
  @Override
  public Report report() {
    Report report = new Report("Tariffs on file");
    for (Tariff tariff : tariffs) {
      Grid grid = new Grid("Filing", "From", "Rates", "Purpose");
      for (Filing filing : tariff.filings()) {
        grid.row(
            filing.number(),
            filing.effective(),
            filing.elements().size(),
            requireNonNullElse(filing.purpose(), "")
                + (filing.userFile() == null ? "" : " (your file " + filing.userFile() + ")"));
        grid.note(Words.join(holds(filing, tariff.catalog()), "; "));
      }
      report.table(tariff.state().title(), grid);
      report.list("Not on file for " + tariff.state().title(), gaps(tariff));
    }
    return report;
  }

  private static List<String> holds(Filing filing, Catalog catalog) {
    Set<String> touched = new HashSet<>();
    filing.elements().forEach(element -> touched.add(element.role().part().id()));
    filing.provisions().forEach(provision -> touched.add(provision.definition().part().id()));
    return catalog.parts().values().stream()
        .filter(part -> touched.contains(part.id()))
        .map(part -> part.title() + (filing.covers().contains(part.id()) ? "" : " (in part)"))
        .toList();
  }

  private static List<String> gaps(Tariff tariff) {
    List<String> gaps = new ArrayList<>();
    Snapshot latest = tariff.at(LocalDate.MAX);
    for (ServiceKind service : ServiceKind.values()) {
      List<Filing> filings =
          tariff.filings().stream().filter(filing -> filing.hasRatesFor(service)).toList();
      if (filings.isEmpty()) {
        gaps.add("All " + service + " rates.");
        continue;
      }
      LocalDate from = filings.get(0).effective();
      LocalDate last = filings.get(filings.size() - 1).effective();
      gaps.add(
          "%s rates before %s, and any change to them after %s.".formatted(service, from, last));
      for (Part part : tariff.catalog().parts().values()) {
        Filing first = tariff.firstFilingOf(part);
        boolean late = first != null && first.effective().isAfter(from);
        if (part.service() == service && (late || !latest.covers(part))) {
          String extent =
              first == null ? "" : late ? ", in full, before " + first.effective() : ", in part";
          gaps.add(part.title() + " (" + part.section() + ")" + extent + ".");
        }
      }
    }
    tariff.gaps().forEach(gap -> gaps.add("Filings in between: " + gap + "."));
    for (Element element : latest.elements()) {
      for (Cell cell : element.cells()) {
        if (cell.rate() == null) {
          gaps.add(
              "The %s rate of %s, which is illegible.".formatted(cell.column(), element.label()));
        }
      }
    }
    return gaps;
  }

  @Override
  public Grid records() {
    Grid grid = new Grid("state", "filing", "effective", "purpose", "rates", "holds", "user_file");
    for (Tariff tariff : tariffs) {
      for (Filing filing : tariff.filings()) {
        grid.row(
            tariff.state(),
            filing.number(),
            filing.effective(),
            filing.purpose(),
            filing.elements().size(),
            Words.join(holds(filing, tariff.catalog()), "; "),
            filing.userFile());
      }
    }
    return grid;
  }

  @Override
  public JsonObject json() {
    List<Object> gaps = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      gaps(tariff)
          .forEach(gap -> gaps.add(Json.object("state", tariff.state(), "description", gap)));
    }
    return Json.result().with("filings", Json.rows(records())).with("gaps", gaps);
  }
}
