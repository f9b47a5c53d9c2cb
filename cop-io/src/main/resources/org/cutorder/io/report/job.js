// A plan's place in its job: its name and revision, each lay's status, and what has changed.
const jobTitle = plan => `Job ${plan.job} · revision ${plan.revision}`;
const markerTitle = lay => `marker ${lay.marker} (${lay.markerName})`;
const isToSpread = lay => lay.status !== "spread";

function status(part, lay) {
  const locked = lay.locked && (lay.status === "firm" || part.revision === 1);
  return html("span", { class: `status ${lay.status}` }, lay.status, locked && ", locked");
}

function toPrint(lay) {
  return lay.print !== undefined && html("p", { class: "reprint" }, `Print the new ${lay.print.join(" and ")}`);
}

function changeTable(parts) {
  const plies = (change, part) => part.lays.filter(lay => lay.number === change.lay).map(lay => sum(lay.plies))[0] ?? "";
  return data.changes.length > 0 && [html("h2", {}, "Changes ", html("small", {}, `since revision ${data.revision - 1}`)),
    table(["Lay", "Change", "Differs in", "Plies before", "Plies now"], data.changes.map(change => {
      const part = parts.find(own => own.name === (change.fabric ?? ""));
      return [titled(part, `Lay ${change.lay}`), change.change, (change.differs ?? []).join(" and "), change.before ? sum(change.before.plies) : "", plies(change, part)];
    }))];
}

function printNewSheets() {
  document.body.classList.add("only-new");
  window.print();
  document.body.classList.remove("only-new");
}
