package io.github.lcpsolver.io.report;

import io.github.lcpsolver.api.FarmCost;
import io.github.lcpsolver.api.FleetSize;
import io.github.lcpsolver.io.spreadsheet.OutputSheet;
import java.util.List;

/** Builds the tables of a manager's estimates. */
public final class EstimateSheets {
    private EstimateSheets() {}

    public static OutputSheet fleetSizes(List<FleetSize> sizes) {
        OutputSheet sheet =
                new OutputSheet("fleet", "vehicles", "valid", "estimatedCost", "km", "tours", "ordersLeftOut", "ids");
        sizes.forEach(size -> sheet.addRow(
                size.vehicles().size(),
                size.verdict().valid(),
                rounded(size.verdict().cost()),
                TourAndOrderLookup.toKm(size.verdict().metres()),
                size.plan().tours().size(),
                size.plan().unassigned().size(),
                String.join(", ", size.vehicles())));
        return sheet;
    }

    public static OutputSheet farmCosts(List<FarmCost> costs) {
        OutputSheet sheet = new OutputSheet(
                "farms", "farm", "name", "orders", "head", "estimatedShare", "sharePercent", "estimatedSaving");
        double total = costs.stream().mapToDouble(FarmCost::share).sum();
        costs.forEach(cost -> sheet.addRow(
                cost.farm().id(),
                PlanSheetBuilder.cell(cost.farm().name()),
                cost.orders(),
                cost.heads(),
                rounded(cost.share()),
                rounded(total == 0 ? 0 : 100 * cost.share() / total),
                rounded(cost.saving())));
        return sheet;
    }

    private static double rounded(double amount) {
        return (double) Math.round(amount * 1000) / 1000;
    }
}
