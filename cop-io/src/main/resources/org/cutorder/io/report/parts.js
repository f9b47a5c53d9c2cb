// A plan has a part for each fabric: its lays and figures, with that fabric's colours, rules and rolls.
const fabrics = (data.fabrics ?? [{ name: "", constraints: data.constraints }]).map(({ name, constraints }) => {
  const fabric = constraints.fabric ?? {};
  return { name, rules: fabric, shelf: new Map((fabric.rolls ?? []).map(roll => [roll.id, roll])) };
});

function partsOf(plan) {
  return (plan.fabrics ?? [{ colors: data.colors, needed: data.order.quantities, ...plan }])
    .map((part, index) => ({ ...part, ...fabrics[index], ...data.views[plans.indexOf(plan)][index], leads: index === 0, job: plan.job, revision: plan.revision }));
}

const allLays = plan => partsOf(plan).flatMap(part => part.lays);
const plyLength = (part, lay) => lay.markerLength + (part.rules.endLoss ?? 0);
const inUnit = (text, unit) => (unit ? `${text} (${unit})` : text);
const withUnit = (value, unit) => (unit ? `${number(value)} ${unit}` : number(value));
const titled = (part, title) => (part.name ? `${part.name}: ${title[0].toLowerCase()}${title.slice(1)}` : title);

const colorPlaces = new Map([...new Set([...data.colors, ...(plans[0]?.fabrics ?? []).flatMap(part => part.colors)])].map((name, place) => [name, place]));

// A colour whose name the browser knows ("Navy", "Light blue") is drawn as itself. Any other has one swatch in all fabrics.
function paint(part, color) {
  const word = part.colors[color].toLowerCase().replace(/[ -]/g, "");
  const known = /^[a-z]+$/.test(word) && CSS.supports("color", word) && !/^(inherit|initial|unset|revert|transparent|current)/.test(word);
  const place = colorPlaces.get(part.colors[color]);
  return known ? word : `hsl(${(place * 137.5 + 210) % 360} 55% ${48 + (place % 3) * 11}%)`;
}

const colorName = (part, color) => [html("span", { class: "swatch", style: `background:${paint(part, color)}` }), part.colors[color]];
const completedBy = (part, lay) => (part.deliveries ?? []).filter(delivery => delivery.completedByLay === lay.number).map(delivery => delivery.name);
