package org.sonotherm.report.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonotherm.data.BadDataException;
import org.sonotherm.report.Report;
import org.sonotherm.study.Request;

/** One run replaces another whole or not at all, whatever happens among the renames. */
class ReplacementTest {
  private static final String SUMMARY = EarlierRun.SUMMARY;

  /** Two real runs, with one character for each byte. The fit has files that the march has not. */
  private static Map<String, String> fit;

  private static Map<String, String> march;

  @TempDir Path root;

  @BeforeAll
  static void solve() {
    Path example = Path.of(System.getProperty("sonotherm.root"), "cases/laboratory");
    Request request =
        Request.create().sound(example.resolve("sound.csv")).start(example.resolve("start.csv"));
    fit = filesOf(request.with("method", "fit").with("reference", "toluene"));
    march = filesOf(request.with("method", "march"));
    assertThat(fit).containsKeys("surface.json", "figures/deviation-cp.svg");
    assertThat(march).doesNotContainKeys("surface.json", "figures/deviation-cp.svg");
  }

  private static Map<String, String> filesOf(Request request) {
    Map<String, String> files = new LinkedHashMap<>();
    Report.of(request.run())
        .files()
        .forEach((name, bytes) -> files.put(name, new String(bytes, ISO_8859_1)));
    return files;
  }

  /** A small run, for where many are needed. */
  private static Map<String, String> madeUp(String id) {
    Map<String, String> files = new TreeMap<>();
    Stream.of("a.csv", "b.csv", "figures/a.svg", "figures/" + id + ".svg")
        .forEach(name -> files.put(name, id));
    String sum = OutputFolder.checksum(id.getBytes(ISO_8859_1));
    String listed =
        files.keySet().stream()
            .map(name -> "\"" + name + "\":\"" + sum + "\"")
            .collect(Collectors.joining(","));
    files.put(SUMMARY, "{\"format\":\"sonotherm-summary\",\"files_crc32\":{" + listed + "}}");
    return files;
  }

  private static void write(Path folder, Map<String, String> run, Renames.Mover mover) {
    Map<String, Content> files = new LinkedHashMap<>();
    run.forEach((name, text) -> files.put(name, out -> out.write(text.getBytes(ISO_8859_1))));
    Content summary = files.remove(SUMMARY);
    new OutputFolder(folder, List.of(), mover).writeRun(files, sums -> summary);
  }

  private static void write(Path folder, Map<String, String> run) {
    write(folder, run, Renames.ATOMIC);
  }

