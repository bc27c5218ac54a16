package org.sonotherm.cli.eos;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sonotherm.cli.eos.table.Columns;
import org.sonotherm.data.BadDataException;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.model.BuiltInLiquid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the built-in equations. */
@Command(
    name = "fluids",
    description = {
      "List the built-in reference equations, with their names, limits and sources, as CSV.",
      "Plain ethane is Friend et al. (1991), and plain water is IAPWS-95."
    },
    footer = {
      "",
      "Examples:",
      "  sonotherm fluids toluene --definition",
      "  sonotherm fluids --liquids ethanol",
      "  sonotherm fluids"
    })
public final class FluidsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FLUID", arity = "0..1", description = "Only this fluid.")
  private @Nullable String name;

  @Option(
      names = "--definition",
      description = "Print the fluid's file instead: its coefficients, and a pattern for your own.")
  private boolean definition;

  @Option(
      names = "--liquids",
      description =
          "List the liquids whose heat capacities are built in instead, or only the one named.")
  private boolean liquids;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (liquids && definition) {
      throw new BadDataException("--liquids cannot go with --definition. Give only one.");
    }
    if (liquids) {
      liquidColumns().write(out, name == null ? BuiltInLiquids.all() : List.of(liquid(name)));
    } else if (!definition) {
      List<String> names = name == null ? Fluids.ids() : List.of(name);
      columns().write(out, names.stream().map(Fluids::named).toList());
    } else if (name != null) {
      out.print(Fluids.definition(name));
    } else {
      throw new BadDataException("--definition needs a fluid, as in 'fluids water --definition'.");
    }
  }

  private static BuiltInLiquid liquid(String name) {
    return BuiltInLiquids.named(name)
        .orElseThrow(
            () ->
                new BadDataException(
                    "'"
                        + name
                        + "' is none of the built-in liquids. Try its CAS number, or leave the name out to list them all."));
  }

  private static Columns<BuiltInLiquid> liquidColumns() {
    return new Columns<BuiltInLiquid>()
        .text("name", it -> it.compound().name())
        .text("formula", it -> it.compound().formula().orElse(""))
        .text("CAS", it -> it.compound().cas().orElse(""))
        .number("M/(g/mol)", it -> it.compound().molarMass().orElseThrow() * 1e3)
        .number("T_min/K", BuiltInLiquid::minTemperature)
        .number("T_max/K", BuiltInLiquid::maxTemperature)
        .number("T/K", FluidsCommand::shown)
        .number("cp/(J/(kg K))", it -> Math.rint(it.heatCapacity(shown(it))))
        .number("u(cp)/%", it -> it.uncertainty() * 100)
        .text("InChIKey", it -> it.compound().inchiKey().orElse(""))
        .text(
            "names", it -> it.compound().names().stream().skip(1).collect(Collectors.joining("; ")))
        .text("sources", it -> String.join(" ", it.sources()));
  }

  /** The temperature in K at which a liquid's heat capacity is listed: the nearest to 25 °C. */
  private static double shown(BuiltInLiquid liquid) {
    return Math.max(liquid.minTemperature(), Math.min(liquid.maxTemperature(), 298.15));
  }

  private static Columns<Fluid> columns() {
    return new Columns<Fluid>()
        .text("id", Fluid::id)
        .text("names", it -> String.join("; ", otherNames(it)))
        .text("CAS", Fluid::casNumber)
        .number("T_min/K", it -> it.limits().minTemperature())
        .number("T_max/K", it -> it.limits().maxTemperature())
        .number("p_max/MPa", it -> it.limits().maxPressure() / 1e6)
        .number("M/(g/mol)", it -> it.molarMass() * 1e3)
        .number("T_c/K", Fluid::criticalTemperature)
        .number("p_c/MPa", it -> it.criticalPressure() / 1e6)
        .number("rho_c/(kg/m3)", Fluid::criticalDensity)
        .number("T_triple/K", Fluid::tripleTemperature)
        .number("p_triple/MPa", it -> it.triplePressure() / 1e6)
        .text("temperature_scale", Fluid::temperatureScale)
        .text("citation", Fluid::citation)
        .text("doi", Fluid::doi);
  }

  private static List<String> otherNames(Fluid fluid) {
    return Fluids.names(fluid.id()).stream()
        .filter(other -> !other.equals(fluid.id()) && !other.equals(fluid.casNumber()))
        .toList();
  }
}
