package isdnquote.cli;

import isdnquote.input.tariff.BundledTariffs;

/** Loads the tariffs' common data on a second core, while the first reads the command line. */
final class Preloader implements Runnable {
  private Preloader() {}

  static void start() {
    Thread thread = new Thread(new Preloader(), "preloader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    BundledTariffs.states();
  }
}
