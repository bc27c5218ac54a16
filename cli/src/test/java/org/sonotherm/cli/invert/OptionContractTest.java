package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonotherm.io.ReadOptions;

/**
 * On every kind of job, every option has its documented effect, or is refused, or is said to have
 * none. And methods.txt claims only what was done.
 */
class OptionContractTest {
  private static final String U_W = "u(w)/(m/s)";
  private static final String U_V_PHI = "u(V_phi)/(cm3/mol)";
  private static final String U_RHO = "u(rho)/(kg/m3)";
  private static final Map<JobKind, Run> PLAIN = new EnumMap<>(JobKind.class);

  @TempDir static Path root;

  /** A run with an option, beside the plain one. */
  private record Pair(JobKind kind, Run with, Run plain, Path folder) {
    double value(String column) {
      return Run.number(with.rows().get(0), column);
    }

    double ratio(String column) {
      return value(column) / Run.number(plain.rows().get(0), column);
    }

    void says(String... words) {
      assertThat(with.verbose().err()).contains(words);
    }

    void differs() {
      assertThat(with.out()).isNotEqualTo(plain.out());
    }
  }

  /**
   * What an option must do.
   *
   * @param options it and its value, then any others that it needs, separated by semicolons
   * @param outcomes for each kind of job in turn: E for its effect, R for a refusal, and T for
   *     being told that it has none
   */
  private record Contract(String options, String outcomes, Consumer<Pair> effect) {
    String name() {
      return options.split("[ ;]")[0];
    }

    @Override
    public String toString() {
      return options;
    }
  }

  private static final Consumer<Pair> NONE =
      pair -> assertThat(pair.with).as("no effect is documented").isNull();

