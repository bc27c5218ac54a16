package org.sonotherm.study.internal.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.io.model.Field;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.settings.Method;
import org.sonotherm.study.internal.input.Equations;
import org.sonotherm.study.internal.input.InputData;
import org.sonotherm.study.internal.input.Reference;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.outcome.LiteratureSet;
import org.sonotherm.study.outcome.Provenance;
import org.sonotherm.study.outcome.Version;

/** What went into a study, as the plan and the data have it. */
record InputRecord(Plan plan, InputData data, Method method, List<LiteratureSet> literature)
    implements Provenance {
  private static final String PAPER =
      "M. Bijedić and N. Neimarlija, Thermodynamic Properties of Liquids from Speed of Sound"
          + " Measurements, Int. J. Thermodynamics (2012) doi:10.5541/ijot.290";

  private static final String IDEAL_MIXTURE =
      "G. C. Benson and O. Kiyohara, Evaluation of excess isentropic compressibilities and isochoric heat capacities, J. Chem. Thermodyn. 11 (1979) 1061";

  @Override
  public String title() {
    return plan.title(liquidName());
  }

  @Override
  public Map<String, String> settings() {
    return plan.asText();
  }

  @Override
  public List<Path> files() {
    return plan.paths();
  }

  @Override
  public Map<String, String> checksums() {
    Map<String, String> sums = new LinkedHashMap<>();
    plan.files().forEach(file -> sums.computeIfAbsent(file.name(), name -> file.sha256()));
    return sums;
  }

  @Override
  public List<String> citations() {
    return data.credits().citations();
  }

  @Override
  public List<String> worksToCite() {
    Set<String> works = new LinkedHashSet<>(List.of("Sonotherm " + Version.number() + "."));
    if (method == Method.MARCH) {
      works.add(PAPER);
    }
    if (plan.compositions().isPresent() && !plan.isSolution()) {
      works.add(IDEAL_MIXTURE);
    }
    works.addAll(citations());
    literature.stream()
        .filter(set -> set.use() == LiteratureSet.Use.START && !set.citation().isEmpty())
        .forEach(set -> works.add(set.citation()));
    return List.copyOf(works);
  }

  @Override
  public List<DataSet> sound() {
    return data.sound();
  }

  @Override
  public List<DataSet> start() {
    return data.start();
  }

  @Override
  public boolean exact() {
    return plan.solving().exact();
  }

  @Override
  public OptionalDouble vapourPressure(double temperature) {
    return data.subject()
        .fluid()
        .or(() -> data.subject().reference().flatMap(Reference::fluid))
        .map(fluid -> Equations.vapourPressure(fluid, temperature))
        .orElse(OptionalDouble.empty());
  }

  @Override
  public String label(String dataSetName) {
    return data.credits().label(dataSetName);
  }

  @Override
  public Optional<String> liquidName() {
    return data.subject().name();
  }

  @Override
  public OptionalDouble x1(Measurement point) {
    return data.concentration(point).filter(any -> !plan.isSolution()).stream()
        .mapToDouble(Concentration::amount)
        .findAny();
  }

  @Override
  public Optional<Concentration> concentration(Measurement point) {
    return data.concentration(point);
  }

  @Override
  public Optional<Field> cosolvent() {
    return data.subject().solute().flatMap(it -> it.solutions().cosolvent());
  }
}
