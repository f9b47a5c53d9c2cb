package org.cutorder.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Fabric;
import org.cutorder.io.view.Money;
import org.cutorder.json.view.FabricView;
import org.cutorder.style.Account;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;

/** Where a job's fabric has gone, what it has cost and given, and the rolls to claim for. */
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

    /**
     * With {@code flat} it is one table, which has each colour's money and garments too, and its short rolls in a cell.
     */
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
        boolean onRolls = style.hasRolls() || !rolls.items().isEmpty();
        IntFunction<ReportTable<Account.Color>> colors =
                f -> colors(accounts.get(f), style.views.get(f).fabric(), onRolls);
        if (flat) {
            return List.of(style.stacked(f -> flattened(colors.apply(f), accounts.get(f), plan), ""));
        }
        return Stream.of(
                        style.stacked(colors::apply, ""),
                        style.stacked(f -> money(accounts.get(f)), ""),
                        style.stacked(f -> cuts(accounts.get(f)), ""),
                        rolls)
                .filter(table -> !table.items().isEmpty())
                .toList();
    }

    private static ReportTable<?> flattened(ReportTable<Account.Color> colors, Account account, StylePlan plan) {
        return colors.withAny("Short rolls", own -> inACell(account, own.color()))
                .with("Job", own -> plan.job())
                .with("Revision", own -> plan.revision())
                .withAny("Planned cost", own -> ifPriced(own.price(), own.plannedCost()))
                .withAny("Real cost", own -> ifPriced(own.price(), own.cost()))
                .with("Garments ordered", own -> sum(account, own, Account.Cut::ordered))
                .with("Garments over", own -> sum(account, own, Account.Cut::over))
                .with("Garments short", own -> sum(account, own, Account.Cut::missing));
    }

    private static long sum(Account account, Account.Color color, ToLongFunction<Account.Cut> figure) {
        return account.cuts().stream()
                .filter(cut -> cut.color().equals(color.color()))
                .mapToLong(figure)
                .sum();
    }

    private static Object ifPriced(BigDecimal price, BigDecimal amount) {
        return price.signum() > 0 ? new Money(amount) : "";
    }

    private static ReportTable<?> money(Account account) {
        return ReportTable.of("Money", account.colors())
                .only(own -> own.price().signum() > 0)
                .with("Color", Account.Color::color)
                .with("Price", Account.Color::price)
                .with("Planned cost", own -> new Money(own.plannedCost()))
                .with("Real cost", own -> new Money(own.cost()))
                .with("Over plan", own -> new Money(own.cost().subtract(own.plannedCost())));
    }

    private static ReportTable<?> cuts(Account account) {
        return ReportTable.of("Cut so far", account.cuts())
                .with("Color", Account.Cut::color)
                .with("Size", Account.Cut::size)
                .with("Ordered", Account.Cut::ordered)
                .with("Cut so far", Account.Cut::cut)
                .withAny("Spoiled", own -> ReportTable.positive(own.spoiled()))
                .with("Over", own -> ReportTable.positive(own.over()))
                .with("Short", own -> ReportTable.positive(own.missing()));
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
                .withAny("To claim", own -> ifPriced(own.price(), own.claim()))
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
