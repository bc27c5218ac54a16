package org.sonotherm.cli.invert;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists a command's options under headings, the common ones first. */
final class HelpGroups {
  /** A heading, and the names of its options with spaces between them. */
  private record Group(String heading, String names) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Common options",
              "sound start literature start-from compound components solute solvent electrolyte out verbose"),
          new Group(
              "Where results are given",
              "temperatures pressures compositions molalities at molar datum title"),
          new Group("Uncertainties", "u-w u-rho u-cp u-T u-p u-x drift monte-carlo seed"),
          new Group(
              "The liquid and its data",
              "fluid molar-mass molar-masses solute-molar-mass no-built-in-cp start-pressure leave-out keep-outliers"),
          new Group("Comparisons", "reference compare"),
          new Group(
              "Reading tables",
              "unit actual-unit column constant where matrix composition composition-tolerance coverage-factor decimal-mark encoding"),
          new Group("The method", "method route scheme rational-pressures integrator exact"));

  private HelpGroups() {}

  /** Changes only the help. picocli's own groups would change how the options are parsed. */
  static void arrange(CommandSpec command) {
    command
        .usageMessage()
        .sectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpGroups::text);
  }

  private static String text(Help help) {
    List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
    rest.removeIf(OptionSpec::hidden);
    StringBuilder text = new StringBuilder();
    for (Group group : GROUPS) {
      List<OptionSpec> own =
          Stream.of(group.names.split(" "))
              .flatMap(name -> rest.stream().filter(it -> it.longestName().equals("--" + name)))
              .toList();
      rest.removeAll(own);
      text.append(section(help, group.heading, own));
    }
    return text + section(help, "Other options", rest);
  }

  private static String section(Help help, String heading, List<OptionSpec> options) {
    return options.isEmpty()
        ? ""
        : help.createHeading("%n%s:%n", heading) + help.optionListExcludingGroups(options);
  }
}
