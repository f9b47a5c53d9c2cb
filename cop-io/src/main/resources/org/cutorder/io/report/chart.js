// The trade-off between error and cost, with a point to pick for each plan.
function ticks(low, high, leastStep) {
  const rough = Math.max((high - low) / 5, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map(factor => factor * power).find(size => size >= rough);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.max(1, Math.ceil(high / step) - first) + 1 }, (_, i) => (first + i) * step);
}

function chart(chosen, choose) {
  const [width, height, left, right, top, bottom] = [1060, 300, 84, 24, 24, 42];
  const bounded = data.plans.length > 0;
  const costs = plans.flatMap(plan => (bounded ? [plan.cost, plan.lowerBound] : [plan.cost]));
  const xs = ticks(0, plans[plans.length - 1].error, 1);
  const ys = ticks(Math.min(...costs), Math.max(...costs), Math.max(...costs) / 1000 || 1);
  const scale = (marks, from, to) => value => from + ((value - marks[0]) / (marks[marks.length - 1] - marks[0])) * (to - from);
  const x = scale(xs, left, width - right);
  const y = scale(ys, height - bottom, top);
  // A plan's cost is available at any greater error; its bound holds at any smaller one.
  const front = plans.map((plan, i) => (i ? `H${x(plan.error)}V${y(plan.cost)}` : `M${x(plan.error)},${y(plan.cost)}`)).join("");
  const bound = plans.map((plan, i) => `${i ? "V" : `M${left - 8},`}${y(plan.lowerBound)}H${x(plan.error)}`).join("");
  const point = (plan, i) => svg("circle", {
    class: i === chosen ? "point chosen" : "point", cx: x(plan.error), cy: y(plan.cost), r: i === chosen ? 7 : 5,
    tabindex: 0, role: "button", click: () => choose(i), keydown: event => event.key === "Enter" && choose(i),
  }, svg("title", {}, planLabel(plan, i)));
  return svg("svg", { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "Error against cost" },
    ys.map(mark => [
      svg("line", { class: "grid", x1: left, x2: width - right, y1: y(mark), y2: y(mark) }),
      svg("text", { x: left - 12, y: y(mark) + 4, "text-anchor": "end" }, number(mark))]),
    xs.map(mark => svg("text", { x: x(mark), y: height - bottom + 20, "text-anchor": "middle" }, number(mark))),
    svg("text", { x: left - 12, y: 11, "text-anchor": "end" }, "Cost"),
    svg("text", { x: (left + width) / 2, y: height - 3, "text-anchor": "middle" }, "Error (garments over or under the order)"),
    bounded && [svg("path", { class: "bound", d: bound }),
      svg("text", { x: width - right, y: 11, "text-anchor": "end" }, "Dashed: the lower bound, below which no plan can cost")],
    svg("path", { class: "front", d: front }),
    plans.map(point));
}

function planLabel(plan, index) {
  return `Plan ${index + 1}: error ${number(plan.error)}, cost ${money(plan.cost)}, ${counted(allLays(plan).length, "lay")}`
    + (partsOf(plan)[0].uncutCells ? ", drops a size" : "");
}
