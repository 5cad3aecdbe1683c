import {
  combinationSheet,
  derivedColumn,
  diaphragmSheet,
  idColumn,
  jointSheet,
  kindOfLoad,
  LOAD_KINDS,
  loadCaseSheet,
  loadSheet,
} from "@fixity/editing";
import {
  materialSheet,
  memberSheet,
  nodeSheet,
  panelSheet,
  removeEntries,
  sectionSheet,
  supportSheet,
} from "@fixity/editing";
import type { Checked, LoadKind, Row, Sheet } from "@fixity/editing";
import { formatList } from "@fixity/model";
import { Plus } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { describeAnalysis } from "@/packages/views/wording";
import { designerAt, go } from "../../_project/address";
import { Dock } from "../../_tables/table-dock";
import { Button } from "../../_ui/button";
import { Choices } from "../../_ui/choices";
import { DropMenu } from "../../_ui/drop-menu";
import { useBench, type Bench, type Form } from "../bench";
import { analysisCommands } from "../commands";
import { analysisEditForm } from "../forms/analysis-forms";
import { diaphragmForm } from "../forms/building-forms";
import { curveName, fireForm } from "../forms/fire-fields";
import { combinationForm, loadCaseForm, loadEditForm } from "../forms/load-forms";
import { panelForm } from "../forms/panel-form";
import { endForm, supportForm } from "../forms/restraint-forms";
import { materialForm, sectionForm } from "../forms/stock-forms";
import { Grid } from "./grid";

function listSheet(title: string, table: "analyses" | "fires", heading: string, about: [string, string][]): Sheet {
  return {
    title,
    table,
    note: "Double-click a description to open its form.",
    columns: [idColumn(heading), derivedColumn("about", "Description")],
    rows: about.map(([id, text]) => ({ id, values: { id, about: text } })),
    remove: (rows) =>
      removeEntries(
        table,
        rows.map(({ id }) => id),
      ),
  };
}

const analysisSheet = ({ model }: Checked) =>
  listSheet(
    "Analyses",
    "analyses",
    "Analysis",
    Array.from(model.analyses, ([id, analysis]) => [id, describeAnalysis(analysis)]),
  );

function fireSheet({ document }: Checked): Sheet {
  const about = Object.entries(document.fires ?? {}).map(([id, fire]): [string, string] => [
    id,
    `${curveName(fire)}; heats ${formatList([fire.heated].flat().map(String))}`,
  ]);
  return listSheet("Fires", "fires", "Fire", about);
}

interface Props {
  make: (checked: Checked) => Sheet;
  open?: (bench: Bench, row: Row) => void;
  controls?: ReactNode;
}

/** Only the sheet on show is built. */
function SheetPanel({ make, open, controls }: Props) {
  const bench = useBench();
  const { document, model } = bench;
  const sheet = useMemo(() => make({ document, model }), [make, document, model]);
  return (
    <>
      <Grid key={sheet.title} sheet={sheet} onOpen={open && ((row) => open(bench, row))} />
      <div className="flex h-7.5 shrink-0 items-center gap-3 border-t px-2 text-xs">
        {controls}
        <p title={sheet.note} className="w-0 flex-1 truncate px-2 text-right text-muted">
          {sheet.note ?? "Type, or paste from a spreadsheet, with or without headings."}
        </p>
      </div>
    </>
  );
}

function openLoad(bench: Bench, { id }: Row) {
  const [loadCase, index] = id.split("\n");
  bench.open(loadEditForm(bench, loadCase, Number(index)));
}

/** For a form that works on the selection. */
const onTarget =
  (form: (bench: Bench) => Form) =>
  (bench: Bench, { target }: Row) => {
    if (!target) return;
    bench.select([target]);
    bench.open(form({ ...bench, picked: { nodes: [], members: [], [`${target.kind}s`]: [target.id] } }));
  };

function LoadsPanel() {
  const { document } = useBench();
  const [kind, setKind] = useState<LoadKind>("line");
  const make = useMemo(() => (checked: Checked) => loadSheet(checked, kind), [kind]);
  const kinds = Object.values(document.loadCases ?? {}).flatMap(({ loads = [] }) => loads.map(kindOfLoad));
  const choices = Object.entries(LOAD_KINDS).map(([id, title]) => {
    const count = kinds.filter((each) => each === id).length;
    return { id: id as LoadKind, text: count ? `${title} (${count})` : title };
  });
  return (
    <SheetPanel
      make={make}
      open={openLoad}
      controls={<Choices label="Kind of load" choices={choices} chosen={kind} onChoose={setKind} />}
    />
  );
}

export function SheetDock() {
  const bench = useBench();
  const addFire = (
    <Button look="quiet" small icon={Plus} onClick={() => bench.open(fireForm(bench))}>
      Add a fire
    </Button>
  );
  const sheets: Record<string, Props | undefined> = {
    Members: { make: memberSheet, open: onTarget(endForm) },
    Nodes: { make: nodeSheet },
    Supports: { make: supportSheet, open: onTarget(supportForm) },
    ...(bench.model.diaphragms.size > 0 && {
      Diaphragms: { make: diaphragmSheet, open: (now, { id }) => now.open(diaphragmForm(now, id)) },
    }),
    ...(bench.model.wallPanels.size > 0 && {
      "Wall panels": { make: panelSheet, open: (now, { id }) => now.open(panelForm(now, id)) },
    }),
    Joints: { make: jointSheet, open: (_, { id }) => go(designerAt(id)) },
    Loads: undefined,
    Cases: { make: loadCaseSheet, open: (now, { id }) => now.open(loadCaseForm(now, id)) },
    Combinations: { make: combinationSheet, open: (now, { id }) => now.open(combinationForm(now, id)) },
    Analyses: {
      make: analysisSheet,
      open: (now, { id }) => now.open(analysisEditForm(now, id)),
      controls: <DropMenu title="Add an analysis" entries={() => analysisCommands(bench)} />,
    },
    Fires: { make: fireSheet, open: (now, { id }) => now.open(fireForm(now, id)), controls: addFire },
    Sections: { make: sectionSheet, open: (now, { id }) => now.open(sectionForm(now, id)) },
    Materials: { make: materialSheet, open: (now, { id }) => now.open(materialForm(now, id)) },
  };
  const panels = Object.entries(sheets).map(([title, props]) => ({
    title,
    content: props ? <SheetPanel key={title} {...props} /> : <LoadsPanel />,
  }));
  return <Dock panels={panels} />;
}
