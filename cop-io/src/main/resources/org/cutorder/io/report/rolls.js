// A plan's rolls: where their fabric goes, a picture of each, the store's pick list, and those of one lay.
const fabric = data.constraints.fabric ?? {};
const shelf = new Map((fabric.rolls ?? []).map(roll => [roll.id, roll]));
const plyLength = lay => lay.markerLength + (fabric.endLoss ?? 0);
const rollColor = roll => colorName(data.colors.indexOf(roll.color));
// No lay is red, which is for waste.
const layPaint = index => `hsl(${40 + ((index * 97 + 160) % 254)} 50% ${78 - (index % 2) * 10}%)`;
const tick = () => html("td", { class: "tick" }, "☐");

// The columns for shade, group and width, of which only those are shown that some roll has.
const rollDetails = [["Shade", "shade"], ["Group", "group"], ["Width", "width"]]
  .filter(([, key]) => [...shelf.values()].some(roll => roll[key] !== undefined));
const detailHeadings = rollDetails.map(([heading]) => heading);
const detailsOf = roll => rollDetails.map(([, key]) => roll[key] ?? (key === "width" ? fabric.width : ""));

function estimatedNote(plan) {
  return plan.estimatedLengths === true && html("p", { class: "warning" }, data.estimatedNote);
}

function rollBalance(plan) {
  return table(["Color", "Rolls opened", "In plies", "Waste", "Back to stock", "Unopened"], plan.rollFabric.map(row => [
    rollColor(row), `${number(row.opened)} of ${number(row.rolls)}`, row.inPlies,
    html("td", {}, number(row.waste), row.inPlies > 0 && html("small", {}, ` ${((100 * row.waste) / row.inPlies).toFixed(2)}%`)),
    row.backToStock, row.unopened]));
}

// By roll id, the lays that it goes to: their index, plies and length.
function portionsByRoll(plan) {
  const portions = new Map(plan.pickList.map(pick => [pick.id, []]));
  plan.lays.forEach((lay, index) => (lay.rolls ?? []).forEach(use =>
    portions.get(use.id)?.push({ index, plies: use.plies, length: use.plies * plyLength(lay) })));
  return portions;
}

function rollPicture(pick, portions, longest) {
  const roll = shelf.get(pick.id);
  const piece = (length, attributes, label) => length > 0 &&
    html("span", { ...attributes, style: `width:${(100 * length) / longest}%;${attributes.style ?? ""}` }, label);
  return [
    html("div", { class: "name" }, html("b", {}, pick.id), html("small", {}, ` ${number(roll.length)}`)),
    html("div", { class: "bar" },
      portions.map(({ index, plies, length }) => piece(length, {
        style: `background:${layPaint(index)}`, title: `Lay ${index + 1}: ${counted(plies, "ply", "plies")}, ${number(length)}`,
      }, length > longest / 11 ? `lay ${index + 1} × ${plies}` : length > longest / 50 ? `${index + 1}` : "")),
      piece(pick.waste, { class: "waste", title: `Waste: ${number(pick.waste)}` }, ""),
      piece(pick.backToStock, { class: "back", title: `Back to stock: ${number(pick.backToStock)}` }, pick.backToStock > longest / 9 ? "back to stock" : "")),
    html("div", { class: "end" }, number(pick.waste)),
  ];
}

function rollPictures(plan) {
  const portions = portionsByRoll(plan);
  const longest = plan.pickList.reduce((most, pick) => Math.max(most, shelf.get(pick.id).length), 0);
  return plan.rollFabric.filter(row => row.opened > 0).map(row => html("div", { class: "rolls" },
    html("h3", {}, rollColor(row)), html("div", { class: "end soft" }, "Waste"),
    plan.pickList.filter(pick => shelf.get(pick.id).color === row.color).map(pick => rollPicture(pick, portions.get(pick.id), longest))));
}

function pickList(plan) {
  return table(["Roll", "Color", ...detailHeadings, "Length", "For lays", "Back to stock", "Picked"], plan.pickList.map(pick => {
    const roll = shelf.get(pick.id);
    return [pick.id, rollColor(roll), ...detailsOf(roll), roll.length, [...new Set(pick.lays)].join(", "), pick.backToStock || "", tick()];
  }));
}

function rollsOnScreen(plan) {
  const key = (name, label) => html("span", {}, html("span", { class: `swatch ${name}` }), label);
  return shelf.size > 0 && [
    html("h2", {}, "Rolls"), rollBalance(plan),
    plan.pickList.length > 0 && html("div", { class: "screen" },
      html("details", {}, html("summary", {}, `Pick list: ${counted(plan.pickList.length, "roll")}`), pickList(plan)),
      html("div", { class: "key" }, html("span", {}, "Each bar is a roll, with its lays and their plies."), key("waste", "waste"), key("back", "back to stock")),
      rollPictures(plan)),
  ];
}

function pickSheet(plan, planIndex) {
  return plan.pickList?.length > 0 && html("section", { class: "sheet crowded picks" },
    html("h2", {}, "Pick list"),
    html("p", {}, `Plan ${planIndex + 1} · ${counted(plan.pickList.length, "roll")}, in order of first use`),
    pickList(plan));
}

function rollsOfLay(lay, blank) {
  const uses = (lay.rolls ?? []).filter(use => shelf.has(use.id));
  return uses.length > 0 && [
    html("h3", {}, "Rolls ", html("small", {}, "in the order of spreading")),
    table(["Roll", "Color", ...detailHeadings, "Plies", "Should be left", "Actual plies", "Actually left"], uses.map((use, i) => {
      const roll = shelf.get(use.id);
      return [use.id, rollColor(roll), ...detailsOf(roll), use.plies, lay.leftOnRolls[i], blank(), blank()];
    })),
  ];
}
