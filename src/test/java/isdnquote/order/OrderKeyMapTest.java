package isdnquote.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrderKeyMapTest {
  @Test
  void itAgreesWithAnEnumMap() {
    Random random = new Random(7);
    OrderKeyMap<Integer> map = new OrderKeyMap<>();
    Map<OrderKey, Integer> model = new EnumMap<>(OrderKey.class);
    OrderKey[] keys = OrderKey.values();
    for (int step = 0; step < 2000; step++) {
      OrderKey key = keys[random.nextInt(keys.length)];
      if (random.nextInt(3) == 0) {
        map.remove(key);
        model.remove(key);
      } else {
        map.put(key, step);
        model.put(key, step);
      }
      assertThat(map.keys()).containsExactlyElementsOf(model.keySet());
      assertThat(Arrays.stream(keys).map(map::get))
          .containsExactlyElementsOf(Arrays.stream(keys).map(model::get).toList());
    }
  }
}
