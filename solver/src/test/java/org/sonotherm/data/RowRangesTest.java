package org.sonotherm.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowRangesTest {
  @Test
  void linesAndPointsAreSortedIntoRangesUnderOneName() {
    Stream<Origin> lines = IntStream.of(20, 5, 3, 4, 4).mapToObj(line -> new Origin("w.csv", line));
    Stream<Origin> points =
        IntStream.rangeClosed(1, 17).mapToObj(point -> new Origin("a.xml#3, point " + point, 0));
    assertThat(
            RowRanges.words(
                Stream.of(lines, points, Stream.of(new Origin("b.csv", 7), new Origin("c.csv", 0)))
                    .flatMap(it -> it)
                    .toList()))
        .isEqualTo("w.csv, lines 3-5, 20; a.xml#3, points 1-17; b.csv, line 7; c.csv");
  }

  @Test
  void rowsBeyondFiveRangesAreCounted() {
    assertThat(
            RowRanges.words(
                IntStream.of(2, 4, 6, 8, 10, 11, 13, 14, 16)
                    .mapToObj(line -> new Origin("w.csv", line))
                    .toList()))
        .isEqualTo("w.csv, lines 2, 4, 6, 8, 10-11 and 3 more");
  }
}
