/** Member checks, cold and in fire. */
import type { ChecksResult, FireCheckResult, WithPanels } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { checksFacts, checksTable, limitsTable } from "@/packages/views/checks/checks-tables";
import { LENGTH_NAMES, utilisationLayer, type Checked } from "@/packages/views/checks/utilisation";
import { notesLayer } from "@/packages/views/drawing/layers/marks";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { panelsLayer } from "@/packages/views/drawing/layers/panels";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import { loadsTable } from "@/packages/views/envelope-tables";
import { fireChecksTable, simpleMethodFacts } from "@/packages/views/fire/fire-checks";
import { pathGauges, storedGauges } from "@/packages/views/gauges";
import { formatFixed } from "@/packages/views/numbers";
import { resultColumn, textColumns, type Table } from "@/packages/views/table";
import { capitalised } from "@/packages/views/wording";
import { wholeAndPlane } from "../figures/planes";
import type { Working } from "../pdf/working";
import { keyFigures, listing } from "../tables/listing";
import { clearOfLimit } from "../tables/rounding";
import { governing, noted, type Account, type Source } from "./account";

type Members = Record<string, Checked & { load?: string }>;

const AXES = ["y", "z", "LT"] as const;
const NOT_CHECKED = "What is not checked has not passed.";

const sayUtilisation = (value: number, decimals: number) => formatFixed(clearOfLimit(value, 1, decimals), decimals);

const finer = (table: Table): Table => ({
  ...table,
  columns: table.columns.map((column) => (column.title === "Utilisation" ? { ...column, figures: 3 } : column)),
});

/** Of each section in each grade: the member with the greatest utilisation, and the counts. */
function bySection(model: Model, members: Members) {
  const groups = new Map<string, { section: string; material: string; members: Members }>();
  for (const [id, own] of Object.entries(members)) {
    const { sectionName: section = "", materialName: material = "" } = model.members.get(id) ?? {};
    const key = JSON.stringify([section, material]);
    const group = groups.get(key) ?? { section, material, members: Object.create(null) as Members };
    group.members[id] = own;
    groups.set(key, group);
  }
  return [...groups.values()]
    .map((group) => ({ ...group, worst: governing(group.members, ({ utilisation }) => utilisation ?? -1) ?? "" }))
    .sort((a, b) => (members[b.worst].utilisation ?? 1) - (members[a.worst].utilisation ?? 1));
}

function sectionsTable(model: Model, { members }: ChecksResult): Table {
  return {
    title: "By section",
    note: `The most used member of each. ${NOT_CHECKED}`,
    columns: [
      ...textColumns("Section", "Material"),
      ...["Members", "Failing", "Not checked"].map((title) => ({ title, figures: 0 })),
      ...[{ title: "Most used" }, { title: "Utilisation", figures: 3 }, { title: "Governed by" }],
    ],
    rows: bySection(model, members).map(({ section, material, worst, ...group }) => {
      const outcomes = Object.keys(group.members).map((id) => members[id].outcome);
      const [failing, unchecked] = ["fails", "not checked"].map(
        (word) => outcomes.filter((own) => own === word).length,
      );
      const { utilisation, governing: cause } = members[worst];
      return {
        cells: [
          section,
          material,
          outcomes.length,
          failing,
          unchecked,
          utilisation === null ? null : worst,
          utilisation,
          cause,
        ],
        tone: failing + unchecked > 0 ? "danger" : undefined,
      };
    }),
  };
}

function detailsTable(model: Model, members: Members): Table {
  const { length } = storedGauges(model.units);
  const names = [...new Set(Object.values(members).flatMap(({ checks }) => Object.keys(checks)))];
  return {
    title: "Each check",
    note: "Utilisations under the load that governs the member, and its buckling lengths.",
    columns: [
      ...textColumns("Member", "Section"),
      ...names.map((name) => ({ title: capitalised(name), figures: 4 })),
      ...AXES.map((axis) => resultColumn(LENGTH_NAMES[axis], length.unit)),
    ],
    rows: Object.entries(members).map(([id, { checks, lengths }]) => ({
      cells: [
        ...[id, model.members.get(id)?.sectionName ?? null],
        ...names.map((name) => checks[name] ?? null),
        ...AXES.map((axis) => lengths[axis].length),
      ],
    })),
  };
}

