import { checkModel, checkModelText, formatFault } from "@fixity/model";
import { breakdown, type Answer, type Source, type Task } from "./messages";
import { Rehearsal } from "./rehearsal";
import { solveOne } from "./solve-one";

const check = (source: Source) => (typeof source === "string" ? checkModelText(source) : checkModel(source));

const rehearsal = new Rehearsal();
let last: { edit: number; checked: ReturnType<typeof checkModel> } | undefined;

async function answer({ edit, source, analysis }: Task): Promise<Answer> {
  try {
    if (last?.edit !== edit) last = { edit, checked: check(source) };
    const { checked } = last;
    return checked.ok ? await solveOne(checked, analysis) : breakdown(formatFault(checked.faults[0]));
  } catch (error) {
    return breakdown(String(error));
  }
}

addEventListener("message", async ({ data: task }: MessageEvent<Task>) => {
  rehearsal.stop();
  const start = performance.now();
  postMessage(await answer(task));
  // NaN equals no edit, so the check is rehearsed too.
  if (task.isShown) rehearsal.begin(() => answer({ ...task, edit: NaN }), performance.now() - start);
});
