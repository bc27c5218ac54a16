package org.sonotherm.data;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know: a kind, with its values, the rows that it concerns and a
 * remedy. The code and the values' names are stable. The texts are for people, and may change.
 */
public final class Finding {
  /** How much a finding matters. */
  public enum Severity {
    /** It says what was chosen or left out. */
    NOTE,
    /** It must be read before the result is trusted. */
    WARNING,
    /** It is the reason why a state is flagged. */
    FLAG,
    /** It is the reason why there is no result. */
    ERROR
  }

  /**
   * A kind of finding. Each of Sonotherm's modules words its kinds in one enum; this interface is
   * not meant to be implemented elsewhere.
   */
  public interface Kind {
    /** The enum constant's name, from which the code is made. */
    String name();

    /** How much findings of this kind matter. */
    Severity severity();

    /**
     * What was found, with a placeholder for each value: {@code {count}}, or with a format {@code
     * {temperature:K}}, {@code {pressure:MPa}}, {@code {deviation:%}}, or so many digits as in
     * {@code {ratio:2}}. A value with the format {@code unsaid} is only among the {@link
     * Finding#values}. {@code {rows}} stands for a collection of {@link Measurement}s or {@link
     * Origin}s.
     */
    String statement();

    /** What to do about it, with placeholders likewise; empty if nothing need be done. */
    String remedy();

    /**
     * A finding of this kind.
     *
     * @param values in SI units, one for each placeholder in the order of first appearance
     */
    default Finding with(Object... values) {
      return new Finding(this, new Template(values));
    }
  }

  private final String code;
  private final Severity severity;
  private final String statement;
  private final String remedy;
  private final Map<String, Object> values;
  private final List<Origin> rows;

  private Finding(Kind kind, Template template) {
    code = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    severity = kind.severity();
    statement = template.fill(kind.statement());
    remedy = template.fill(kind.remedy());
    values = Collections.unmodifiableMap(template.values());
    rows = template.rows();
  }

  private Finding(Finding other, String remedy) {
    code = other.code;
    severity = other.severity;
    statement = other.statement;
    this.remedy = remedy;
    values = other.values;
    rows = other.rows;
  }

  /** This finding with its remedy in other words, such as those of a program's own controls. */
  public Finding withRemedy(String other) {
    return new Finding(this, other);
  }

  /** The stable name of its kind, such as {@code gross-outlier}. */
  public String code() {
    return code;
  }

  /** How much it matters. */
  public Severity severity() {
    return severity;
  }

  /** What was found, in a sentence or two. */
  public String statement() {
    return statement;
  }

  /** What to do about it; empty if nothing need be done. */
  public String remedy() {
    return remedy;
  }

  /** The statement, then the remedy. */
  public String text() {
    return remedy.isEmpty() ? statement : statement + " " + remedy;
  }

  /** Its values by name: each a {@link Number} in SI units, or a {@link String}. */
  public Map<String, Object> values() {
    return values;
  }

  /** All the rows that it concerns, though the text may name only the first few. */
  public List<Origin> rows() {
    return rows;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding that
        && code.equals(that.code)
        && text().equals(that.text())
        && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return statement.hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
