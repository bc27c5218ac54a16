package org.sonotherm.study.internal.input;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sonotherm.eos.Fluid;
import org.sonotherm.io.model.Reading;

/** The sources of the data, and short names for their sets. */
public final class Credits {
  private final Set<String> citations = new LinkedHashSet<>();
  private final Map<String, String> labels = new HashMap<>();

  void cite(String work) {
    citations.add(work);
  }

  Fluid cite(Fluid fluid) {
    cite(
        fluid.id()
            + ": "
            + fluid.citation()
            + (fluid.doi().isEmpty() ? "" : " doi:" + fluid.doi()));
    return fluid;
  }

  void label(String dataSetName, String label) {
    labels.put(dataSetName, label);
  }

  void label(Reading reading) {
    reading.dataSets().forEach(set -> labels.put(set.name(), reading.label(set)));
  }

  /** The works that the data and the equations come from. */
  public List<String> citations() {
    return List.copyOf(citations);
  }

  /** A short name for a data set. */
  public String label(String dataSetName) {
    return labels.getOrDefault(dataSetName, dataSetName);
  }
}
