import { doubtsAbout, type Doubt } from "@fixity/editing";
import type { Model, Warning } from "@fixity/model";
import { useEffect, useState } from "react";
import { counted } from "@/packages/views/numbers";
import { Button } from "../../_ui/button";
import { LevelIcon } from "../../_ui/notice";
import { useBench } from "../bench";

const MOST_LISTED = 50;
/** The model's own check gives these too, but without their places. */
const FOUND_HERE = ["loose-node", "suspect-unit"];

/** The search waits until the edit and its result are drawn, and longer where those take longer. */
function useDoubts(model: Model) {
  const [last, setLast] = useState<{ searched?: Model; found: Doubt[] }>({ found: [] });
  useEffect(() => {
    const pause = Math.min(1000, 150 + model.members.size / 8);
    const timer = setTimeout(() => setLast({ searched: model, found: doubtsAbout(model) }), pause);
    return () => clearTimeout(timer);
  }, [model]);
  return last;
}

export function DoubtList({ warnings }: { warnings: Warning[] }) {
  const { model, show, act } = useBench();
  const { searched, found } = useDoubts(model);
  const others = warnings.filter(({ code }) => !FOUND_HERE.includes(code));
  const doubts = [...found, ...others.map((warning): Doubt => ({ ...warning, nodes: [], members: [] }))];
  if (doubts.length === 0) return null;
  return (
    <section
      aria-label="Modelling warnings"
      className="mt-auto flex shrink-0 flex-col border-t bg-caution-wash lg:max-h-[30%]"
    >
      <h2 aria-live="polite" className="flex gap-2 px-4 pt-2 pb-1 font-semibold">
        <LevelIcon level="caution" size={14} />
        {counted(doubts.length, "warning")}
      </h2>
      <ul className="overflow-y-auto px-2 pb-2 text-xs">
        {doubts.slice(0, MOST_LISTED).map(({ message, cure, ...place }, index) => (
          <li key={index} className="flex items-start gap-1">
            <button
              type="button"
              title="Show the place"
              onClick={() => show(place)}
              className="flex-1 rounded-md px-2 py-1 text-left wrap-anywhere hover:bg-caution/10"
            >
              {message}
            </button>
            {cure && (
              <Button small disabled={searched !== model} onClick={() => act(cure.label, cure.edit)}>
                {cure.label}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
