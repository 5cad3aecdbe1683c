/** The first page. It is drawn last, and nothing on it may run on, so long text is cut short. */
import type { Notice } from "../blocks";
import type { Figure } from "../figures/figure";
import { approvalOf, dayOf, revisionOf, type Subject } from "../subject";
import type { Flow } from "./flow";
import { drawNotice } from "./notice";
import { COLOURS, GUTTER, STYLES, type Style } from "./theme";
import { textOf } from "./typesetter";

export interface Cover {
  /** What the report holds, and what it leaves out. */
  scope: string;
  outcome: Notice;
  figure: Figure | undefined;
  logo: Uint8Array | undefined;
}

const LOGO: [number, number] = [150, 48];
const [NAMES, SIGNING, LEAST_PICTURE] = [72, 46, 70];

function drawText(flow: Flow, text: string, style: Style, most: number) {
  const lines = flow.canvas.type.atMost(most, text, style, flow.width);
  flow.row({ cells: [{ x: 0, width: flow.width, lines }], size: style.size, padding: 2 });
}

function drawEntry(flow: Flow, name: string, value: string) {
  const { canvas, left, width } = flow;
  const [style, room] = [{ size: 8.4 }, width - NAMES];
  flow.row({
    cells: [
      { x: 0, width: NAMES, lines: [canvas.type.line(name, { ...style, colour: COLOURS.muted })] },
      { x: NAMES, width: room, lines: canvas.type.atMost(3, value, style, room) },
    ],
    ...{ size: style.size, padding: 2.2 },
    behind: (y, height) => canvas.rule(left, y + height, width),
  });
}

function drawSigning({ canvas, left, width, bottom }: Flow) {
  const half = (width - GUTTER) / 2;
  ["Prepared by", "Checked by"].forEach((role, index) => {
    const x = left + index * (half + GUTTER);
    canvas.rule(x, bottom - 12, half, COLOURS.muted);
    canvas.write(canvas.type.line(`${role}: name, signature and date`, STYLES.note), [x, bottom - 3]);
  });
}

export function drawCover(flow: Flow, subject: Subject, { scope, outcome, figure, logo }: Cover) {
  const { canvas, left, width } = flow;
  const { model, project, team, author, result } = subject;
  flow.resume(0);
  if (logo) canvas.pdf.image(Buffer.from(logo), left + width - LOGO[0], flow.y, { fit: LOGO, align: "right" });
  flow.y += 34;
  drawText(flow, "Calculation report", { size: 12, face: "bold", colour: COLOURS.accent }, 1);
  drawText(flow, project, { size: project.length > 70 ? 14 : 24, face: "bold" }, 3);
  if (model.description) drawText(flow, model.description, { ...STYLES.body, colour: COLOURS.muted }, 3);
  flow.skip(10);
  const entries = {
    Team: team,
    Revision: author ? `${revisionOf(subject)}, by ${author}` : revisionOf(subject),
    Date: dayOf(subject.date),
    "Model hash": subject.hash,
    Engine: `Fixity ${result.engine}`,
    Scope: scope,
    Characters: canvas.type.missing.size
      ? "Some text has characters that the report’s font lacks. Each is printed as its Unicode number, as in [U+4E2D]."
      : undefined,
  };
  for (const [name, value] of Object.entries(entries)) if (value) drawEntry(flow, name, value);
  flow.skip(12);
  drawNotice(flow, outcome);
  const approval = approvalOf(subject);
  const said = canvas.type.atMost(4, approval.text, STYLES.body, width - 110).map(textOf);
  drawNotice(flow, { ...approval, text: said.join(" ") });

  const [picture, room] = [figure?.compose(canvas, width), flow.room - SIGNING];
  if (picture && room > LEAST_PICTURE) {
    const scale = Math.min(1, room / picture.height);
    canvas.within(
      [left + (width * (1 - scale)) / 2, flow.y + (room - scale * picture.height) / 2],
      scale,
      picture.draw,
    );
  }
  drawSigning(flow);
}
