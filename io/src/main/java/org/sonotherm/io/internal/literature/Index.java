package org.sonotherm.io.internal.literature;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.RowFilter;
import org.sonotherm.io.internal.data.Source;
import org.sonotherm.io.internal.reading.Readings;
import org.sonotherm.io.internal.text.FileBytes;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.internal.thermoml.DataSetPart;
import org.sonotherm.io.internal.thermoml.Excerpt;
import org.sonotherm.io.model.Citation;
import org.sonotherm.io.model.LiteratureSet;
import org.sonotherm.io.model.Reading;
import org.sonotherm.io.model.Role;

/** The excerpts of all files in a folder, brought up to date and searched by compound. */
public final class Index {
  private record Found(
      Path file,
      int number,
      String title,
      String phase,
      Optional<Citation> citation,
      Optional<Reading> reading,
      Optional<Finding> refusal)
      implements LiteratureSet {
    @Override
    public String name() {
      return file.getFileName() + "#" + number;
    }

    /** A key that is equal for two copies of a set, such as those in a paper's XML and JSON. */
    List<Object> content() {
      List<Object> content =
          new ArrayList<>(
              List.of(citation.map(it -> it.doi().orElse(it.text())).orElse(""), title));
      for (DataSet set : reading.map(Reading::dataSets).orElse(List.of())) {
        for (Measurement point : set.points()) {
          content.add(List.of(point.temperature(), point.pressure().orElse(0), point.value()));
        }
      }
      content.add(reading.isPresent() ? 0 : number);
      return content;
    }
  }

  private final Path folder;
  private final IndexFile saved;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Paper> papers;

