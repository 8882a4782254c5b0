package isdnquote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.order.OrderKey;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeysTest {
  @Test
  void everyKeyIsListedWithinThePage() {
    List<String> lines = Run.of("keys").out().lines().toList();
    assertThat(lines).allMatch(line -> line.length() <= 100);
    for (OrderKey key : OrderKey.values()) {
      assertThat(lines).anyMatch(line -> line.startsWith(key.key() + " "));
    }
  }

  @Test
  void aKeyIsFoundInAnySpellingThatAnOrderTakes() {
    assertThat(Run.of("keys Signalling --format json").each("/keys", "key", "default", "values"))
        .containsExactly("signaling fas fas; nfas; nfas-backup");
    assertThat(Run.of("keys features").out()).contains("PR7CN");
    assertThat(Run.of("keys services --format csv").out())
        .contains("\nterm,")
        .doesNotContain("\nstate,");
    assertThat(Run.of("keys trem").err()).contains("did you mean `term`?");
  }

  @Test
  void errorsAndHelpPointToTheCommand() {
    assertThat(Run.of("quote --set state=KY --set colour=red").err()).contains("`isdn-quote keys`");
    assertThat(Run.of("quote --help").prose()).contains("`isdn-quote keys`");
  }
}
