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

function completes(part, index) {
  const names = completedBy(part, index);
  return names.length > 0 && html("p", { class: "completes" }, "Completes ", html("b", {}, names.join(", ")));
}

function layCard(part, lay, index, pixelsPerPly) {
  return html("div", { class: "lay" },
    html("h3", {}, `Lay ${index + 1} `, html("small", {},
      `marker ${lay.marker} · ${counted(sum(lay.plies), "ply", "plies")}`,
      lay.markerLength > 0 && ` · ${lengthText(part, lay)}`, lay.rolls !== undefined && ` · ${counted(lay.rolls.length, "roll")}`, lay.locked && " · locked")),
    drawing(part, lay, pixelsPerPly),
    html("div", { class: "key" }, present(lay.plies).map(color => html("span", {}, colorName(part, color), " ", html("b", {}, number(lay.plies[color]))))),
    completes(part, index));
}

function laySheet(part, planIndex, index, pixelsPerPly) {
  const lay = part.lays[index];
  const colors = present(lay.plies);
  const blocks = inBlocks(present(lay.ratio), 13);
  const blank = () => html("td", { class: "blank" });
  const spread = (name, plies) => [name, plies, lay.markerLength > 0 ? plies * plyLength(part, lay) : "", blank(), blank(), blank()];
  return html("section", { class: (colors.length + 3) * (blocks.length + 1) + (lay.rolls?.length ?? 0) > 20 ? "sheet crowded" : "sheet" },
    html("h2", {}, titled(part, `Lay ${index + 1} of ${part.lays.length}`), lay.locked && " (locked)"),
    html("p", {}, data.name ? `${data.name} · ` : "", `Plan ${planIndex + 1} · marker ${lay.marker} · ${counted(sum(lay.ratio), "garment")} a ply · ${lengthText(part, lay)}`),
    completes(part, index),
    !part.valid && html("p", { class: "warning" }, "This plan breaks a rule."),
    lay.rolls !== undefined && lay.lengthSource === "estimated" && estimatedNote(part),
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