  /** All files, the hidden ones too. */
  private static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file).toString().replace('\\', '/'),
            Files.readString(file, ISO_8859_1));
      }
    }
    return files;
  }

  private static void put(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path place = folder.resolve(file.getKey());
      Files.createDirectories(place.getParent());
      Files.writeString(place, file.getValue(), ISO_8859_1);
    }
  }

  /** Fails the renames with these numbers, which count from 0. */
  private static Renames.Mover failing(IntPredicate which) {
    AtomicInteger count = new AtomicInteger();
    return (from, to) -> {
      if (which.test(count.getAndIncrement())) {
        throw new FileSystemException(from.toString(), to.toString(), "It is in use.\r\n");
      }
      Renames.ATOMIC.move(from, to);
    };
  }

  /** The visible file of each rename by which the march replaces the fit. */
  private List<Path> renamed(Path folder) {
    List<Path> visible = new ArrayList<>();
    write(folder, fit);
    write(
        folder,
        march,
        (from, to) -> {
          visible.add(from.getFileName().toString().startsWith(".") ? to : from);
          Renames.ATOMIC.move(from, to);
        });
    return visible;
  }

  @Test
  void eachRenameMayFail() throws IOException {
    List<Path> renamed = renamed(root);
    assertThat(renamed).hasSize(fit.size() + march.size());
    System.out.println("Renames that fail in turn: " + renamed.size());
    for (int i = 0; i < renamed.size(); i++) {
      int number = i;
      write(root, fit);
      assertThatThrownBy(() -> write(root, march, failing(n -> n == number)))
          .isInstanceOf(BadDataException.class)
          .hasMessageStartingWith("Cannot replace " + renamed.get(i) + ": It is in use. If")
          .hasMessageContaining("close it and run again");
      assertThat(read(root)).isEqualTo(fit);
      write(root, march);
      assertThat(read(root)).isEqualTo(march);
    }
  }

  @Test
  void aFirstRunThatFailsLeavesNoFolder() {
    Path folder = root.resolve("new");
    for (int i = 0; i < march.size(); i++) {
      int number = i;
      assertThatThrownBy(() -> write(folder, march, failing(n -> n == number)))
          .isInstanceOf(BadDataException.class);
      assertThat(folder).doesNotExist();
    }
  }

  @Test
  void aFileOnItsOwnMayFailToo() throws IOException {
    Map<String, String> before = Map.of("deviations.csv", EarlierRun.CASE_TABLE_HEADER + "\n");
    put(root, before);
    OutputFolder output = new OutputFolder(root, List.of(), failing(n -> true));
    assertThatThrownBy(() -> output.write("deviations.csv", out -> out.write('x')))
        .hasMessageContaining("Cannot replace " + root.resolve("deviations.csv"));
    assertThat(read(root)).isEqualTo(before);
  }

  @Test
  void ifTheUndoingFailsTooTheNextRunRepairsTheFolder() throws IOException {
    for (int i = 1; i < fit.size() + march.size(); i++) {
      int number = i;
      write(root, fit);
      assertThatThrownBy(() -> write(root, march, failing(n -> n >= number)))
          .hasMessageContaining("incomplete");
      isRepaired(root, fit, march);
    }
  }

  /** A kill leaves the folder just as it is at that moment, so a copy stands for it. */
  @Test
  void aKillBeforeOrAfterEachRenameIsRepaired() throws IOException {
    List<Map<String, String>> moments = new ArrayList<>();
    Path live = root.resolve("live");
    write(live, fit);
    write(
        live,
        march,
        (from, to) -> {
          if (moments.isEmpty()) {
            moments.add(read(live));
          }
          Renames.ATOMIC.move(from, to);
          moments.add(read(live));
        });
    for (int i = 0; i < moments.size(); i++) {
      Path folder = root.resolve("killed" + i);
      put(folder, moments.get(i));
      isRepaired(folder, fit, march);
    }
  }

  /** The folder is not mixed, is whole after the next run's check, and takes that run. */
  private static void isRepaired(Path folder, Map<String, String> one, Map<String, String> other)
      throws IOException {
    Map<String, String> visible = read(folder);
    visible.keySet().removeIf(name -> name.startsWith(".") || name.contains("/."));
    assertThat(Stream.of(one, other)).anyMatch(it -> it.entrySet().containsAll(visible.entrySet()));
    new OutputFolder(folder, List.of()).check(other.keySet());
    assertThat(read(folder)).isIn(one, other);
    write(folder, other);
    assertThat(read(folder)).isEqualTo(other);
  }

  /** Writes a run 30 times, and dies at the rename with the given number. */
  static final class Writer {
    public static void main(String[] args) {
      AtomicInteger left = new AtomicInteger(Integer.parseInt(args[2]));
      for (int i = 0; i < 30; i++) {
        write(
            Path.of(args[0]),
            madeUp(args[1]),
            (from, to) -> {
              if (left.getAndDecrement() == 0) {
                Runtime.getRuntime().halt(9);
              }
              Renames.ATOMIC.move(from, to);
            });
      }
    }
  }

  private Process writer(String id, int fatalRename) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Writer.class.getName(),
            root.toString(),
            id,
            Integer.toString(fatalRename))
        .redirectErrorStream(true)
        .start();
  }

  @Test
  void aProcessThatDiesWithTheLockIsRepaired() throws Exception {
    for (int fatal : new int[] {2, 5, 8}) {
      write(root, madeUp("one"));
      assertThat(writer("two", fatal).waitFor()).isEqualTo(9);
      isRepaired(root, madeUp("one"), madeUp("two"));
    }
  }

  @Test
  void processesTakeTurns() throws Exception {
    for (Process process : List.of(writer("one", -1), writer("two", -1), writer("three", -1))) {
      assertThat(process.getInputStream().readAllBytes()).asString().isEmpty();
      assertThat(process.waitFor()).isZero();
    }
    assertThat(read(root)).isIn(madeUp("one"), madeUp("two"), madeUp("three"));
  }

  @Test
  void threadsTakeTurns() throws Exception {
    List<Map<String, String>> runs = List.of(madeUp("one"), madeUp("two"), madeUp("three"));
    ExecutorService threads = Executors.newFixedThreadPool(runs.size());
    try {
      for (int round = 0; round < 100; round++) {
        Path folder = root.resolve("round" + round / 2);
        List<Callable<Object>> jobs =
            runs.stream().map(run -> Executors.callable(() -> write(folder, run))).toList();
        for (Future<Object> job : threads.invokeAll(jobs)) {
          job.get();
        }
        assertThat(read(folder)).isIn(runs);
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
