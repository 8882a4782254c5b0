package isdnquote.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * Does work on other threads while the caller goes on reading, and hands back the results on the
 * caller's thread, in order, one for each chunk of items. Only a few chunks are ever in flight, so
 * memory stays flat.
 */
final class OrderedWorkPool<T, R> implements AutoCloseable {
  private static final int CHUNK_WEIGHT = 64;
  private static final int WORKERS = Math.min(4, Runtime.getRuntime().availableProcessors());
  private static final int MOST_IN_FLIGHT = 2 * WORKERS;

  private final Function<List<T>, R> work;
  private final ObjIntConsumer<R> results;
  private final ExecutorService pool = Executors.newFixedThreadPool(WORKERS);
  private final Deque<Chunk<R>> inFlight = new ArrayDeque<>();
  private List<T> chunk = new ArrayList<>();
  private int weight;

  private record Chunk<R>(CompletableFuture<R> result, int size) {}

  /** {@code results} is told how many items each result is for. */
  OrderedWorkPool(Function<List<T>, R> work, ObjIntConsumer<R> results) {
    this.work = work;
    this.results = results;
  }

  /** The weight is a rough measure of the item's memory, 1 for an ordinary one. */
  void add(T item, int itemWeight) {
    chunk.add(item);
    weight += itemWeight;
    if (weight >= CHUNK_WEIGHT) {
      // A very large item is finished before any more is read.
      submit(weight > 2 * CHUNK_WEIGHT ? 0 : MOST_IN_FLIGHT);
    }
  }

  void finish() {
    submit(0);
  }

  private void submit(int mostInFlight) {
    List<T> items = chunk;
    chunk = new ArrayList<>();
    weight = 0;
    inFlight.add(
        new Chunk<>(CompletableFuture.supplyAsync(() -> work.apply(items), pool), items.size()));
    while (inFlight.size() > mostInFlight) {
      Chunk<R> done = inFlight.remove();
      try {
        results.accept(done.result.join(), done.size);
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
