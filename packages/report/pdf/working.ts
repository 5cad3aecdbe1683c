/** A calculation, step by step: symbol, formula, the same in numbers, value and clause. */
import type { WorkingStep } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { capitalised } from "@/packages/views/wording";
import { heightOf, type Flow, type Row } from "./flow";
import { formula, withMinus } from "./symbols";
import { headed, titleRows } from "./table";
import { COLOURS, STYLES } from "./theme";

export interface Working {
  title: string;
  note?: string;
  steps: WorkingStep[];
}

const [SYMBOL, SIGN, VALUE, CLAUSE, GAP] = [42, 12, 66, 92, 6];
const FORMULA = { size: 8.2 };
const NUMBERS = { size: 7.5, colour: COLOURS.muted };

function stepRow(flow: Flow, { symbol, expression, substitution, value, unit, clause }: WorkingStep): Row {
  const { canvas, width } = flow;
  const { type } = canvas;
  const room = width - SYMBOL - SIGN - VALUE - CLAUSE - 2 * GAP;
  // A step with no substitution was read from a table or chosen, and its expression says so in words.
  const isFormula = substitution !== "" || /^[^ ]*\d[^ ]*$/.test(expression);
  const stated = isFormula ? formula(expression) : [{ text: expression }];
  const numbers = formula(substitution.replace(/ ?· ?/g, " × ")).map((run) => ({ ...run, ...NUMBERS }));
  const together = type.line(
    [...stated, ...(substitution ? [{ text: "  =  ", ...NUMBERS }, ...numbers] : [])],
    FORMULA,
  );
  const isShort = together.width <= room || !substitution;
  const first = isShort ? type.wrap(together, room) : type.lines(stated, FORMULA, room);
  const second = isShort ? [] : type.lines(numbers, NUMBERS, room);
  const signs = first.map((_, index) => type.line(index ? "" : isFormula ? "=" : ":", FORMULA));
  const result = [{ text: withMinus(formatNumber(value)), face: "bold" as const }, { text: unit && ` ${unit}` }];
  return {
    cells: [
      { x: 0, width: SYMBOL, lines: type.lines(formula(symbol), FORMULA, SYMBOL), align: "end" },
      {
        x: SYMBOL,
        width: SIGN,
        lines: [...signs, ...(isShort ? [] : [type.line("=", NUMBERS)])],
        align: "middle",
      },
      { x: SYMBOL + SIGN, width: room, lines: [...first, ...second] },
      { x: width - CLAUSE - GAP - VALUE, width: VALUE, lines: type.lines(result, STYLES.cell, VALUE), align: "end" },
      {
        x: width - CLAUSE,
        width: CLAUSE,
        lines: type.lines(clause, { size: 6.6, colour: COLOURS.muted }, CLAUSE),
        align: "end",
      },
    ],
    ...{ size: FORMULA.size, padding: 1.6 },
    behind: (y, height) => canvas.rule(flow.left, y + height, width),
  };
}

function sectionRow(flow: Flow, section: string): Row {
  const { canvas, left, width } = flow;
  const lines = canvas.type.lines(capitalised(section), STYLES.strong, width - 6);
  return {
    ...{ cells: [{ x: 3, width: width - 6, lines }], size: STYLES.strong.size, padding: 2 },
    behind: (y, height) => canvas.fill({ x: left, y, width, height }, COLOURS.wash),
  };
}

export function drawWorking(flow: Flow, { title, note = "", steps }: Working) {
  const rows = steps.flatMap((step, index) => {
    const own = stepRow(flow, step);
    if (!step.section || step.section === steps[index - 1]?.section) return [own];
    return [{ ...sectionRow(flow, step.section), keepsWith: heightOf(own) }, own];
  });
  headed(flow, titleRows(flow, title, `${note} Substitutions are in N and mm.`.trim()), title, undefined, rows);
  flow.skip(12);
}
