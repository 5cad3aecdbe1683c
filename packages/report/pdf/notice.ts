import type { Notice } from "../blocks";
import type { Flow } from "./flow";
import { withGreekSymbols } from "./symbols";
import { LEVELS, STYLES } from "./theme";

const [WORD, INSET] = [72, 9];

export function drawNotice(flow: Flow, { level, text, about, word = LEVELS[level].word }: Notice) {
  const { canvas, left, width } = flow;
  const { colour, wash } = LEVELS[level];
  const room = width - WORD - 3 * INSET;
  const lines = [
    ...(about ? canvas.type.lines(about, STYLES.title, room) : []),
    ...canvas.type.lines(withGreekSymbols(text), STYLES.body, room),
  ];
  flow.row({
    cells: [
      { x: INSET, width: WORD, lines: canvas.type.lines(word, { ...STYLES.title, colour }, WORD) },
      { x: WORD + 2 * INSET, width: room, lines },
    ],
    ...{ size: STYLES.body.size, padding: 5 },
    behind(y, height) {
      canvas.fill({ x: left, y, width, height }, wash);
      canvas.fill({ x: left, y, width: 2.5, height }, colour);
    },
  });
  flow.skip(7);
}
