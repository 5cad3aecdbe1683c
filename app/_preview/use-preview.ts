import type { Model } from "@fixity/model";
import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import { useAddress } from "../_project/address";
import type { Source } from "./messages";
import { isOnRequest, Previewer, type Solved } from "./previewer";

export interface PreviewedAnalysis {
  id: string;
  /** Absent until it has been solved once. */
  solved?: Solved;
  /** The answer is for an earlier model. */
  isStale: boolean;
  /** Only for one that is solved on request, while it has no answer for this model. */
  request?: { isMade: boolean; toggle: () => void };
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
  const [requests, setRequests] = useState<{ model?: Model | null; source?: Source; ids: string[] }>({ ids: [] });
  if (requests.ids.length && (requests.model !== model || requests.source !== source)) setRequests({ ids: [] });

  const preview = useMemo(() => {
    const idle = idleness(model);
    const ids = idle === "empty" ? [] : [...(model?.analyses ?? all).keys()];
    const analyses = ids.map((id): PreviewedAnalysis => {
      const solved = all.get(id);
      const isStale = solved !== undefined && (solved.model !== model || solved.source !== source);
      if (!isOnRequest(model, id) || (solved && !isStale)) return { id, solved, isStale };
      const isMade = requests.ids.includes(id);
      const toggle = () => {
        previewer.request(id, !isMade);
        setRequests({ model, source, ids: isMade ? requests.ids.filter((own) => own !== id) : [...requests.ids, id] });
      };
      return { id, solved, isStale, request: { isMade, toggle } };
    });
    return { analyses, shown: analyses.find(({ id }) => id === asked) ?? analyses.at(0), idle };
  }, [all, source, model, asked, requests, previewer]);

  const [toSolve, shownId] = [preview.idle ? null : model, preview.shown?.id];
  // The worker can solve while React draws the edit. Asking twice changes nothing, and the effect has the last word.
  if (previewer.isWatched) previewer.solve(source, toSolve, shownId);
  useLayoutEffect(() => previewer.solve(source, toSolve, shownId));
  useLayoutEffect(() => () => previewer.stop(), [previewer]);
  return preview;
}
