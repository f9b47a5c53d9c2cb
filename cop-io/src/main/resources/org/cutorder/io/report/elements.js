// Building blocks. Names from the order only ever enter the page as text nodes.
const data = JSON.parse(document.getElementById("data").textContent);
const plans = data.plans.length ? data.plans : data.closestPlans;

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child !== null && child !== false) element.append(child);
  }
  return element;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const numberFormat = new Intl.NumberFormat("en-US", { maximumFractionDigits: 3 });
const number = value => numberFormat.format(value);
const fixedFormats = [0, 1, 2, 3].map(digits => new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }));
const money = value => fixedFormats[2].format(value);
const decimals = value => (typeof value === "number" ? (number(value).split(".")[1] ?? "").length : 0);
const counted = (count, noun, plural = noun + "s") => `${number(count)} ${count === 1 ? noun : plural}`;
const sum = values => values.reduce((total, value) => total + value, 0);
const present = counts => counts.flatMap((count, index) => (count > 0 ? [index] : []));

// The numbers of a column all have as many decimals as any of them needs.
function table(headings, rows) {
  const formats = headings.map((_, column) => fixedFormats[rows.reduce((most, row) => Math.max(most, decimals(row[column])), 0)]);
  const cell = (value, column) =>
    value instanceof HTMLTableCellElement ? value : html(column ? "td" : "th", {}, typeof value === "number" ? formats[column].format(value) : value);
  return html("div", { class: "scroll" }, html("table", {},
    html("thead", {}, html("tr", {}, headings.map(heading => html("th", {}, heading)))),
    html("tbody", {}, rows.map(row => html("tr", {}, row.map(cell))))));
}
