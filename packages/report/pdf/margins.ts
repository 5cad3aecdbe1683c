/** What every page says of where it comes from. */
import { approvalOf, revisionOf, type Subject } from "../subject";
import type { Heading } from "./body";
import type { Flow } from "./flow";
import { COLOURS, LEVELS, MARGINS, STYLES } from "./theme";

const HASH_DIGITS = 12;

export function drawMargins(flow: Flow, subject: Subject, headings: Heading[]) {
  const { canvas, left, width, bottom } = flow;
  const { type } = canvas;
  const { count } = canvas.pdf.bufferedPageRange();
  const approval = approvalOf(subject);
  const project = type.shortened(subject.project, { ...STYLES.note, face: "bold", colour: COLOURS.ink }, 0.68 * width);
  const origin = [
    revisionOf(subject),
    `Model ${subject.hash.slice(0, HASH_DIGITS)}`,
    `Fixity engine ${subject.result.engine}`,
  ];
  const source = type.shortened(origin.join("  ·  "), STYLES.note, width - 190);
  const standing = type.line(approval.word, { ...STYLES.note, colour: LEVELS[approval.level].colour });
  const chapters = headings.filter(({ isChapter }) => isChapter);
  for (let page = 0; page < count; page++) {
    flow.resume(page);
    const chapter = chapters.findLast((own) => own.page < page || (own.page === page && own.y === MARGINS.top));
    const [head, foot] = [MARGINS.top - 22, bottom + 26];
    canvas.write(project, [left, head]);
    canvas.write(type.line(chapter?.title ?? "Calculation report", STYLES.note), [left + width, head], "end");
    canvas.rule(left, head + 5, width, COLOURS.edge);
    canvas.rule(left, foot - 11, width, COLOURS.edge);
    canvas.write(source, [left, foot]);
    canvas.write(standing, [left + width - 82, foot], "end");
    canvas.write(type.line(`Page ${page + 1} of ${count}`, STYLES.note), [left + width, foot], "end");
  }
}
