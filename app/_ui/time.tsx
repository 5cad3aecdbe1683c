const BRIEF = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

export const formatTime = (moment: string | Date) => BRIEF.format(new Date(moment));

/** In the reader's time zone, so only for what is drawn in the browser. */
export function Time({ at }: { at: string | Date }) {
  return (
    <time dateTime={new Date(at).toISOString()} className="whitespace-nowrap">
      {formatTime(at)}
    </time>
  );
}
