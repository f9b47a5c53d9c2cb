package org.cutorder.io.report;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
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

    static List<ReportTable<?>> of(StylePlan plan, boolean flat) {
        StyleTables style = new StyleTables(plan);
        List<Account> accounts = IntStream.range(0, plan.fabrics().size())
                .mapToObj(plan::account)
                .toList();
        ReportTable<?> rolls = style.stacked(f -> rolls(accounts.get(f)), "");
        boolean onRolls = plan.fabrics().stream().anyMatch(RollRows::apply)
                || !rolls.items().isEmpty();
        ReportTable<?> colors = style.stacked(
                f -> colors(accounts.get(f), style.views.get(f).fabric(), onRolls)
                        .withAny("Short rolls", own -> flat ? inACell(accounts.get(f), own.color()) : "")
                        .withIf(flat, "Job", own -> plan.job())
                        .withIf(flat, "Revision", own -> plan.revision()),
                "");
        return flat || rolls.items().isEmpty() ? List.of(colors) : List.of(colors, rolls);
    }

    private static ReportTable<Account.Color> colors(Account account, Fabric fabric, boolean onRolls) {
        return ReportTable.of("Account", account.colors())
                .with("Color", Account.Color::color)
                .withAny("Unit", own -> fabric.lengthUnit())
                .with(onRolls ? "Opened" : "Used", Account.Color::opened)
                .with("In garments", Account.Color::inMarkers)
                .with("End loss", Account.Color::endLoss)
                .withIf(onRolls, "Ends", Account.Color::waste)
                .withIf(
                        account.colors().stream().anyMatch(own -> own.cutOut().signum() > 0),
                        "Cut out",
                        Account.Color::cutOut)
                .withIf(onRolls, "Short", Account.Color::lacking)
                .withIf(onRolls, "Rejected", Account.Color::rejected)
                .withIf(onRolls, "For later lays", Account.Color::forLaterLays)
                .withIf(onRolls, "Back to stock", Account.Color::backToStock)
                .with("Garments", Account.Color::garments)
                .withAny("Planned each", own -> own.garments() > 0 ? own.plannedPerGarment() : "")
                .withAny("Real each", own -> own.garments() > 0 ? own.perGarment() : "");
    }

    private static ReportTable<?> rolls(Account account) {
        return ReportTable.of("Short rolls", account.shortRolls())
                .with("Roll", own -> own.roll().id())
                .with("Color", own -> own.roll().color())
                .withAny("Shade", own -> own.roll().shade())
                .with("Stated", own -> own.roll().length())
                .with("Found", Account.ShortRoll::found)
                .with("Short", Account.ShortRoll::missing)
                .with(
                        "Short %",
                        own -> own.missing().movePointRight(2).divide(own.roll().length(), 1, RoundingMode.HALF_UP))
                .with("Note", own -> (own.rejected() ? "rejected" : "measured") + (own.opened() ? "" : ", not opened"));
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
