package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Option;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.table.Heading.Kind;
import org.sonotherm.io.model.Field;

/** Settles the headings whose meaning depends on the other columns or on the user's choice. */
final class HeadingResolver {
  private static final Pattern WRONG_CASE = Pattern.compile("PA|BAR|KG|M3|M/S|pa|\\bk\\b");
  static final Pattern FRACTION =
      Pattern.compile("w|([xw]|φ|phi)(\\d|_.+| ?\\([^/]+\\)|[A-Z]\\w*)( ?\\([^/]+\\))?");
  static final Pattern CONCENTRATION =
      Pattern.compile(
          "(?i).*(concentration|mola[lr]ity|salinity|\\bpsu\\b|(wt|mol|mass|vol)\\.? ?%|molinity|mol ?/ ?\\(?kg|mol.?kg\\^?-1"
              + "|(mol[ea]?r?|amount|mass|weight|volume)[ _](fraction|ratio)).*"
              + "|(10\\S{1,3} ?·? ?)?[cm](_?\\d|_\\w+|(?-i:[A-Z]))? ?[/(\\[,](.*mol.{0,3}(dm|l\\b|m\\^?-?3).*|(?-i:m?M)\\W?)|(10{2,4}|10\\^\\d) ?·? ?[xw]_?\\d|[xw](_?\\d|_\\w+| ?\\(.+\\)) ?[/(\\[] ?%[)\\]]?");

  private final List<Heading> headings;
  private final Row data;
  private final Context context;

  private HeadingResolver(List<String> cells, Row data, Context context) {
    headings = new ArrayList<>(cells.stream().map(context::heading).toList());
    this.data = data;
    this.context = context;
  }

  /** The meaning of each cell of a header, with the first row of data as evidence. */
  static List<Heading> of(List<String> cells, Row data, Context context) {
    HeadingResolver meanings = new HeadingResolver(cells, data, context);
    meanings.settleLabels();
    context.vocabulary().byField(Option.COLUMN).forEach(meanings::choose);
    meanings.settleVolume();
    meanings.settleSound();
    meanings.dropNamesakes();
    meanings.doubtCase();
    return meanings.headings;
  }

