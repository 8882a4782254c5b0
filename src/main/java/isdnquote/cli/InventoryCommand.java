package isdnquote.cli;

import isdnquote.audit.charge.BillTiming;
import isdnquote.inventory.DerivedInventory;
import isdnquote.report.Format;
import isdnquote.report.TextReport;
import isdnquote.report.Yaml;
import isdnquote.report.view.InventoryView;
import java.io.IOException;
import java.util.List;

final class InventoryCommand extends PaperCommand {
  private static final List<Format> ORDER_FORMATS = List.of(Format.CSV, Format.XLSX, Format.YAML);

  InventoryCommand() {
    super(
        "inventory",
        "Write the inventory that bills or service records show, with its proof.",
        "isdn-quote inventory examples/bills/year.csv --state KY");
  }

  @Override
  List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.HTML, Format.CSV, Format.XLSX, Format.YAML);
  }

  @Override
  int run(CommandContext context) throws IOException {
    BillTiming timing = timing();

    DerivedInventory inventory = DerivedInventory.of(readPaper(context), timing, pricer(context));
    InventoryView view = new InventoryView(inventory);
    Output output = context.output();
    if (!ORDER_FORMATS.contains(output.format())) {
      output.show(view);
    } else {
      output.editable();
      if (output.format() == Format.YAML) {
        output.write(out -> Yaml.write(view.orders(), out));
      } else {
        output.showRecords(view.records());
      }
      // The orders have no room for their proof, which goes wherever they do not.
      if (output.isFile()) {
        output.standardText().show(view);
      } else {
        context.host().say(TextReport.brief(view.report(), false));
      }
    }
    return inventory.status().exitCode();
  }
}
