package org.sonotherm.cli.virial;

import java.io.PrintWriter;
import java.util.List;
import org.sonotherm.cli.eos.table.Entry;
import org.sonotherm.eos.steam.SecondVirialModel;
import picocli.CommandLine.Command;

/** Lists the models of B(T). */
@Command(
    name = "models",
    description = "List the models of B with their ranges, Boyle temperatures and sources.",
    footer = {"", "Example:", "  sonotherm virial models"})
final class ModelsCommand extends Subcommand {
  @Override
  void print(PrintWriter out, PrintWriter err) {
    Entry.write(
        out,
        List.of(
            Entry.text("model", SecondVirialModel::id),
            Entry.number("T_min/K", SecondVirialModel::minTemperature),
            Entry.number("T_max/K", SecondVirialModel::maxTemperature),
            Entry.number("T_Boyle/K", SecondVirialModel::boyleTemperature),
            Entry.text("citation", Steam::source),
            Entry.text("flag", it -> it.covers(it.boyleTemperature()) ? "" : "extrapolated")),
        List.of(SecondVirialModel.values()));
  }
}
