import { cellFormats, type Cell, type Row, type Table } from "@/packages/views/table";

const COMPARISON = /^(.*?)(<=|>=|<|>|=)(.*)$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

const TESTS: Record<string, (value: number, limit: number) => boolean> = {
  "<": (value, limit) => value < limit,
  "<=": (value, limit) => value <= limit,
  ">": (value, limit) => value > limit,
  ">=": (value, limit) => value >= limit,
  "=": (value, limit) => value === limit,
};

/** The columns with this title, or else those whose titles begin or end with this word: "My" is "My min" and "My max". */
function columnsNamed({ columns }: Table, name: string): number[] {
  const where = (fits: (title: string) => boolean) =>
    columns.flatMap(({ title, figures }, index) => (figures !== undefined && fits(title.toLowerCase()) ? [index] : []));
  const exact = where((title) => title === name);
  return exact.length ? exact : where((title) => title.startsWith(`${name} `) || title.endsWith(` ${name}`));
}

type Formats = ReturnType<typeof cellFormats>;

/** A test of a row's cells, or what is wrong with the term. */
function readTerm(table: Table, formats: Formats, term: string): ((cells: Cell[]) => boolean) | string {
  const [, left, sign, right] = COMPARISON.exec(term)?.map((part) => part.trim()) ?? [];
  if (!sign) {
    const words = term.toLowerCase().split(/\s+/);
    const holds = (cells: Cell[], word: string) =>
      cells.some((cell) => typeof cell === "string" && cell.toLowerCase().includes(word));
    return (cells) => words.every((word) => holds(cells, word));
  }
  const isSize = /^\|.*\|$/.test(left);
  const name = (isSize ? left.slice(1, -1) : left).trim();
  const columns = columnsNamed(table, name.toLowerCase());
  if (columns.length === 0) return `This table has no column of numbers called “${name}”.`;
  if (!NUMBER.test(right)) return `Give a number after “${left} ${sign}”, with a point for decimals and no unit.`;
  return (cells) =>
    columns.some((column) => {
      const cell = cells[column];
      if (typeof cell !== "number") return false;
      // Nobody can type all of a result's figures, so "=" goes by what is shown.
      const value = sign === "=" ? Number(formats[column](cell)) : cell;
      return TESTS[sign](isSize ? Math.abs(value) : value, Number(right));
    });
}

/** Terms are parted by ";", and a row must pass them all. A filter with a fault keeps every row. */
export function filterRows(
  table: Table,
  filter: string,
  formats = cellFormats(table),
): { rows: Row[]; fault?: string } {
  const terms = filter.split(";").flatMap((term) => (term.trim() ? [readTerm(table, formats, term.trim())] : []));
  const fault = terms.find((term) => typeof term === "string");
  if (fault !== undefined || terms.length === 0) return { rows: table.rows, fault };
  return {
    rows: table.rows.filter(({ cells }) => terms.every((passes) => typeof passes !== "string" && passes(cells))),
  };
}
