import type { Model } from "@fixity/model";
import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import { useAddress } from "../_project/address";
import type { Source } from "./messages";
import { Previewer, type Solved } from "./previewer";

export interface PreviewedAnalysis {
  id: string;
  /** Absent until it has been solved once. */
  solved?: Solved;
  /** The answer is for an earlier model. */
  isStale: boolean;
}

export interface Preview {
  analyses: PreviewedAnalysis[];
  /** The one that the address names, else the first. */
  shown?: PreviewedAnalysis;
  /** Why nothing is being solved. */
  idle?: "faults" | "empty" | "no-analyses";
}

function idleness(model: Model | null): Preview["idle"] {
  if (!model) return "faults";
  if (model.members.size + model.joints.size + model.walls.size === 0) return "empty";
  return model.analyses.size === 0 ? "no-analyses" : undefined;
}

/** `model` must be what `source` checks to, or null while it has faults. Each new pair counts as an edit. */
export function usePreview(source: Source, model: Model | null): Preview {
  const [previewer] = useState(() => new Previewer());
  const all = useSyncExternalStore(previewer.subscribe, previewer.snapshot, previewer.snapshot);
  const asked = useAddress().address.analysis;

  const preview = useMemo(() => {
    const idle = idleness(model);
    const ids = idle === "empty" ? [] : [...(model?.analyses ?? all).keys()];
    const analyses = ids.map((id): PreviewedAnalysis => {
      const solved = all.get(id);
      return { id, solved, isStale: solved !== undefined && (solved.model !== model || solved.source !== source) };
    });
    return { analyses, shown: analyses.find(({ id }) => id === asked) ?? analyses.at(0), idle };
  }, [all, source, model, asked]);

  const [toSolve, shownId] = [preview.idle ? null : model, preview.shown?.id];
  // The worker can solve while React draws the edit. Asking twice changes nothing, and the effect has the last word.
  if (previewer.isWatched) previewer.solve(source, toSolve, shownId);
  useLayoutEffect(() => previewer.solve(source, toSolve, shownId));
  useLayoutEffect(() => () => previewer.stop(), [previewer]);
  return preview;
}