  /** An x or w of at most 1 is a fraction, and a "reference" with decimals names no source. */
  private void settleLabels() {
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      String text = Vocabulary.tidy(heading.text());
      Optional<String> label = context.vocabulary().label(heading.text(), i);
      boolean fraction =
          !heading.fits()
              && !heading.isUncertainty()
              && FRACTION.matcher(text).matches()
              && data.cell(i).matches("0([.,]\\d*)?|1([.,]0*)?");
      if (label.isPresent()) {
        Kind kind =
            switch (label.get()) {
              case "source" -> Kind.SOURCE;
              case "phase" -> Kind.PHASE;
              default -> Kind.COMPOSITION;
            };
        headings.set(i, heading.as(kind, null));
      } else if (heading.kind() == Kind.OTHER
          && text.startsWith("Error of ")
          && CONCENTRATION.matcher(text).matches()) {
        headings.set(i, heading.as(Kind.COMPOSITION_UNCERTAINTY, null));
      } else if (fraction) {
        headings.set(i, heading.as(Kind.COMPOSITION, null));
      } else if ((heading.kind() == Kind.SOURCE && data.cell(i).matches("-?\\d+[.,]\\d+"))
          || (heading.kind() == Kind.COMPOSITION
              && heading.hasDimension()
              && !CONCENTRATION.matcher(text).matches())) {
        headings.set(i, heading.as(Kind.OTHER, null));
      }
    }
    if (headings.stream().anyMatch(it -> it.kind() == Kind.COMPOSITION && it.text().equals("w"))) {
      replace(
          it -> it.text().matches("[uU]\\(w\\)"), it -> it.as(Kind.COMPOSITION_UNCERTAINTY, null));
    }
  }

  /** A volume is read only where the density is wanted and has no column, and needs its unit. */
  private void settleVolume() {
    Field volume = Fields.VOLUME;
    boolean given = context.givenUnit(volume).isPresent();
    replace(
        it -> given && it.kind() == Kind.PERHAPS_SOUND && it.text().equalsIgnoreCase("v"),
        it -> it.as(Kind.VALUE, volume));
    boolean needed =
        context.wants(volume) && headings.stream().noneMatch(it -> it.holds(Field.DENSITY));
    // Here u(v) is that of the volume, and not of a speed v.
    if (headings.stream().anyMatch(it -> it.holds(volume) && it.text().matches("[vV]\\b.*"))) {
      replace(
          it -> it.isUncertainty() && it.text().matches(".*(\\([vV]\\)|_[vV]\\b).*"),
          it -> it.as(it.kind(), volume));
    }
    drop(it -> it.holds(volume) && !(needed && (given || it.fits())));
  }

  private void choose(Field field, String typed) {
    int number = typed.matches("\\d{1,4}") ? Integer.parseInt(typed) - 1 : -1;
    if (number >= 0 && number < headings.size() && context.wants(field)) {
      Heading there = headings.get(number);
      // The option holds for all files, so it overrules a name only where the unit agrees and the
      // field has no other column.
      Heading forced = Vocabulary.forced(there.text(), field);
      if (there.kind() == Kind.OTHER
          || there.kind() == Kind.PERHAPS_SOUND
          || (headings.stream().noneMatch(it -> it.holds(field))
              && (forced.fits() || field.equals(there.field())))) {
        headings.set(number, forced);
      }
    }
    IntPredicate chosen =
        i ->
            headings.get(i).holds(field)
                && (i == number || Vocabulary.isCalled(headings.get(i).text(), typed));
    if (IntStream.range(0, headings.size()).anyMatch(chosen)) {
      for (int i = 0; i < headings.size(); i++) {
        if (headings.get(i).holds(field) && !chosen.test(i)) {
          headings.set(i, Heading.other(headings.get(i).text()));
        }
      }
    }
  }

  /** c, v or u is the speed of sound where no other column is. */
  private void settleSound() {
    Field sound = Field.SOUND_SPEED;
    boolean unitless =
        context.givenUnit(sound).isPresent()
            || headings.stream().noneMatch(it -> it.kind() == Kind.VALUE && !it.isState());
    Predicate<Heading> speed = it -> it.hasUnitOf(sound);
    Predicate<Heading> perhaps = it -> it.kind() == Kind.PERHAPS_SOUND;
    Predicate<Heading> letterU =
        it -> it.kind() == Kind.UNCERTAINTY && it.field() == null && it.text().matches("[uU]\\b.*");
    Predicate<Heading> bare = it -> unitless && it.unitText().isEmpty();
    List<Predicate<Heading>> likeliestFirst =
        List.of(
            it -> it.holds(sound),
            perhaps.and(speed),
            perhaps.and(bare),
            letterU.and(speed).and(it -> it.coverage() == 1),
            letterU.and(speed),
            letterU.and(bare));
    for (Predicate<Heading> candidate : likeliestFirst) {
      if (headings.stream().anyMatch(candidate)) {
        replace(candidate, it -> it.as(Kind.VALUE, sound));
        break;
      }
    }
    drop(perhaps);
  }

  /** Beside T/K, t/s is no temperature; and beside a value per mass, one per mole is not needed. */
  private void dropNamesakes() {
    Predicate<Heading> direct = it -> it.isValue() && it.fits() && !it.needsMolarMass();
    List<Field> kept = headings.stream().filter(direct).map(Heading::field).toList();
    drop(
        it ->
            it.isValue()
                && !it.unitText().isEmpty()
                && !direct.test(it)
                && kept.contains(it.field()));
  }

  /** Where letter case is not kept, as in P/MPA or t/k, u cannot be told from U. */
  private void doubtCase() {
    if (headings.stream()
        .anyMatch(it -> it.isValue() && WRONG_CASE.matcher(it.unitText()).find())) {
      replace(
          it ->
              (it.isUncertainty() || it.kind() == Kind.COMPOSITION_UNCERTAINTY)
                  && !it.text().matches("(?i).*(=|expanded|standard|std).*"),
          it -> it.withCoverage(0));
    }
  }

  private void replace(Predicate<Heading> test, UnaryOperator<Heading> change) {
    headings.replaceAll(it -> test.test(it) ? change.apply(it) : it);
  }

  private void drop(Predicate<Heading> test) {
    replace(test, it -> Heading.other(it.text()));
  }
}