  /** Reads the files that the saved index does not hold as they are, and saves it again. */
  public Index(Path folder, Path cacheFolder, BiConsumer<Integer, Integer> progress) {
    this.folder = folder;
    Origin place = Message.in(folder.toString());
    Listing listing = new Listing(folder);
    if (listing.files.isEmpty()) {
      throw Message.NO_LITERATURE.error(place);
    }
    try {
      saved = new IndexFile(folder, cacheFolder);
    } catch (IOException e) {
      throw Message.FILE_UNREADABLE.causedBy(e, place, FileBytes.reason(e));
    }
    Map<String, Paper> known = saved.load();
    List<Paper> current = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, Paper.Stamp> file : listing.files.entrySet()) {
      Paper paper = known.get(file.getKey());
      if (paper != null && paper.stamp().equals(file.getValue())) {
        current.add(paper);
      } else {
        changed.add(file.getKey());
      }
    }
    int unchanged = current.size();
    Collections.sort(changed);
    findings.addAll(listing.findings);
    for (int i = 0; i < changed.size(); i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The scan of the literature was interrupted");
      }
      String path = changed.get(i);
      try {
        current.add(Paper.read(folder, path, Objects.requireNonNull(listing.files.get(path))));
      } catch (BadDataException unreadable) {
        // It is not remembered: a file's permissions may change while its stamp does not.
        findings.add(Message.LITERATURE_FILE_SKIPPED.with(Message.of(unreadable).statement()));
      }
      progress.accept(i + 1, changed.size());
    }
    if (current.size() != unchanged || known.size() != unchanged) {
      try {
        current = saved.save(current, paper -> excerpts(paper, any -> true));
      } catch (IOException e) {
        findings.add(
            Message.INDEX_NOT_SAVED.with(Message.in(saved.path.toString()), FileBytes.reason(e)));
      }
    }
    papers = current;
    for (Paper paper : inOrder(it -> !it.damage().isEmpty())) {
      findings.add(
          Message.LITERATURE_FILE_SKIPPED.with(folder.resolve(paper.path()) + paper.damage()));
    }
  }

  private List<Paper> inOrder(Predicate<Paper> test) {
    return papers.stream().filter(test).sorted(Comparator.comparing(Paper::path)).toList();
  }

  /** A paper's excerpts on some compounds: from the saved index, or if that fails from the file. */
  private List<Excerpt> excerpts(Paper paper, Predicate<CompoundId> wanted) {
    List<Paper.Entry> entries =
        paper.entries().stream().filter(it -> wanted.test(it.compound())).toList();
    List<Excerpt> excerpts = entries.stream().flatMap(it -> saved.excerpt(it).stream()).toList();
    return excerpts.size() == entries.size()
        ? excerpts
        : excerpts(
            Paper.read(folder, paper.path(), paper.stamp()),
            compound -> entries.stream().anyMatch(it -> it.compound().equals(compound)));
  }

  /** The files that were skipped, and a failure to save. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** The one compound with this name, CAS number or InChIKey. */
  public CompoundId compound(String identifier) {
    String text = identifier.strip();
    String key = CasNumbers.isOne(text) ? CasNumbers.inchiKey(text).orElse(text) : text;
    Predicate<CompoundId> called = CompoundId.calledBy(text).or(CompoundId.calledBy(key));
    List<CompoundId> matches =
        compounds().stream()
            .filter(called)
            .sorted(
                Comparator.comparing((CompoundId it) -> it.inchiKey().orElse("~"))
                    .thenComparing(it -> it.names().toString()))
            .toList();
    List<CompoundId> distinct = new ArrayList<>();
    for (CompoundId match : matches) {
      if (distinct.stream().allMatch(it -> it.relationTo(match) == CompoundId.Relation.DIFFERENT)) {
        distinct.add(match);
      }
    }
    Origin place = Message.in(folder.toString());
    if (distinct.isEmpty()) {
      throw Message.COMPOUND_NOT_FOUND.error(
          place,
          Typography.quote(text),
          CasNumbers.isOne(key)
              ? "NIST's files carry no CAS numbers, and this one is not among those that Sonotherm knows. Give the compound's name or InChIKey."
              : "Try another of its names, or its InChIKey.");
    }
    if (distinct.size() > 1) {
      throw Message.COMPOUND_AMBIGUOUS.error(
          place,
          Typography.quote(text),
          RowFilter.listed(
              distinct.stream().map(it -> it + " " + it.inchiKey().orElse("")).toList()));
    }
    return distinct.get(0);
  }

  /** The data sets on a compound, each once. */
  public List<LiteratureSet> sets(CompoundId compound) {
    Set<CompoundId> same = Collections.newSetFromMap(new IdentityHashMap<>());
    compounds().stream()
        .filter(it -> it.relationTo(compound) == CompoundId.Relation.SAME)
        .forEach(same::add);
    Set<ByteBuffer> excerpts = new HashSet<>();
    Set<List<Object>> contents = new HashSet<>();
    List<LiteratureSet> sets = new ArrayList<>();
    Predicate<Paper.Entry> wanted = entry -> same.contains(entry.compound());
    for (Paper paper : inOrder(it -> it.entries().stream().anyMatch(wanted))) {
      for (Excerpt excerpt : excerpts(paper, same::contains)) {
        if (excerpts.add(ByteBuffer.wrap(excerpt.packed()))) {
          Path file = folder.resolve(paper.path());
          for (Map.Entry<Integer, DataSetPart> part :
              excerpt.dataSets(file.toString()).entrySet()) {
            Found set = found(file, part.getKey(), part.getValue());
            if (contents.add(set.content())) {
              sets.add(set);
            }
          }
        }
      }
    }
    return sets;
  }

  /** The files that have data on the mixtures of two compounds, in the order of their names. */
  public List<Path> files(CompoundId first, CompoundId second) {
    Predicate<List<CompoundId>> isPair =
        pair ->
            Stream.of(first, second)
                .allMatch(
                    one ->
                        pair.stream()
                            .anyMatch(it -> it.relationTo(one) == CompoundId.Relation.SAME));
    return inOrder(paper -> paper.binaries().stream().anyMatch(isPair)).stream()
        .map(paper -> folder.resolve(paper.path()))
        .toList();
  }

  /** The compounds of all papers, by identity: the papers of a saved index share these objects. */
  private Set<CompoundId> compounds() {
    Set<CompoundId> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Paper paper : papers) {
      for (Paper.Entry entry : paper.entries()) {
        seen.add(entry.compound());
      }
    }
    return seen;
  }

  private static Found found(Path file, int number, DataSetPart part) {
    Source source =
        new Source(
            file.toString(), () -> FileBytes.read(file), Optional.of(String.valueOf(number)));
    Optional<Reading> reading = Optional.empty();
    Optional<Finding> refusal = Optional.empty();
    try {
      reading = Optional.of(Readings.of(source, number, part, Role.COMPARE, Options.NONE));
    } catch (BadDataException e) {
      refusal = Optional.of(Message.of(e));
    }
    return new Found(file, number, part.title(), part.phase(), part.citation(), reading, refusal);
  }
}
