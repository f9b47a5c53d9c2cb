// A plan has a part for each fabric: its lays and figures, with that fabric's colours, rules and rolls.
const fabrics = (data.fabrics ?? [{ name: "", constraints: data.constraints }]).map(({ name, constraints }) => {
  const fabric = constraints.fabric ?? {};
  return { name, rules: fabric, shelf: new Map((fabric.rolls ?? []).map(roll => [roll.id, roll])) };
});

function partsOf(plan) {
  return (plan.fabrics ?? [{ colors: data.colors, needed: data.order.quantities, ...plan }])
    .map((part, index) => ({ ...part, ...fabrics[index], leads: index === 0, job: plan.job, revision: plan.revision }));
}

const allLays = plan => partsOf(plan).flatMap(part => part.lays);
const plyLength = (part, lay) => lay.markerLength + (part.rules.endLoss ?? 0);
const titled = (part, title) => (part.name ? `${part.name}: ${title[0].toLowerCase()}${title.slice(1)}` : title);

// A colour whose name the browser knows ("Navy", "Light blue") is drawn as itself.
function paint(part, color) {
  const word = part.colors[color].toLowerCase().replace(/[ -]/g, "");
  const known = /^[a-z]+$/.test(word) && CSS.supports("color", word) && !/^(inherit|initial|unset|revert|transparent|current)/.test(word);
  return known ? word : `hsl(${(color * 137.5 + 210) % 360} 55% ${48 + (color % 3) * 11}%)`;
}

const colorName = (part, color) => [html("span", { class: "swatch", style: `background:${paint(part, color)}` }), part.colors[color]];
const completedBy = (part, lay) => (part.deliveries ?? []).filter(delivery => delivery.completedByLay === lay.number).map(delivery => delivery.name);
