package org.sonotherm.io.internal.thermoml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Measure;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Citation;
import org.sonotherm.io.model.Field;

/** One data set (PureOrMixtureData) of a ThermoML file. */
public final class DataSetPart implements Part {
  final String name;
  final List<Node> points;
  final List<Condition> conditions;
  final List<Property> properties;
  final List<String> phases;
  final List<Finding> fileFindings;
  private final Optional<Citation> citation;
  private final List<CompoundId> compounds;
  private final List<Condition> proportions;
  private final List<Measure> measures = new ArrayList<>();
  private final Map<List<String>, Composition> compositions = new HashMap<>();

  DataSetPart(
      String name,
      Node set,
      Compounds listed,
      Optional<Citation> citation,
      List<Finding> fileFindings) {
    this.name = name;
    this.citation = citation;
    this.fileFindings = fileFindings;
    points = set.all("NumValues");
    conditions = Condition.of(set);
    phases = set.all("PhaseID").stream().map(it -> it.text("ePhase")).toList();
    properties =
        set.all("Property").stream().map(it -> Property.of(it, phases.size() > 1)).toList();
    List<Node> components = set.all("Component");
    compounds = components.stream().map(listed::of).toList();
    proportions = conditions.stream().filter(Condition::isComposition).toList();
    for (Condition proportion : proportions) {
      int index =
          IntStream.range(0, components.size())
              .filter(i -> listed.same(components.get(i), proportion.id()))
              .findFirst()
              .orElse(-1);
      String component = index < 0 ? "" : compounds.get(index).name();
      // The composition of a solvent, or of another phase, does not fix that of the liquid.
      boolean ofLiquid =
          proportion.kind().equals("eComponentComposition") && isOfMeasuredPhase(proportion);
      String[] label = proportion.label().toLowerCase(Locale.ROOT).split(", ", 2);
      String title = label[0] + " of " + (index < 0 ? "a compound" : component);
      String unit = label.length > 1 ? " in " + label[1] : "";
      Measure.Basis basis = ofLiquid ? Measure.of(proportion.label()).basis() : Measure.Basis.OTHER;
      String where = isOfMeasuredPhase(proportion) ? "" : " in another phase";
      measures.add(new Measure(basis, title + unit + where, component, index, 1));
    }
  }

  /**
   * Files name one liquid in several ways, so only a gas, a solid or a second liquid is another
   * phase.
   */
  private boolean isOfMeasuredPhase(Condition proportion) {
    String own = proportion.node().text("eVarPhase") + proportion.node().text("eConstraintPhase");
    return own.equals(phase()) || !own.matches("Gas|Crystal.*|Liquid mixture \\d");
  }

  @Override
  public String title() {
    return properties.stream().map(Property::title).collect(Collectors.joining(" and "))
        + " of "
        + new Composition(compounds, List.of()).names()
        + ", "
        + points.size()
        + (points.size() == 1 ? " point" : " points");
  }

  /** The phase of the first property that is read. */
  public String phase() {
    return properties.stream()
        .filter(Property::isMeasured)
        .map(Property::phase)
        .findFirst()
        .orElse("");
  }

  /** The paper. */
  public Optional<Citation> citation() {
    return citation;
  }

  @Override
  public List<Field> held(List<Field> fields, Options options) {
    return fields.stream().filter(field -> field.isState() || reports(field)).toList();
  }

  /** Whether one of its properties is this field. */
  boolean reports(Field field) {
    return properties.stream().anyMatch(it -> it.field().equals(Optional.of(field)));
  }

  @Override
  public List<CompoundId> compounds() {
    return compounds;
  }

  @Override
  public List<Composition> compositions() {
    return points.stream().map(this::compositionAt).distinct().toList();
  }

  @Override
  public List<String> headings(Options options) {
    return Stream.concat(
            conditions.stream().map(Condition::label), properties.stream().map(Property::label))
        .toList();
  }

  @Override
  public DataTable read(List<Field> fields, Options options) {
    if (compounds.size() > 1 && proportions.isEmpty()) {
      throw Message.COMPOSITION_UNDEFINED.error(
          Message.in(name), new Composition(compounds, List.of()).names());
    }
    return new DataSetReader(this, fields, options).read();
  }

  Composition compositionAt(Node point) {
    List<String> cells = proportions.stream().map(it -> it.at(point)).toList();
    return compositions.computeIfAbsent(
        cells,
        any ->
            new Composition(
                compounds,
                IntStream.range(0, cells.size())
                    .filter(i -> !cells.get(i).isEmpty())
                    .mapToObj(i -> Amount.of(measures.get(i), cells.get(i)))
                    .toList()));
  }

  /** What each variable, constraint and property is taken for, a line each. */
  List<String> layout() {
    List<String> layout = new ArrayList<>();
    int proportion = 0;
    for (Condition condition : conditions) {
      String meaning =
          condition.isComposition()
              ? measures.get(proportion++).title()
              : condition.field().map(Field::name).orElse("not read");
      String role = condition.number().isEmpty() ? "constraint " : "variable ";
      layout.add(role + Typography.quote(condition.label()) + ": " + meaning);
    }
    for (Property property : properties) {
      String meaning = property.field().map(Field::name).orElse("not read");
      layout.add("property " + Typography.quote(property.label()) + ": " + meaning);
    }
    return layout;
  }
}