function workingsOf({ model, isFull }: Source<unknown>, members: Members): Working[] {
  const { length } = storedGauges(model.units);
  return (isFull ? Object.keys(members) : bySection(model, members).map(({ worst }) => worst)).map((id) => {
    const { utilisation, governing: cause, working, lengths, load } = members[id];
    const member = model.members.get(id);
    const outcome = utilisation === null ? "no utilisation" : `utilisation ${sayUtilisation(utilisation, 3)}`;
    const taken = AXES.map(
      (axis) => `${LENGTH_NAMES[axis]}: ${length.text(lengths[axis].length)} (${lengths[axis].source}).`,
    );
    return {
      title: `Member ${id}, ${member?.sectionName} in ${member?.materialName}: ${outcome} (${cause})`,
      note: [...(load === undefined ? [] : [`Under ${load}.`]), ...taken].join(" "),
      steps: working,
    };
  });
}

function utilisationFigures(title: string, model: Model, members: Members, panels?: WithPanels["wallPanels"]) {
  const notes = Object.entries(members).map(([member, { utilisation }]) => ({
    ...{ member, weight: utilisation ?? 1 },
    text: utilisation === null ? "not checked" : sayUtilisation(utilisation, 2),
  }));
  const layersOf = (shown: Model) => [
    ...[membersLayer(shown), { ...supportsLayer(shown), keys: [] }, panelsLayer(shown, panels)],
    ...[utilisationLayer(title, members, model, shown), notesLayer(shown, notes, "value")],
  ];
  return wholeAndPlane(
    title,
    model,
    layersOf,
    governing(members, ({ utilisation }) => utilisation ?? -1),
  );
}

export function checksAccount(source: Source<ChecksResult>): Account {
  const { model, result } = source;
  const { members, outcome, utilisation, stability } = result;
  return {
    facts: [checksFacts(result)],
    figures: () => utilisationFigures("Utilisation", model, members, result.wallPanels),
    listings: [
      keyFigures([
        ["Outcome", outcome],
        ["Greatest utilisation of a member", utilisation],
        ["αcr", stability.factor],
        ["Stability", stability.outcome],
      ]),
      listing(sectionsTable(model, result), "whole"),
      listing(finer(noted(checksTable(result), `The worst first. ${NOT_CHECKED}`)), "first"),
      listing(detailsTable(model, members), "on-request"),
      listing(finer(limitsTable(result, pathGauges(model.units).movement)), "first"),
      listing(loadsTable(result), "on-request"),
    ],
    workings: workingsOf(source, members),
  };
}

export function fireCheckAccount(source: Source<FireCheckResult>): Account {
  const { model, result } = source;
  const { members, passes, utilisation, first, fireClass, required } = result;
  const note = "The worst first. A member of class 4 has no utilisation, and is judged by its temperature.";
  return {
    facts: [simpleMethodFacts(result)],
    figures: () => utilisationFigures("Utilisation in fire", model, members),
    listings: [
      keyFigures([
        ["Outcome", passes ? "passes" : "fails"],
        ["Greatest utilisation", utilisation],
        ["Required", required, "min"],
        ["Class", fireClass],
        ["First critical member", first.member],
        ["Its critical temperature", first.criticalTemperature, "°C"],
        ["Reached at", first.time, "min"],
      ]),
      listing(finer(noted(fireChecksTable(result), note)), "first"),
      listing(detailsTable(model, members), "on-request"),
    ],
    workings: workingsOf(source, members),
  };
}
