// Where the fabric of the spread lays went: a bar and a row for each colour, and the rolls to claim for.
const FATES = [
  ["In garments", "garments", row => row.inPlies - row.endLoss],
  ["End loss", "end-loss", row => row.endLoss],
  ["Ends", "waste", row => row.waste],
  ["Cut out", "cut-out", row => row.cutOut],
  ["Short", "lacking", row => row.short - row.rejected],
  ["Rejected", "rejected", row => row.rejected],
  ["For later lays", "later", row => row.left - row.backToStock],
  ["Back to stock", "back", row => row.backToStock],
];

function accountBars(part, rows, fates) {
  const drawn = row => sum(fates.map(([, , length]) => Math.max(0, length(row))));
  const longest = rows.reduce((most, row) => Math.max(most, drawn(row)), 0);
  return html("div", { class: "account" }, rows.map(row => [
    html("div", {}, rollColor(part, row)),
    html("div", { class: "bar" }, fates.map(([label, style, length]) => length(row) > 0.0005 &&
      html("span", { class: style, style: `width:${(100 * length(row)) / longest}%`, title: `${label}: ${number(length(row))}` })))]));
}

function shortRolls(part) {
  const rolls = part.account.shortRolls;
  const priced = rolls.some(roll => roll.claim !== undefined);
  return rolls.length > 0 && [html("h3", {}, "Short rolls ", html("small", {}, "for a claim on the mill")),
    table(["Roll", "Color", "Stated", "Found", "Short", ...(priced ? ["To claim"] : []), "Note"], rolls.map(roll =>
      [roll.id, rollColor(part, roll), roll.stated, roll.found, roll.short, ...(priced ? [money(roll.claim ?? 0)] : []),
        (roll.rejected ? "rejected" : "measured") + (roll.opened ? "" : ", not opened")]))];
}

// Each colour's money, if the job has prices, and its good garments against the order.
function outcome(part, rows) {
  const priced = rows.some(row => row.cost !== undefined);
  const total = (row, key) => sum(part.account.cuts.filter(cut => cut.color === row.color).map(cut => cut[key]));
  return table(["Color", "Ordered", "Cut so far", "Over", "Short", ...(priced ? ["Planned cost", "Real cost"] : [])], rows.map(row =>
    [rollColor(part, row), total(row, "ordered"), row.garments, total(row, "over"), total(row, "short"),
      ...(priced ? [money(row.plannedCost ?? 0), money(row.cost ?? 0)] : [])]));
}

function account(part) {
  const rows = (part.account?.colors ?? []).filter(row => row.opened > 0);
  const fates = FATES.filter(([, , length]) => rows.some(row => Math.abs(length(row)) > 0.0005));
  const each = (row, length) => (row.garments > 0 ? length : "");
  return rows.length > 0 && html("div", { class: "accounted" },
    html("h2", {}, titled(part, "Where the fabric went "), html("small", {}, inUnit("over the lays that are spread", part.rules.lengthUnit))),
    html("div", { class: "key" }, fates.map(([label, style]) => html("span", {}, html("span", { class: `swatch ${style}` }), label))),
    accountBars(part, rows, fates),
    table(["Color", part.shelf.size > 0 ? "Opened" : "Used", ...fates.map(([label]) => label), "Garments", "Planned each", "Real each"], rows.map(row =>
      [rollColor(part, row), row.opened, ...fates.map(([, , length]) => length(row)), row.garments, each(row, row.plannedPerGarment), each(row, row.perGarment)])),
    html("h3", {}, "What it gave ", html("small", {}, "in good garments")),
    outcome(part, part.account.colors),
    shortRolls(part));
}
