// A lay as a drawing for the screen, and as a sheet for the cutting table.
function inBlocks(items, most) {
  const length = Math.ceil(items.length / Math.ceil(items.length / most));
  return items.flatMap((_, i) => (i % length ? [] : [items.slice(i, i + length)]));
}

function lengthText(part, lay) {
  const width = lay.width ?? part.rules.width;
  return (lay.markerLength > 0 ? `length ${withUnit(lay.markerLength, part.rules.lengthUnit)} (${lay.lengthSource})` : "length not known")
    + (width === undefined ? "" : ` · width ${withUnit(width, part.rules.widthUnit)}`) + (lay.group === undefined ? "" : ` · group ${lay.group}`);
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

function toSpread(part, lay) {
  const unit = part.rules.lengthUnit;
  const orders = (part.deliveries ?? []).filter(delivery => delivery.lays.includes(lay.number)).map(delivery => delivery.name);
  return [
    lay.markerLength > 0 && html("p", { class: "to-spread" }, "Length to spread ", html("b", {}, withUnit(plyLength(part, lay), unit)),
      `, with an end loss of ${withUnit(part.rules.endLoss ?? 0, unit)}`),
    part.spreadingNote !== undefined && html("p", { class: "to-spread" }, html("b", {}, part.spreadingNote)),
    orders.length > 0 && html("p", {}, orders.length === 1 ? "Purchase order " : "Purchase orders ", html("b", {}, orders.join(", "))),
  ];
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

// A table whose last columns are boxes to write in, and so are its last rows.
function boxedTable(headings, boxes, rows, emptyRows) {
  const blanks = count => Array.from({ length: count }, () => html("td", { class: "blank" }, "\u00a0"));
  return table([...headings, ...boxes], [
    ...rows.map(row => [...row, ...blanks(boxes.length)]),
    ...Array.from({ length: emptyRows }, () => [...headings.map(() => ""), ...blanks(boxes.length)])]);
}

function laySheet(part, planIndex, lay, pixelsPerPly) {
  const colors = present(lay.plies);
  const blocks = inBlocks(present(lay.ratio), 13);
  const crowded = (colors.length + 3) * (blocks.length + 1) + (lay.rolls?.length ?? 0) + (lay.spareRolls?.length ?? 0) > 14;
  const cut = blocks.map((sizes, i) => [i === 0 && html("h3", {}, "Garments cut"), table(["Size", ...sizes.map(size => data.sizes[size])], [
    ["In the marker", ...sizes.map(size => lay.ratio[size])],
    ...colors.map(color => [colorName(part, color), ...sizes.map(size => lay.ratio[size] * lay.plies[color])])])]);
  const isNew = lay.print?.includes("sheet") === true;
  return html("section", { class: `sheet${crowded ? " crowded" : ""}${isNew ? " new" : ""}` },
    html("h2", {}, titled(part, part.revision === 1 ? `Lay ${lay.number} of ${part.lays.length}` : `Lay ${lay.number}`), " ", status(part, lay)),
    html("p", {}, data.name ? `${data.name} · ` : "", part.revision === 1 ? `Plan ${planIndex + 1} · ` : "", jobTitle(part)),
    isNew && html("p", { class: "reprint" }, "New in this revision. Discard any earlier sheet of this lay."),
    html("p", {}, `M${markerTitle(lay).slice(1)} · ${counted(sum(lay.ratio), "garment")} a ply · ${lengthText(part, lay)}`),
    toSpread(part, lay),
    completes(part, lay),
    lay.status === "provisional" && html("p", { class: "warning" }, data.provisionalNote),
    !part.valid && html("p", { class: "warning" }, "This plan breaks a rule."),
    lay.status !== "provisional" && lay.rolls !== undefined && lay.lengthSource === "estimated" && estimatedNote(part),
    drawing(part, lay, pixelsPerPly),
    html("div", { class: "boxes" }, [...(lay.lengthSource === "measured" ? [] : [part.boxes.realLength]), part.boxes.issued].map(label => html("div", {}, label, html("span", {})))),
    html("h3", {}, `Spread ${colors.map(color => `${number(lay.plies[color])} of ${part.colors[color]}`).join(", ")} `,
      lay.rolls !== undefined && html("small", {}, "with the rolls in this order", lay.spareRolls?.length > 0 && "; take a spare only while its color lacks plies")),
    spreadingTable(part, lay),
    cut.slice(0, -1),
    // The last table goes to the next page with the signatures, rather than leave them alone there.
    html("div", { class: "closing" }, cut.at(-1),
      html("div", { class: "spoiled" }, boxedTable([], part.boxes.ofSpoiled, [], 2)),
      html("div", { class: "signatures" }, part.boxes.signatures.map(label => html("div", {}, label)))));
}
