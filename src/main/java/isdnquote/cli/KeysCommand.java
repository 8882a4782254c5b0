package isdnquote.cli;

import isdnquote.core.Place;
import isdnquote.input.KeyNames;
import isdnquote.input.tariff.BundledTariffs;
import isdnquote.order.OrderKey;
import isdnquote.report.view.KeysView;
import isdnquote.tariff.Role;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

final class KeysCommand extends Subcommand {
  private final Argument names =
      positional("KEY", "0..*", "The keys to describe. All of them if left out.");

  KeysCommand() {
    super(
        "keys",
        "List the keys that an order may have, with their values and defaults.",
        "isdn-quote keys term signaling features");
  }

  @Override
  int run(CommandContext context) throws IOException {
    List<OrderKey> keys =
        names.all().isEmpty()
            ? List.of(OrderKey.values())
            : names.all().stream().flatMap(KeysCommand::named).distinct().toList();
    List<Role> features =
        BundledTariffs.CATALOG.roles().values().stream()
            .filter(role -> role.inFamily(Role.Family.FEATURE))
            .toList();
    context.output().show(new KeysView(keys, features));
    return 0;
  }

  /** In a file, {@code services} looks like a key too. It stands for those that go under it. */
  private static Stream<OrderKey> named(String name) {
    return name.equalsIgnoreCase("services")
        ? Arrays.stream(OrderKey.values()).filter(key -> key.scope() != OrderKey.Scope.ORDER)
        : Stream.of(KeyNames.require(name, Place.of("KEY")));
  }
}
