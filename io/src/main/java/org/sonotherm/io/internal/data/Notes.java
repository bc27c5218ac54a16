package org.sonotherm.io.internal.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;

/** Collects the findings on one table. The lines that share one are named together. */
public final class Notes {
  private record Key(Finding.Kind kind, List<Object> values) {}

  private final String file;
  private final IntFunction<Origin> origins;
  private final Map<Key, BitSet> lines = new LinkedHashMap<>();

  /** No findings yet on this file, whose lines have these origins. */
  public Notes(String file, IntFunction<Origin> origins) {
    this.file = file;
    this.origins = origins;
  }

  /** A finding on the whole table, with the values that follow its rows. */
  public void add(Finding.Kind kind, Object... values) {
    lines.computeIfAbsent(new Key(kind, List.of(values)), any -> new BitSet());
  }

  /** A finding on a line. */
  public void add(int line, Finding.Kind kind, Object... values) {
    lines.computeIfAbsent(new Key(kind, List.of(values)), any -> new BitSet()).set(line);
  }

  /** The findings, in the order of their first appearance. */
  public List<Finding> list() {
    List<Finding> list = new ArrayList<>();
    lines.forEach(
        (key, set) -> {
          Object rows = set.isEmpty() ? Message.in(file) : set.stream().mapToObj(origins).toList();
          list.add(
              key.kind().with(Stream.concat(Stream.of(rows), key.values().stream()).toArray()));
        });
    return list;
  }
}
