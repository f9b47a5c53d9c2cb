// A lay as a drawing for the screen, and as a sheet for the cutting table.
function inBlocks(items, most) {
  const length = Math.ceil(items.length / Math.ceil(items.length / most));
  return items.flatMap((_, i) => (i % length ? [] : [items.slice(i, i + length)]));
}

function lengthText(part, lay) {
  const width = lay.width ?? part.rules.width;
  return (lay.markerLength > 0 ? `length ${number(lay.markerLength)} (${lay.lengthSource})` : "length not known")
    + (width === undefined ? "" : ` · width ${number(width)}`) + (lay.group === undefined ? "" : ` · group ${lay.group}`);
}

function drawing(part, lay, pixelsPerPly) {
  const sizes = present(lay.ratio);
  const colors = present(lay.plies);
  return [
    html("div", { class: "marker" }, sizes.map(size =>
      html("span", { style: `flex-grow:${lay.ratio[size] + 0.5}` }, html("b", {}, data.sizes[size]), `×${lay.ratio[size]}`))),
    html("div", { class: "stack" }, colors.map(color =>
      html("div", { style: `height:${Math.max(2, lay.plies[color] * pixelsPerPly)}px;background:${paint(part, color)}` }))),
  ];
}

function completes(part, lay) {
  const names = completedBy(part, lay);
  return names.length > 0 && html("p", { class: "completes" }, "Completes ", html("b", {}, names.join(", ")));
}

function layCard(part, lay, pixelsPerPly) {
  return html("div", { class: "lay" },
    html("h3", {}, `Lay ${lay.number} `, status(part, lay), " ", html("small", {},
      `${markerTitle(lay)} · ${counted(sum(lay.plies), "ply", "plies")}`,
      lay.markerLength > 0 && ` · ${lengthText(part, lay)}`, lay.rolls !== undefined && ` · ${counted(lay.rolls.length, "roll")}`)),
    toPrint(lay),
    drawing(part, lay, pixelsPerPly),
    html("div", { class: "key" }, present(lay.plies).map(color => html("span", {}, colorName(part, color), " ", html("b", {}, number(lay.plies[color]))))),
    completes(part, lay));
}

function laySheet(part, planIndex, lay, pixelsPerPly) {
  const colors = present(lay.plies);
  const blocks = inBlocks(present(lay.ratio), 13);
  const blank = () => html("td", { class: "blank" });
  const spread = (name, plies) => [name, plies, lay.markerLength > 0 ? plies * plyLength(part, lay) : "", blank(), blank(), blank()];
  const crowded = (colors.length + 3) * (blocks.length + 1) + (lay.rolls?.length ?? 0) + (lay.spareRolls?.length ?? 0) > 20;
  const isNew = lay.print?.includes("sheet") === true;
  return html("section", { class: `sheet${crowded ? " crowded" : ""}${isNew ? " new" : ""}` },
    html("h2", {}, titled(part, part.revision === 1 ? `Lay ${lay.number} of ${part.lays.length}` : `Lay ${lay.number}`), " ", status(part, lay)),
    html("p", {}, data.name ? `${data.name} · ` : "", part.revision === 1 ? `Plan ${planIndex + 1} · ` : "", jobTitle(part)),
    isNew && html("p", { class: "reprint" }, "New in this revision. Discard any earlier sheet of this lay."),
    html("p", {}, `M${markerTitle(lay).slice(1)} · ${counted(sum(lay.ratio), "garment")} a ply · ${lengthText(part, lay)}`),
    completes(part, lay),
    lay.status === "provisional" && html("p", { class: "warning" }, data.provisionalNote),
    !part.valid && html("p", { class: "warning" }, "This plan breaks a rule."),
    lay.status !== "provisional" && lay.rolls !== undefined && lay.lengthSource === "estimated" && estimatedNote(part),
    drawing(part, lay, pixelsPerPly),
    html("h3", {}, "Spread"),
    table(["Color", "Plies", "Fabric", "Actual plies", "Fabric used", "Roll or lot"],
      [...colors.map(color => spread(colorName(part, color), lay.plies[color])), spread("Total", sum(lay.plies))]),
    rollsOfLay(part, lay, blank),
    html("h3", {}, "Garments cut"),
    blocks.map(sizes => table(["Size", ...sizes.map(size => data.sizes[size])], [
      ["In the marker", ...sizes.map(size => lay.ratio[size])],
      ...colors.map(color => [colorName(part, color), ...sizes.map(size => lay.ratio[size] * lay.plies[color])])])),
    html("div", { class: "signatures" }, ["Spread by", "Cut by", "Checked by", "Date"].map(label => html("div", {}, label))));
}
