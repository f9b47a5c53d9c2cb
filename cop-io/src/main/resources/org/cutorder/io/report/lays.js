// A lay as a drawing for the screen, and as a sheet for the cutting table.
function inBlocks(items, most) {
  const length = Math.ceil(items.length / Math.ceil(items.length / most));
  return items.flatMap((_, i) => (i % length ? [] : [items.slice(i, i + length)]));
}

function lengthText(lay) {
  const width = lay.width ?? fabric.width;
  return (lay.markerLength > 0 ? `length ${number(lay.markerLength)} (${lay.lengthSource})` : "length not known")
    + (width === undefined ? "" : ` · width ${number(width)}`) + (lay.group === undefined ? "" : ` · group ${lay.group}`);
}

function drawing(lay, pixelsPerPly) {
  const sizes = present(lay.ratio);
  const colors = present(lay.plies);
  return [
    html("div", { class: "marker" }, sizes.map(size =>
      html("span", { style: `flex-grow:${lay.ratio[size] + 0.5}` }, html("b", {}, data.sizes[size]), `×${lay.ratio[size]}`))),
    html("div", { class: "stack" }, colors.map(color =>
      html("div", { style: `height:${Math.max(2, lay.plies[color] * pixelsPerPly)}px;background:${paints[color]}` }))),
  ];
}

function layCard(lay, index, pixelsPerPly) {
  return html("div", { class: "lay" },
    html("h3", {}, `Lay ${index + 1} `, html("small", {},
      `marker ${lay.marker} · ${counted(sum(lay.plies), "ply", "plies")}`,
      lay.markerLength > 0 && ` · ${lengthText(lay)}`, lay.rolls !== undefined && ` · ${counted(lay.rolls.length, "roll")}`, lay.locked && " · locked")),
    drawing(lay, pixelsPerPly),
    html("div", { class: "key" }, present(lay.plies).map(color => html("span", {}, colorName(color), " ", html("b", {}, number(lay.plies[color]))))));
}

function laySheet(plan, planIndex, index, pixelsPerPly) {
  const lay = plan.lays[index];
  const colors = present(lay.plies);
  const blocks = inBlocks(present(lay.ratio), 13);
  const blank = () => html("td", { class: "blank" });
  const spread = (name, plies) => [name, plies, lay.markerLength > 0 ? plies * plyLength(lay) : "", blank(), blank(), blank()];
  return html("section", { class: (colors.length + 3) * (blocks.length + 1) + (lay.rolls?.length ?? 0) > 20 ? "sheet crowded" : "sheet" },
    html("h2", {}, `Lay ${index + 1} of ${plan.lays.length}`, lay.locked && " (locked)"),
    html("p", {}, `Plan ${planIndex + 1} · marker ${lay.marker} · ${counted(sum(lay.ratio), "garment")} a ply · ${lengthText(lay)}`),
    !plan.valid && html("p", { class: "warning" }, "This plan breaks a rule."),
    lay.rolls !== undefined && lay.lengthSource === "estimated" && estimatedNote(plan),
    drawing(lay, pixelsPerPly),
    html("h3", {}, "Spread"),
    table(["Color", "Plies", "Fabric", "Actual plies", "Fabric used", "Roll or lot"],
      [...colors.map(color => spread(colorName(color), lay.plies[color])), spread("Total", sum(lay.plies))]),
    rollsOfLay(lay, blank),
    html("h3", {}, "Garments cut"),
    blocks.map(sizes => table(["Size", ...sizes.map(size => data.sizes[size])], [
      ["In the marker", ...sizes.map(size => lay.ratio[size])],
      ...colors.map(color => [colorName(color), ...sizes.map(size => lay.ratio[size] * lay.plies[color])])])),
    html("div", { class: "signatures" }, ["Spread by", "Cut by", "Checked by", "Date"].map(label => html("div", {}, label))));
}
