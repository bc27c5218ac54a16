package org.sonotherm.io.internal.thermoml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.model.Citation;

/**
 * What a ThermoML file has on one pure compound: the citation, and the sets of sound speeds,
 * densities and heat capacities. It is packed, so that an index can hold those of a whole archive,
 * and is read by the same code as the file itself.
 *
 * @param packed the bytes to store, which are not copied
 */
@SuppressWarnings("ArrayRecordComponent") // Excerpts are never compared.
public record Excerpt(CompoundId compound, byte[] packed) {
  private static final String NUMBER = "position";

  /**
   * What a file has.
   *
   * @param excerpts one for each compound that has such sets
   * @param binaries the pairs of compounds on whose mixtures it has them, or excess volumes
   */
  public record Contents(List<Excerpt> excerpts, List<List<CompoundId>> binaries) {}

  /**
   * The contents of a file.
   *
   * @throws BadDataException if the file is damaged, or is not ThermoML
   */
  public static Contents of(TextFile file) {
    Node report = ThermoMl.report(file, Excerpt::mayBeWanted);
    if (!report.child("Compound").exists() && !report.child("Citation").exists()) {
      throw ThermoMl.notThermoMl(file);
    }
    Compounds compounds = new Compounds(report, "");
    Map<Integer, List<Node>> kept = new TreeMap<>();
    Set<List<CompoundId>> binaries = new LinkedHashSet<>();
    int number = 0;
    for (Node set : report.all("PureOrMixtureData")) {
      number++;
      if (set.all("Component").size() == 2 && isOfUse(set)) {
        binaries.add(set.all("Component").stream().map(compounds::of).toList());
      }
      int position = compounds.position(set.child("Component"));
      if (position >= 0 && set.child("Property").exists() && mayBeWanted(set.children())) {
        List<Node> heading = List.of(report.child("Citation"), compounds.node(position));
        Node place = new Node(NUMBER, String.valueOf(number), List.of());
        kept.computeIfAbsent(position, any -> new ArrayList<>(heading))
            .add(new Node(NUMBER, "", List.of(place, set)));
      }
    }
    List<Excerpt> excerpts =
        kept.entrySet().stream()
            .map(
                it ->
                    new Excerpt(
                        compounds.of(compounds.node(it.getKey())),
                        PackedTree.pack(new Node("DataReport", "", it.getValue()))))
            .toList();
    return new Contents(excerpts, List.copyOf(binaries));
  }

  /** Whether a data set with these first elements may be on one compound, and of use. */
  private static boolean mayBeWanted(List<Node> elements) {
    Node set = new Node("", "", elements);
    return set.all("Component").size() <= 1 && (set.all("Property").isEmpty() || isOfUse(set));
  }

  private static boolean isOfUse(Node set) {
    boolean twoPhases = set.all("PhaseID").size() > 1;
    return set.all("Property").stream().anyMatch(it -> Property.of(it, twoPhases).isMeasured());
  }

  /** Its data sets, by their numbers in the file of this name. */
  public SortedMap<Integer, DataSetPart> dataSets(String file) {
    Node report = PackedTree.unpack(packed);
    Compounds compounds = new Compounds(report, "");
    Optional<Citation> citation = ThermoMl.citation(report);
    SortedMap<Integer, DataSetPart> sets = new TreeMap<>();
    for (Node numbered : report.all(NUMBER)) {
      String number = numbered.child(NUMBER).text();
      Node set = numbered.child("PureOrMixtureData");
      sets.put(
          Integer.valueOf(number),
          new DataSetPart(file + "#" + number, set, compounds, citation, List.of()));
    }
    return sets;
  }
}
