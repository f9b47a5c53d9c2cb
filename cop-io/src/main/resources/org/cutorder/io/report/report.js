// The page: the trade-off on top, the chosen plan below it, and its lay sheets for print.
const ordered = sum(data.order.quantities.flat());
const COST_NAMES = {
  lays: "Lays", markers: "Markers", plies: "Plies", fabric: "Fabric", overcut: "Garments over", model: "Cost model", waste: "Waste", "roll-changes": "Roll changes",
};
// The plan itself says which rules it does not keep.
const WAIVERS = ["rule-not-kept", "locked-lay-breaks-rule"];
const warning = text => html("p", { class: "warning" }, text);

// One plan is no trade-off, so it gets no chart and no picker.
function intro(chosen) {
  const picker = html("select", { id: "picker", "aria-label": "Plan", change: event => show(Number(event.target.value), true) },
    plans.map((plan, i) => html("option", i === chosen ? { value: i, selected: "" } : { value: i }, planLabel(plan, i))));
  const printed = fabrics.some(fabric => fabric.shelf.size > 0) ? "the pick list and the lay sheets" : "the lay sheets";
  return [
    html("p", { class: "soft" }, data.name ? `${data.name} · ` : "",
      `${counted(ordered, "garment")} in ${counted(data.colors.length, "color")} and ${counted(data.sizes.length, "size")}`),
    data.notes.map(note => (data.plans.length ? html("p", {}, note) : warning(note))),
    data.warnings.filter(text => !data.notices.some(notice => notice.message === text && WAIVERS.includes(notice.code))).map(warning),
    plans.length > 0 && html("div", { class: "screen" },
      plans.length > 1 && [html("h2", {}, "Error against cost ", html("small", {}, "Pick a point to see its plan.")), chart(chosen, show)],
      html("div", { class: "controls" }, plans.length > 1 && picker, html("button", { click: () => window.print() }, `Print ${printed}`),
        allLays(plans[chosen]).some(lay => lay.print?.includes("sheet")) && html("button", { click: printNewSheets }, "Print only the new sheets"))),
  ];
}

function figures(plan) {
  const figure = (label, value) => html("div", {}, html("span", { class: "soft" }, label), html("b", {}, value));
  const lays = allLays(plan);
  return [
    html("div", { class: "figures" },
      figure("Error", `${number(plan.error)} (${((100 * plan.error) / (ordered || 1)).toFixed(2)}%)`),
      figure("Cost", money(plan.cost)),
      plan.expected !== undefined && figure("Expected cost", money(plan.expected.cost)),
      figure("Lays", number(lays.length)),
      figure("Markers", number(sum(partsOf(plan).map(part => new Set(part.lays.map(lay => lay.marker)).size)))),
      figure("Plies", number(sum(lays.flatMap(lay => lay.plies))))),
    plan.valid && html("p", { id: "verdict", class: "soft" }, verdict(plan)),
  ];
}

function verdict(plan) {
  const rules = partsOf(plan).some(part => part.waived) ? "This plan keeps the other rules" : "This plan obeys every rule";
  if (plan.revision > 1) return `${rules}.`;
  return plan.optimal
    ? `${rules}, and it is proved that none this accurate costs less.`
    : `${rules}, and is the cheapest found at this accuracy. The lower bound of ${money(plan.lowerBound)} is what no plan can go below; a plan that cheap may not exist.`;
}

function cutTables(part) {
  const cell = (color, size) => {
    const wanted = part.needed[color][size];
    const cut = sum(part.lays.map(lay => lay.plies[color] * lay.ratio[size]));
    const kind = cut > wanted ? "over" : cut === wanted ? "" : cut > 0 ? "under" : "under uncut";
    return html("td", { class: kind }, number(cut), html("small", {}, ` / ${number(wanted)}`),
      cut !== wanted && html("b", {}, ` ${cut > wanted ? "+" : "−"}${number(Math.abs(cut - wanted))}`));
  };
  return inBlocks(data.sizes.map((_, size) => size), 7).map(sizes =>
    table(["Color", ...sizes.map(size => data.sizes[size])], part.colors.map((_, color) => [colorName(part, color), ...sizes.map(size => cell(color, size))])));
}

const hasLengths = part => part.lays.every(lay => lay.markerLength > 0);
const pliesOf = (part, color) => sum(part.lays.map(lay => lay.plies[color]));