  private static final List<Contract> CONTRACTS =
      List.of(
          new Contract(
              "method march",
              "EETTETE",
              it -> assertThat(it.with.err()).containsIgnoringCase("march")),
          new Contract(
              "method fit",
              "EETTETE",
              it -> assertThat(it.with.err()).containsIgnoringWhitespaces("Helmholtz surface")),
          new Contract("route isotherms", "ETTTTTT", it -> it.says("along isotherms")),
          new Contract("route inclined", "RTTTTTT", NONE),
          new Contract("scheme published", "ETTTTTT", Pair::differs),
          new Contract(
              "rational-pressures 5,30; scheme published", "ETTTTTT", it -> it.says("rational")),
          new Contract("rational-pressures 5,30", "TTTTTTT", NONE),
          new Contract(
              "integrator verner",
              "ETTTTTT",
              it -> assertThat(it.ratio(Run.RHO)).isCloseTo(1, within(1e-7))),
          new Contract(
              "exact", "EERRRRR", it -> assertThat(it.with.err()).doesNotContain("Residuals")),
          new Contract(
              "keep-outliers; sound misprint.csv", "EEEEEEE", it -> it.says("is kept as asked")),
          new Contract("keep-outliers; exact", "TTRRRRR", NONE),
          new Contract("leave-out w.csv:6", "EEEEEEE", it -> it.says("Left out by hand, 1 of w")),
          new Contract(
              "u-w 0.3%",
              "EEEEEEE",
              it -> assertThat(it.value(U_W) / it.value("w/(m/s)")).isBetween(2.5e-3, 5e-3)),
          new Contract(
              "u-rho 0.5", "EEEEEEE", it -> assertThat(it.value(U_RHO)).isBetween(0.45, 0.6)),
          new Contract(
              "u-cp 3%",
              "EEEEEEE",
              it ->
                  assertThat(it.value("u(cp)/(J/(kg K))") / it.value(Run.CP))
                      .isBetween(0.027, 0.035)),
          // In these liquids ρ falls by 0.9 kg/m³ per K, and w rises by 3.5 to 7 m/s per MPa.
          new Contract("u-T 0.5", "EEEEEEE", it -> assertThat(it.value(U_RHO)).isBetween(0.3, 0.6)),
          new Contract("u-p 1", "EEEEEEE", it -> assertThat(it.value(U_W)).isBetween(3.0, 9.0)),
          new Contract(
              "u-x 0.002",
              "RRREEEE",
              it ->
                  assertThat(it.ratio(it.kind.binary ? "u(V_E)/(cm3/mol)" : U_V_PHI))
                      .isGreaterThan(it.kind.binary ? 5 : 1.05)),
          new Contract("drift 5", "EEEEEEE", it -> assertThat(it.ratio(U_W)).isGreaterThan(1.05)),
          new Contract("monte-carlo 40", "EEEEEEE", Pair::differs),
          new Contract("seed 7; monte-carlo 40", "EEEEEEE", it -> it.says("with seed 7")),
          new Contract("seed 7", "TTTTTTT", NONE),
          new Contract("datum 330,0.1", "EEEEEEE", it -> it.says("zero at 330 K")),
          new Contract("molar; fluid toluene", "EEERRRR", OptionContractTest::isMolar),
          new Contract("molar-mass 92.13842; molar", "EEETTRR", OptionContractTest::isMolar),
          new Contract(
              "molar-masses 92.13842,100.202; molar", "RRREERR", OptionContractTest::isMolar),
          new Contract("solute heptane", "RRRRREE", it -> it.says("heptane: Solutions")),
          new Contract(
              "solute C7H16; solute-molar-mass -",
              "RRRRREE",
              it -> assertThat(it.ratio("V_phi/(cm3/mol)")).isCloseTo(1, within(1e-5))),
          // A gram more in each mole is its volume more, at about 0.82 g/cm³.
          new Contract(
              "solute-molar-mass 101.202",
              "RRRRREE",
              it ->
                  assertThat(it.value("V_phi/(cm3/mol)") * (1 - 1 / it.ratio("V_phi/(cm3/mol)")))
                      .isCloseTo(1000 / it.value(Run.RHO), within(0.02))),
          new Contract(
              "solvent toluene; molar",
              "RRRRREE",
              it -> hasMolarMass(it, 0.9 * 0.0921384 + 0.1 * 0.100202)),
          new Contract(
              "electrolyte; molalities 0",
              "RRRRREE",
              it -> assertThat(it.ratio(U_V_PHI)).isGreaterThan(2)),
          new Contract(
              "molalities 0.5,1",
              "RRRRREE",
              it -> assertThat(it.value("m/(mol/kg)")).isEqualTo(0.5)),
          new Contract(
              "components toluene heptane", "RRREERR", it -> it.says("toluene (1) + heptane (2)")),
          // It picks among the liquids of a table, and these tables of one liquid leave no choice.
          new Contract(
              "composition 0.5",
              "EEETTTT",
              it -> assertThat(it.with.out()).isEqualTo(it.plain.out())),
          new Contract(
              "compositions 0.2,0.4", "RRREERR", it -> assertThat(it.value("x1")).isEqualTo(0.2)),
          new Contract(
              "temperatures 305", "EEEEEEE", it -> assertThat(it.value("T/K")).isEqualTo(305)),
          new Contract(
              "pressures 0.102", "EEEEEEE", it -> assertThat(it.value("p/MPa")).isEqualTo(0.102)),
          new Contract(
              "at at.csv; temperatures -; pressures -; compositions -; molalities -",
              "EEEEEEE",
              it -> assertThat(it.with.rows()).hasSize(2)),
          new Contract("fluid water", "EEERRRR", it -> it.says("differ from those of water")),
          new Contract(
              "start-from toluene; start rho.csv", "EEERRRR", it -> it.says("come from toluene")),
          new Contract(
              "start-pressure 0.1; start-from toluene; start -",
              "EEERRRR",
              it -> it.says("at 0.1 MPa")),
          new Contract("start-pressure 0.1", "RRRRRRR", NONE),
          new Contract(
              "reference toluene",
              "EEERRRR",
              it -> assertThat(it.with.err()).contains("Deviations from")),
          new Contract(
              "compare rho.csv; temperatures -; pressures -",
              "EEEEEEE",
              it -> assertThat(it.with.err()).contains("Deviations from")),
          new Contract("compound toluene; molar", "EEERRRR", it -> hasMolarMass(it, 0.0921384)),
          new Contract(
              "verbose",
              "EEEEEEE",
              it -> assertThat(it.with.err()).contains("Residuals", "h and s are zero")),
          new Contract("no-built-in-cp", "TTTTTTT", NONE),
          new Contract(
              "temperatures 305; pressures -",
              "RREERER",
              it -> assertThat(it.value("p/MPa")).isCloseTo(0.1, within(0.002))),
          new Contract("literature folder; start rho.csv", "RRRRRTT", NONE),
          new Contract(
              "title Mine; out folder",
              "EEEEEEE",
              it ->
                  assertThat(it.folder.resolve("folder/report.html"))
                      .content()
                      .contains("<title>Mine")));

