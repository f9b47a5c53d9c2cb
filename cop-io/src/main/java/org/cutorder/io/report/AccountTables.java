package org.cutorder.io.report;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Fabric;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.style.Account;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;

/** Where a job's fabric has gone, and the rolls to claim for. */
public final class AccountTables {
    private AccountTables() {}

    /** Whether a report has anything to account for: a lay is spread, and lengths are known. */
    static boolean apply(StylePlan plan) {
        return plan.revision() > 1
                && FabricView.of(plan).stream()
                        .anyMatch(view -> view.lays.stream()
                                .anyMatch(lay -> lay.status() == LayStatus.SPREAD
                                        && lay.marker().length().signum() > 0));
    }

    /** With {@code flat} it is one table, which lists each colour's short rolls in a cell. */
    public static Listing listing(StylePlan plan, boolean flat) {
        List<String> notes = new ArrayList<>(List.of(FabricView.title(plan) + "."));
        if (!apply(plan)) {
            notes.add("No lay of a known length is spread yet, so there is nothing to account for.");
        }
        return new Listing(notes, of(plan, flat));
    }

    static List<ReportTable> of(StylePlan plan, boolean flat) {
        StyleTables style = new StyleTables(plan);
        List<Account> accounts = IntStream.range(0, plan.fabrics().size())
                .mapToObj(plan::account)
                .toList();
        ReportTable rolls = style.stacked(f -> rolls(accounts.get(f)), "");
        boolean onRolls = plan.fabrics().stream().anyMatch(RollRows::apply)
                || !rolls.rows().isEmpty();
        ReportTable colors = style.stacked(
                f -> {
                    Account account = accounts.get(f);
                    ReportTable table = colors(account, style.views.get(f).fabric(), onRolls);
                    return flat && onRolls
                            ? table.with(
                                    "Short rolls",
                                    c -> inACell(
                                            account, account.colors().get(c).color()))
                            : table;
                },
                "");
        return flat || rolls.rows().isEmpty() ? List.of(colors.trimmed()) : List.of(colors.trimmed(), rolls.trimmed());
    }

    private static ReportTable colors(Account account, Fabric fabric, boolean onRolls) {
        UnaryOperator<Object> ofRolls = length -> onRolls ? length : "";
        return new ReportTable(
                "Account",
                List.of(
                        "Color",
                        "Unit",
                        onRolls ? "Opened" : "Used",
                        "In garments",
                        "End loss",
                        "Ends",
                        "Short",
                        "Rejected",
                        "For later lays",
                        "Back to stock",
                        "Garments",
                        "Planned each",
                        "Real each"),
                Rows.of(
                        account.colors(),
                        own -> List.of(
                                own.color(),
                                ReportTable.cell(fabric.lengthUnit()),
                                own.opened(),
                                own.inMarkers(),
                                own.endLoss(),
                                ofRolls.apply(own.waste()),
                                ofRolls.apply(own.lacking()),
                                ofRolls.apply(own.rejected()),
                                ofRolls.apply(own.forLaterLays()),
                                ofRolls.apply(own.backToStock()),
                                own.garments(),
                                own.garments() > 0 ? own.plannedPerGarment() : "",
                                own.garments() > 0 ? own.perGarment() : "")));
    }

    private static ReportTable rolls(Account account) {
        return new ReportTable(
                "Short rolls",
                List.of("Roll", "Color", "Shade", "Stated", "Found", "Short", "Short %", "Note"),
                Rows.of(
                        account.shortRolls(),
                        own -> List.of(
                                own.roll().id(),
                                own.roll().color(),
                                ReportTable.cell(own.roll().shade()),
                                own.roll().length(),
                                own.found(),
                                own.missing(),
                                own.missing()
                                        .movePointRight(2)
                                        .divide(own.roll().length(), 1, RoundingMode.HALF_UP),
                                (own.rejected() ? "rejected" : "measured") + (own.opened() ? "" : ", not opened"))));
    }

    private static String inACell(Account account, String color) {
        return account.shortRolls().stream()
                .filter(own -> own.roll().color().equals(color))
                .map(own -> own.missing().toPlainString()
                        + (own.rejected() ? " rejected of " : " short on ")
                        + own.roll().id())
                .collect(Collectors.joining(" | "));
    }
}