function fabricTable(part) {
  const stock = new Map(Object.entries(part.rules.stock ?? {}));
  const columns = (name, plies, length, held) => [name, plies, ...(hasLengths(part) ? [length] : []), ...(stock.size ? [held] : [])];
  return [
    table(columns("Color", "Plies", "Length", "In stock"), part.colors.map((name, color) =>
      columns(colorName(part, color), pliesOf(part, color), part.fabric[color], stock.get(name) ?? ""))),
    !hasLengths(part) && html("p", { class: "soft" }, "Give size lengths to see the length needed."),
  ];
}

function fabricToDraw(parts) {
  return [html("h2", {}, "Fabric to draw"), table(["Fabric", "Color", "Plies", "In plies", "To draw"], parts.flatMap(part =>
    part.colors.map((_, color) =>
      [part.name, colorName(part, color), pliesOf(part, color), ...(hasLengths(part) ? [part.fabric[color], part.toDraw[color]] : ["", ""])])))];
}

function deliveryTable(parts) {
  const missing = parts[0].deliveries.some(delivery => delivery.missing > 0);
  const after = delivery => (delivery.completedByLay ? `lay ${delivery.completedByLay}` : "");
  return [html("h2", {}, "Deliveries ", html("small", {}, "earliest first")),
    table(["Delivery", "Garments", ...parts.map(part => titled(part, "Complete after")), ...(missing ? ["Not cut"] : [])], data.deliveries.map((delivery, d) =>
      [delivery.name, sum(delivery.quantities.flat()), ...parts.map(part => after(part.deliveries[d])), ...(missing ? [parts[0].deliveries[d].missing] : [])]))];
}

function costTable(part) {
  const rows = Object.entries(part.costBreakdown).map(([item, amount]) => [COST_NAMES[item], money(amount)]);
  return table(["Item", "Cost"], [...rows, ["Total", html("b", {}, money(part.cost))], ...(part.valid && !part.name && part.revision === 1 ? [["Lower bound", money(part.lowerBound)]] : [])]);
}

const pixelsPerPly = part => 56 / part.lays.reduce((tallest, lay) => Math.max(tallest, sum(lay.plies)), 1);

function partOnScreen(part) {
  const scale = pixelsPerPly(part);
  return html("div", { class: part.name ? "part named" : "part" },
    html("div", { class: "screen" }, html("h2", {}, titled(part, "Lays")), html("div", { class: "lays" }, part.lays.map(lay => layCard(part, lay, scale)))),
    html("h2", {}, titled(part, "Cut "), html("small", {}, part.leads ? "/ ordered" : `/ needed for the ${fabrics[0].name}`,
      part.spoiled !== undefined && `, with ${number(sum(part.spoiled.flat()))} spoiled to cut again`)), cutTables(part),
    html("div", { class: "pair" },
      html("div", {}, html("h2", {}, titled(part, "Fabric")), fabricTable(part)),
      html("div", {}, html("h2", {}, titled(part, "Cost")), costTable(part))),
    account(part),
    rollsOnScreen(part));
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
  const parts = partsOf(plan);
  replace("plan",
    html("h2", { id: "title" }, plan.revision === 1 ? `Plan ${chosen + 1}` : jobTitle(plan)),
    plan.revision === 1 && html("p", { class: "soft" }, jobTitle(plan)),
    parts.map(part => part.violations.map(broken => warning(titled(part, `Breaks ${broken.rule}: ${broken.message}.`)))),
    parts.map(part => (part.waived ?? []).map(broken => warning(titled(part, `Does not keep ${broken.rule}: ${broken.message}.`)))),
    parts[0].uncutNote !== undefined && warning(parts[0].uncutNote),
    estimatedNote(parts.find(part => part.estimatedLengths) ?? parts[0]),
    figures(plan),
    parts.map(part => [part.unitsNote ?? [], part.floorNotes].flat().map(note => html("p", {}, titled(part, note)))),
    changeTable(parts),
    html("div", { class: "pair" },
      plan.fabrics !== undefined && html("div", {}, fabricToDraw(parts)),
      parts[0].deliveries !== undefined && html("div", {}, deliveryTable(parts))),
    parts.map(partOnScreen));
  replace("sheets", parts.map(part => {
    const scale = pixelsPerPly(part);
    return [pickSheet(part, chosen), part.lays.filter(isToSpread).map(lay => laySheet(part, chosen, lay, scale))];
  }));
}

show(data.selected);
