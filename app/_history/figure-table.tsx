import { compareFigures, type KeyFigure } from "@fixity/history";
import { figureNote, FIGURES, formatChange, formatFigure } from "./figure-words";

interface Side {
  revision: number;
  figures: KeyFigure[];
}

function Value({ figure }: { figure: KeyFigure | undefined }) {
  if (!figure) return <td className="text-muted">none</td>;
  return (
    <td>
      <span className="whitespace-nowrap">{formatFigure(figure)}</span>
      <span className="block text-xs wrap-anywhere text-muted">{figureNote(figure)}</span>
    </td>
  );
}

export function FigureTable({ before, after }: { before: Side; after: Side }) {
  const pairs = compareFigures(before.figures, after.figures);
  if (pairs.length === 0) return <p className="px-4 py-3 text-muted">There are no key figures to compare.</p>;
  return (
    <table aria-label="Key figures" className="w-full text-right **:align-top [&_tr>*]:py-1.5 [&_tr>*]:pr-4">
      <thead className="text-xs whitespace-nowrap text-muted [&_th]:font-medium">
        <tr>
          <th className="pl-4 text-left">Figure</th>
          <th>Rev. {before.revision}</th>
          <th>Rev. {after.revision}</th>
          <th>Change</th>
        </tr>
      </thead>
      <tbody>
        {pairs.map((pair) => (
          <tr key={`${pair.kind} ${pair.analysis}`} className="border-t">
            <th scope="row" className="pl-4 text-left font-normal">
              {FIGURES[pair.kind].name} <span className="block text-xs wrap-anywhere text-muted">{pair.analysis}</span>
            </th>
            <Value figure={pair.before} />
            <Value figure={pair.after} />
            <td className="font-medium whitespace-nowrap">
              {pair.before && pair.after && formatChange(pair.before, pair.after)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
