import { checkModel, checkModelText, formatFault } from "@fixity/model";
import { breakdown, type Answer, type Task } from "./messages";
import { solveOne } from "./solve-one";

let last: { edit: number; checked: ReturnType<typeof checkModel> } | undefined;

async function answer({ edit, source, analysis }: Task): Promise<Answer> {
  if (last?.edit !== edit)
    last = { edit, checked: typeof source === "string" ? checkModelText(source) : checkModel(source) };
  const { checked } = last;
  return checked.ok ? solveOne(checked, analysis) : breakdown(formatFault(checked.faults[0]));
}

addEventListener("message", ({ data }: MessageEvent<Task>) => {
  void answer(data)
    .catch((error: unknown) => breakdown(String(error)))
    .then((reply) => postMessage(reply));
});
