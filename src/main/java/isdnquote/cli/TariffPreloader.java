package isdnquote.cli;

import isdnquote.core.UsState;
import isdnquote.input.tariff.BundledTariffs;

/**
 * Loads the bundled tariffs on a second core, while the first reads the command line and the order.
 */
final class TariffPreloader implements Runnable {
  private TariffPreloader() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() == 1) {
      return;
    }
    Thread thread = new Thread(new TariffPreloader(), "preloader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    for (UsState state : BundledTariffs.states()) {
      BundledTariffs.filings(state);
    }
  }
}
