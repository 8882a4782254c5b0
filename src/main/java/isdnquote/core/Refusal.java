package isdnquote.core;

import java.util.List;

/** Carries every problem found to the caller. It reports bad input, so it has no stack trace. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(null, null, false, false);
    this.problems = List.copyOf(problems);
  }

  public Refusal(Fault fault, String message, Place where) {
    this(List.of(new Problem(fault, message, where)));
  }

  public static void throwIfAny(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
  }

  public List<Problem> problems() {
    return problems;
  }

  public Status status() {
    return problems.stream()
        .map(problem -> problem.fault().status())
        .reduce(Status.OK, Status::and);
  }

  @Override
  public String getMessage() {
    return Words.join(problems, "; ");
  }
}
