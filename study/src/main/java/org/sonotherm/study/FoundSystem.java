package org.sonotherm.study;

import java.util.List;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.model.Contents;
import org.sonotherm.study.internal.discovery.Gaps;
import org.sonotherm.study.internal.discovery.Group;
import org.sonotherm.study.outcome.Outcome;

/**
 * One pure liquid, mixture or solute that was found in some files, with the request that derives
 * it. It is immutable.
 */
public final class FoundSystem {
  /** What a system is. */
  public enum Kind {
    /** One liquid, which may be a mixture at one composition. */
    PURE,
    BINARY,
    SOLUTION,
    /** A mixture of three or more components, which is not served. */
    TERNARY,
    /** That of a table which cannot be read. */
    UNKNOWN
  }

  /** A setting that may fill a gap, as {@link #with} takes it, and in words. */
  public record Offer(String key, List<String> values, String words) {}

  private final Group group;
  private final Request request;
  private final boolean othersUnused;

  FoundSystem(Group group, Request request, boolean othersUnused) {
    this.group = group;
    this.request = request;
    this.othersUnused = othersUnused;
  }

  /** By its compounds, or else by its file. */
  public String name() {
    return group.name();
  }

  /** What it is. */
  public Kind kind() {
    return Kind.valueOf(group.kind().name());
  }

  /** Its sets of sound speeds, each as FILE#N, without those of its pure liquids. */
  public List<String> sound() {
    return group.sound();
  }

  /** Up to some hundred rows of each of its sets of a quantity. */
  public List<Contents.Row> rows(Quantity quantity) {
    return group.rows(quantity);
  }

  /**
   * What is taken to be its own although nothing names it, such as a table of start values, in
   * sentences.
   */
  public List<String> assumptions() {
    return group.assumptions();
  }

  /** The request on this system alone. */
  public Request request() {
    return request;
  }

  /** This system with a further setting, as {@link Request#with} takes it. */
  public FoundSystem with(String key, String... values) {
    return new FoundSystem(group, request.with(key, values), othersUnused);
  }

  /** All that it still lacks, as far as that shows without solving it. Each has its remedy. */
  public List<String> lacks() {
    return new Gaps(group, request.settings, othersUnused).lacks();
  }

  /**
   * The built-in fluids and liquids that could supply what it lacks. Whether it is one of them is
   * for the user to say.
   */
  public List<Offer> offers() {
    return new Gaps(group, request.settings, othersUnused)
        .offers().stream().map(it -> new Offer(it.key(), it.values(), it.words())).toList();
  }

  /**
   * Derives it, as {@link Request#run(Progress)} does.
   *
   * @throws BadDataException also if it is of a kind that is not served
   */
  public Outcome run(Progress progress) {
    new Gaps(group, request.settings, othersUnused).requireServed();
    return request.run(progress);
  }
}
