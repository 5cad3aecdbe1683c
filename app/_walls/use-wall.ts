/** Runs the engine in the browser, on a document that holds one wall. */
import { compareWallMethods, type FailedResult, type Verdict, type WallResult } from "@fixity/engine";
import { checkModel, formatFault, lookUp, type Fault, type WallAnalysis } from "@fixity/model";
import { useMemo, useState } from "react";
import { valueAt, type Entry } from "../_joints/document";
import { usePreview } from "../_preview/use-preview";

const ANALYSIS = "a";

function read(text: string, id: string) {
  const checked = checkModel(JSON.parse(text));
  if (!checked.ok) return { faults: checked.faults };
  const { model } = checked;
  const [wall, asked] = [lookUp(model.walls, id), lookUp(model.analyses, ANALYSIS) as WallAnalysis];
  return { faults: [], valid: { model, wall, asked, rows: compareWallMethods(wall, asked, model.units) } };
}

function faultVerdict([first, ...rest]: Fault[]): Verdict {
  const path = first.path[0] === "materials" ? first.path : first.path.slice(2);
  return { level: "danger", text: formatFault({ ...first, path }) + (rest.length ? `, and ${rest.length} more` : "") };
}

/** The design methods answer at once. The whole analysis, which may be a pushover, follows from a worker. */
export function useWall(document: Entry, id: string, analysis: Entry) {
  const { units, materials } = document;
  const walls = { [id]: valueAt(document, ["walls", id]) };
  const text = JSON.stringify({ units, materials, walls, analyses: { [ANALYSIS]: analysis } });
  const { faults, valid } = useMemo(() => read(text, id), [text, id]);
  // While a value cannot be read, the drawing stays as it last was.
  const [last, setLast] = useState(valid);
  if (valid && valid !== last) setLast(valid);

  const { shown } = usePreview(text, valid?.model ?? null);
  const result = shown?.solved?.result as WallResult | FailedResult | undefined;
  const isSolving = valid !== undefined && (!result || shown?.isStale === true);
  const solved = !isSolving && result?.status === "ok" ? result : undefined;
  const isSlow = isSolving && last?.asked.method === "finite-element";
  const waiting: Verdict = { level: "neutral", text: isSlow ? "Pushing the wall over…" : "Solving…" };
  return {
    faults,
    report: last && {
      ...{ wall: last.wall, model: last.model, result, isSolving, isStale: !valid },
      rows: solved?.methods ?? last.rows,
      chosen: last.asked.method ?? (result?.status === "ok" ? result.method : undefined),
    },
    verdict: faults.length ? faultVerdict(faults) : isSlow || !result ? waiting : result.verdict,
  };
}
