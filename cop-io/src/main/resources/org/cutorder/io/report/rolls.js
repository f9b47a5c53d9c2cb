// A plan's rolls: where their fabric goes, a picture of each, the store's pick list, and those of one lay.
const rollColor = (part, roll) => colorName(part, part.colors.indexOf(roll.color));
// No lay is red, which is for waste.
const layPaint = index => `hsl(${40 + ((index * 97 + 160) % 254)} 50% ${78 - (index % 2) * 10}%)`;
const tick = () => html("td", { class: "tick" }, "☐");

// The columns for shade, group, width and location, of which only those are shown that some roll has.
function rollDetails(part) {
  const shown = [["Shade", "shade"], ["Group", "group"], [inUnit("Width", part.rules.widthUnit), "width"], ["Location", "location"]]
    .filter(([, key]) => [...part.shelf.values()].some(roll => roll[key] !== undefined));
  return {
    headings: shown.map(([heading]) => heading),
    of: roll => shown.map(([, key]) => roll[key] ?? (key === "width" ? part.rules.width : "")),
  };
}

function estimatedNote(part) {
  return part.estimatedLengths === true && html("p", { class: "warning" }, data.estimatedNote);
}

function rollBalance(part) {
  return table(["Color", "Rolls opened", "In plies", "Waste", "Of the plies", "Back to stock", "Unopened"], part.rollFabric.map(row => [
    rollColor(part, row), `${number(row.opened)} of ${number(row.rolls)}`, row.inPlies,
    row.waste, row.inPlies > 0 ? `${((100 * row.waste) / row.inPlies).toFixed(2)}%` : "",
    row.backToStock, row.unopened]));
}

const openedRolls = part => part.openedRolls ?? part.pickList;

// By roll id, the lays that it goes to: their number, plies and length.
function portionsByRoll(part) {
  const portions = new Map(openedRolls(part).map(pick => [pick.id, []]));
  part.lays.forEach(lay => (lay.rolls ?? []).forEach(use =>
    portions.get(use.id)?.push({ lay: lay.number, plies: use.plies, length: use.plies * plyLength(part, lay) })));
  return portions;
}

function rollPicture(part, pick, portions, longest) {
  const roll = part.shelf.get(pick.id);
  const piece = (length, attributes, label) => length > 0 &&
    html("span", { ...attributes, style: `width:${(100 * length) / longest}%;${attributes.style ?? ""}` }, label);
  return [
    html("div", { class: "name" }, html("b", {}, pick.id), html("small", {}, ` ${number(roll.length)}`)),
    html("div", { class: "bar" },
      portions.map(({ lay, plies, length }) => piece(length, {
        style: `background:${layPaint(lay - 1)}`, title: `Lay ${lay}: ${counted(plies, "ply", "plies")}, ${number(length)}`,
      }, length > longest / 11 ? `lay ${lay} × ${plies}` : length > longest / 50 ? `${lay}` : "")),
      piece(pick.waste, { class: "waste", title: `Waste: ${number(pick.waste)}` }, ""),
      piece(pick.backToStock, { class: "back", title: `Back to stock: ${number(pick.backToStock)}` }, pick.backToStock > longest / 9 ? "back to stock" : "")),
    html("div", { class: "end" }, fixedFormats[2].format(pick.waste)),
  ];
}

function rollPictures(part) {
  const portions = portionsByRoll(part);
  const longest = openedRolls(part).reduce((most, pick) => Math.max(most, part.shelf.get(pick.id).length), 0);
  return part.rollFabric.filter(row => row.opened > 0).map(row => html("div", { class: "rolls" },
    html("h3", {}, rollColor(part, row)), html("div", { class: "end soft" }, "Waste"),
    openedRolls(part).filter(pick => part.shelf.get(pick.id).color === row.color).map(pick => rollPicture(part, pick, portions.get(pick.id), longest))));
}

function pickList(part) {
  const details = rollDetails(part);
  return table(["Roll", "Color", ...details.headings, inUnit("Length", part.rules.lengthUnit), "For lays", "Back to stock", "Picked"], part.pickList.map(pick => {
    const roll = part.shelf.get(pick.id);
    return [pick.id, rollColor(part, roll), ...details.of(roll), pick.length, [...new Set(pick.lays)].join(", "), pick.backToStock || "", tick()];
  }));
}

function rollsOnScreen(part) {
  const key = (name, label) => html("span", {}, html("span", { class: `swatch ${name}` }), label);
  return part.shelf.size > 0 && [
    html("h2", {}, titled(part, "Rolls")), rollBalance(part),
    openedRolls(part).length > 0 && html("div", { class: "screen" },
      part.pickList.length > 0 && html("details", {}, html("summary", {}, `Pick list: ${counted(part.pickList.length, "roll")}`), pickList(part)),
      html("div", { class: "key" }, html("span", {}, "Each bar is a roll, with its lays and their plies."), key("waste", "waste"), key("back", "back to stock")),
      rollPictures(part)),
  ];
}

function pickSheet(part, planIndex) {
  return part.pickList?.length > 0 && html("section", { class: "sheet crowded picks" },
    html("h2", {}, titled(part, "Pick list")),
    html("p", {}, `${part.revision === 1 ? `Plan ${planIndex + 1} · ` : ""}${jobTitle(part)} · ${counted(part.pickList.length, "roll")}, in order of first use`),
    pickList(part));
}

// The rows of a lay's sheet: its rolls, its spare rolls, its colours without rolls, and two for any others.
function spreadingTable(part, lay) {
  const uses = (lay.rolls ?? []).filter(use => part.shelf.has(use.id));
  const spares = (lay.spareRolls ?? []).filter(id => part.shelf.has(id));
  const lastOfColor = new Map(uses.map(use => [part.shelf.get(use.id).color, use]));
  const unrolled = present(lay.plies).filter(color => !lastOfColor.has(part.colors[color]));
  if (uses.length === 0) {
    return boxedTable(["Color", "Plies", inUnit("Fabric", part.rules.lengthUnit)], part.boxes.ofColor, unrolled.map(color =>
      [colorName(part, color), lay.plies[color], lay.markerLength > 0 ? lay.plies[color] * plyLength(part, lay) : ""]), 1);
  }
  const details = rollDetails(part);
  const toEnds = spares.length > 0 || uses.some(use => use.toEnd);
  const until = use => (!use.toEnd ? "for its plies" : lastOfColor.get(part.shelf.get(use.id).color) === use ? "as far as needed" : "to its end");
  const row = (roll, how, plies, left) => [roll.id ?? "", rollColor(part, roll), ...details.of(roll), ...(toEnds ? [how] : []), plies, left];
  return boxedTable(["Roll", "Color", ...details.headings, ...(toEnds ? ["Spread", "Likely plies", "Likely left"] : ["Plies", "Should be left"])], part.boxes.ofRoll, [
    ...uses.map((use, i) => row(part.shelf.get(use.id), until(use), use.plies, lay.leftOnRolls[i])),
    ...spares.map(id => row(part.shelf.get(id), "spare", "", "")),
    ...unrolled.map(color => row({ color: part.colors[color] }, "", lay.plies[color], ""))], 2);
}