  private static void isMolar(Pair pair) {
    hasMolarMass(pair, pair.kind.binary ? 0.09617021 : 0.09213842);
  }

  private static void hasMolarMass(Pair pair, double kilogramsPerMole) {
    assertThat(pair.value("cp_m/(J/(mol K))") / pair.value(Run.CP))
        .isCloseTo(kilogramsPerMole, within(1e-8));
  }

  static Stream<Arguments> pairs() {
    return Stream.of(JobKind.values())
        .flatMap(kind -> CONTRACTS.stream().map(contract -> Arguments.of(kind, contract)));
  }

  private static Path measured(JobKind kind) throws IOException {
    Path folder = Files.createTempDirectory(root, kind.name());
    Files.createDirectory(folder.resolve("folder"));
    kind.measure(folder);
    List<JobKind.Row> rows = new ArrayList<>(kind.rows("w"));
    kind.write(folder.resolve("at.csv"), "w", rows.subList(0, 2));
    rows.set(rows.size() / 2, rows.get(rows.size() / 2).times(1.004));
    kind.write(folder.resolve("misprint.csv"), "w", rows);
    return folder;
  }

  private static Map<String, String> parsed(String options) {
    Map<String, String> parsed = new LinkedHashMap<>();
    for (String option : options.split("; ")) {
      String[] words = (option + " ").split(" ", 2);
      parsed.put(words[0], words[1].strip());
    }
    return parsed;
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void anOptionIsNeverIgnoredInSilence(JobKind kind, Contract contract) throws IOException {
    Path folder = measured(kind);
    Run run = kind.run(folder, parsed(contract.options));
    char outcome = contract.outcomes.charAt(List.of(JobKind.values()).indexOf(kind));
    if (outcome == 'R') {
      run.isRefused(contract.name().equals("literature") ? "not a folder with ThermoML" : "--");
    } else if (outcome == 'T') {
      assertThat(run.succeeds().err()).containsPattern("--" + contract.name() + " has no effect");
    } else {
      assertThat(run.succeeds().err()).doesNotContain("has no effect");
      contract.effect.accept(
          new Pair(
              kind, run, PLAIN.computeIfAbsent(kind, first -> kind.run(folder, Map.of())), folder));
    }
  }

  /**
   * The others say how a table is read, which the readers' own tests hold for every kind of liquid.
   */
  @Test
  void everyOptionHasAContract() {
    List<String> options =
        Stream.of(InvertCommand.create(), InvertCommand.mixture(), InvertCommand.solution())
            .flatMap(command -> command.options().stream())
            .map(option -> option.longestName().substring(2))
            .filter(name -> !ReadOptions.KEYS.contains(name))
            .toList();
    Set<String> covered = new HashSet<>(Set.of("sound", "start", "out"));
    CONTRACTS.forEach(contract -> covered.add(contract.name()));
    assertThat(covered).containsAll(options);
  }

  @ParameterizedTest
  @EnumSource
  void theMethodsClaimOnlyWhatWasDone(JobKind kind) throws IOException {
    Path folder = measured(kind);
    kind.run(folder, parsed("monte-carlo 20; u-p 0.01; out folder")).succeeds();
    String methods = Run.text(folder.resolve("folder/methods.txt"));
    boolean marched = kind.underPressure && kind != JobKind.FIT;
    assertThat(methods).contains("20 Monte Carlo trials").doesNotContain("propagated linearly");
    assertThat(methods.contains("integrated")).isEqualTo(marched);
    assertThat(methods.contains("Neimarlija")).isEqualTo(marched);
    assertThat(methods.contains("Helmholtz")).isEqualTo(kind == JobKind.FIT);
    assertThat(methods.contains("Benson")).isEqualTo(kind.binary);
    assertThat(methods).contains("0.01 MPa in pressure").doesNotContain("outlier");
  }
}
