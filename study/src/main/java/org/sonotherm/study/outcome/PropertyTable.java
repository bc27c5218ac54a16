package org.sonotherm.study.outcome;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonotherm.data.Finding;
import org.sonotherm.io.model.BinaryPoint;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.DerivedSystem.OwnProperty;
import org.sonotherm.mixture.DerivedSystem.Place;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;

/** A liquid's properties and their uncertainties at the requested points, in their order. */
public final class PropertyTable {
  /** Blocks are of one size and are summed in order, so no result depends on the cores. */
  private static final int BLOCK_ROWS = 512;

  /** So many blocks are evaluated side by side between two reports of progress. */
  private static final int BLOCKS_AT_ONCE = 32;

  /** One point's results. */
  public static final class Row {
    private final RowBlock block;
    private final int index;

    private Row(RowBlock block, int index) {
      this.block = block;
      this.index = index;
    }

    /** Where it lies. */
    public Point point() {
      return block.point(index);
    }

    /** Whether it has values. */
    public boolean solved() {
      return block.kind(index).coverage() == Liquid.Coverage.INSIDE;
    }

    /** Whether it has a value of this property. */
    public boolean has(Property property) {
      return solved() && block.has(index, property);
    }

    /** The same of a property that only a mixture has. */
    public boolean has(MixtureProperty property) {
      return has((OwnProperty) property);
    }

    /** The same of a mixture's or a solution's own property. */
    public boolean has(OwnProperty property) {
      return solved() && block.has(index, property);
    }

    /** The composition of a mixture or a solution; empty for one liquid. */
    public Optional<Concentration> concentration() {
      return block.concentration(index);
    }

    /** The mole fraction of a mixture's first component; empty for any other liquid. */
    public OptionalDouble x1() {
      return concentration().filter(any -> block.isMixture()).stream()
          .mapToDouble(Concentration::amount)
          .findAny();
    }

    /** Whether it has values that the method cannot vouch for. */
    public boolean doubted() {
      return block.kind(index).flag().isPresent();
    }

    /** The code of the finding that says why it is {@link #doubted}. */
    public Optional<String> reason() {
      return block.kind(index).flag().map(Finding::code);
    }

    /**
     * A property, in SI units.
     *
     * @throws IllegalStateException unless the row {@link #has} it
     */
    public double value(Property property) {
      return block.value(index, required(property, has(property)));
    }

    /** A mixture's property, likewise. */
    public double value(MixtureProperty property) {
      return value((OwnProperty) property);
    }

    /** A mixture's or a solution's, likewise. */
    public double value(OwnProperty property) {
      return block.value(index, required(property, has(property)));
    }

    /** The standard uncertainty of a mixture's property, likewise. */
    public double uncertainty(MixtureProperty property) {
      return uncertainty((OwnProperty) property);
    }

    /** That of a mixture's or a solution's. */
    public double uncertainty(OwnProperty property) {
      return block.uncertainty(index, required(property, has(property)));
    }

    /** That of any liquid's property. */
    public double uncertainty(Property property) {
      return block.uncertainty(index, required(property, has(property)));
    }

    private <T> T required(T property, boolean present) {
      if (!present) {
        throw new IllegalStateException("There is no " + property + " at " + point());
      }
      return property;
    }

    /** The text of the {@code flag} column. */
    public String flag() {
      return switch (block.kind(index).coverage()) {
        case INSIDE -> doubted() ? "unreliable" : "";
        case OUTSIDE -> "outside";
        case NOT_REACHED -> "unreliable";
      };
    }
  }

  private final int size;
  private final Domain domain;
  private final List<RowBlock> blocks = new ArrayList<>();
  private final Map<String, RowGroup> groups = new LinkedHashMap<>();
  private final BudgetTable budget = new BudgetTable();
  private final BudgetTable doubtedBudget = new BudgetTable();

  private PropertyTable(int size, Domain domain) {
    this.size = size;
    this.domain = domain;
  }

  /** Evaluates a liquid that has uncertainties. */
  public static PropertyTable of(Liquid liquid, List<Point> points) {
    return of(liquid, points, fraction -> {});
  }

  /**
   * The same, telling now and then, on this thread, what fraction is done. What the listener throws
   * ends it.
   */
  public static PropertyTable of(Liquid liquid, List<Point> points, DoubleConsumer progress) {
    return of(liquid.domain(), points, some -> new RowBlock(liquid, some), progress);
  }

  /** The same of a mixture. */
  public static PropertyTable of(
      Mixture mixture, List<BinaryPoint> points, DoubleConsumer progress) {
    List<Place> places =
        points.stream()
            .map(at -> new Place(new Concentration(at.x1(), 0), at.temperature(), at.pressure()))
            .toList();
    return of(mixture, places, progress);
  }

  /** The same of a mixture or a solution. */
  public static PropertyTable of(
      DerivedSystem<?> system, List<Place> places, DoubleConsumer progress) {
    return of(system.domain(), places, some -> new RowBlock(system, some), progress);
  }

  private static <T> PropertyTable of(
      Domain domain, List<T> points, Function<List<T>, RowBlock> block, DoubleConsumer progress) {
    int size = points.size();
    PropertyTable table = new PropertyTable(size, domain);
    int count = (size + BLOCK_ROWS - 1) / BLOCK_ROWS;
    for (int first = 0; first < count; first += BLOCKS_AT_ONCE) {
      progress.accept((double) first / count);
      IntStream some = IntStream.range(first, Math.min(count, first + BLOCKS_AT_ONCE));
      (count > 1 ? some.parallel() : some)
          .mapToObj(
              i ->
                  block.apply(points.subList(i * BLOCK_ROWS, Math.min(size, (i + 1) * BLOCK_ROWS))))
          .toList()
          .forEach(table::add);
    }
    return table;
  }

  private void add(RowBlock block) {
    blocks.add(block);
    block.groups.forEach((kind, group) -> groups.merge(kind, group, RowGroup::and));
    budget.add(block.budget);
    doubtedBudget.add(block.doubtedBudget);
  }

  /** One row for each requested point. */
  public List<Row> rows() {
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return new Row(
            blocks.get(Objects.checkIndex(index, size) / BLOCK_ROWS), index % BLOCK_ROWS);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /**
   * The uncertainty by source over the unflagged rows, or over the unreliable if there are none.
   */
  public BudgetTable budget() {
    return budget.isEmpty() ? doubtedBudget : budget;
  }

  /** How many rows have this coverage. */
  public long count(Liquid.Coverage coverage) {
    return count(group -> group.coverage() == coverage);
  }

  /** How many rows have values that the method cannot vouch for. */
  public long doubted() {
    return count(group -> group.flag().isPresent());
  }

  private long count(Predicate<RowGroup> test) {
    return groups.values().stream().filter(test).mapToLong(RowGroup::count).sum();
  }

  /** A warning for each reason why points are flagged, with their number. */
  public List<Finding> findings() {
    return groups.values().stream()
        .flatMap(
            group ->
                group.warning(size, domain, rows().get(0).concentration().isPresent()).stream())
        .toList();
  }
}
