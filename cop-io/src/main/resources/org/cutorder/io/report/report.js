// The page: the trade-off on top, the chosen plan below it, and its lay sheets for print.
const ordered = sum(data.order.quantities.flat());
const COST_NAMES = {
  lays: "Lays", markers: "Markers", plies: "Plies", fabric: "Fabric", overcut: "Overcut", model: "Cost model", waste: "Waste", "roll-changes": "Roll changes",
};

function intro(chosen) {
  const picker = html("select", { id: "picker", "aria-label": "Plan", change: event => show(Number(event.target.value), true) },
    plans.map((plan, i) => html("option", i === chosen ? { value: i, selected: "" } : { value: i }, planLabel(plan, i))));
  return [
    html("p", { class: "soft" }, `${counted(ordered, "garment")} in ${counted(data.colors.length, "color")} and ${counted(data.sizes.length, "size")}`),
    data.notes.map(note => html("p", data.plans.length ? {} : { class: "warning" }, note)),
    data.warnings.map(warning => html("p", { class: "warning" }, warning)),
    plans.length > 0 && html("div", { class: "screen" },
      html("h2", {}, "Error against cost ", plans.length > 1 && html("small", {}, "Pick a point to see its plan.")),
      chart(chosen, show),
      html("div", { class: "controls" }, picker, html("button", { click: () => window.print() }, shelf.size > 0 ? "Print the pick list and the lay sheets" : "Print the lay sheets"))),
  ];
}

function figures(plan) {
  const figure = (label, value) => html("div", {}, html("span", { class: "soft" }, label), html("b", {}, value));
  const saving = Math.ceil((1000 * (plan.cost - plan.lowerBound)) / plan.cost) / 10;
  return html("div", { class: "figures" },
    figure("Error", `${number(plan.error)} (${((100 * plan.error) / (ordered || 1)).toFixed(2)}%)`),
    figure("Cost", number(plan.cost)),
    figure("Lays", number(plan.lays.length)),
    figure("Markers", number(new Set(plan.lays.map(lay => lay.marker)).size)),
    figure("Plies", number(sum(plan.lays.flatMap(lay => lay.plies)))),
    plan.valid && figure("A plan as accurate", plan.optimal ? "saves nothing (proved)" : `saves at most ${saving}%`));
}

function cutTables(plan) {
  const cell = (color, size) => {
    const wanted = data.order.quantities[color][size];
    const cut = sum(plan.lays.map(lay => lay.plies[color] * lay.ratio[size]));
    return html("td", { class: cut > wanted ? "over" : cut < wanted ? "under" : "" }, number(cut), html("small", {}, ` / ${number(wanted)}`),
      cut !== wanted && html("b", {}, ` ${cut > wanted ? "+" : "−"}${number(Math.abs(cut - wanted))}`));
  };
  return inBlocks(data.sizes.map((_, size) => size), 7).map(sizes =>
    table(["Color", ...sizes.map(size => data.sizes[size])], data.colors.map((_, color) => [colorName(color), ...sizes.map(size => cell(color, size))])));
}

function fabricTable(plan) {
  const known = plan.lays.every(lay => lay.markerLength > 0);
  const stock = new Map(Object.entries(fabric.stock ?? {}));
  const columns = (name, plies, length, held) => [name, plies, ...(known ? [length] : []), ...(stock.size ? [held] : [])];
  return [
    table(columns("Color", "Plies", "Length", "In stock"), data.colors.map((name, color) =>
      columns(colorName(color), sum(plan.lays.map(lay => lay.plies[color])), plan.fabric[color], stock.get(name) ?? ""))),
    !known && html("p", { class: "soft" }, "Give size lengths to see the length needed."),
  ];
}

function costTable(plan) {
  const rows = Object.entries(plan.costBreakdown).map(([item, amount]) => [COST_NAMES[item], amount]);
  return table(["Item", "Cost"], [...rows, ["Total", html("b", {}, number(plan.cost))], ...(plan.valid ? [["Lower bound", plan.lowerBound]] : [])]);
}

function replace(id, ...children) {
  const element = document.getElementById(id);
  element.replaceChildren();
  fill(element, {}, children);
}

function show(chosen, keepPickerFocus = false) {
  replace("intro", intro(chosen));
  if (keepPickerFocus) document.getElementById("picker").focus();
  const plan = plans[chosen];
  if (!plan) return;
  const pixelsPerPly = 56 / plan.lays.reduce((tallest, lay) => Math.max(tallest, sum(lay.plies)), 1);
  replace("plan",
    html("h2", { id: "title" }, `Plan ${chosen + 1}`),
    plan.violations.map(broken => html("p", { class: "warning" }, `Breaks ${broken.rule}: ${broken.message}.`)),
    estimatedNote(plan),
    figures(plan),
    html("div", { class: "screen" }, html("h2", {}, "Lays"), html("div", { class: "lays" }, plan.lays.map((lay, i) => layCard(lay, i, pixelsPerPly)))),
    html("h2", {}, "Cut ", html("small", {}, "/ ordered")), cutTables(plan),
    html("div", { class: "pair" },
      html("div", {}, html("h2", {}, "Fabric"), fabricTable(plan)),
      html("div", {}, html("h2", {}, "Cost"), costTable(plan))),
    rollsOnScreen(plan));
  replace("sheets", pickSheet(plan, chosen), plan.lays.map((_, i) => laySheet(plan, chosen, i, pixelsPerPly)));
}

show(data.selected);
