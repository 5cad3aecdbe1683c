import { decodeRecord, readTestRecord } from "@fixity/model";
import { Upload } from "lucide-react";
import { useDeferredValue, useMemo, useRef, useState } from "react";
import { modelGauges } from "@/packages/views/gauges";
import { counted, greatest } from "@/packages/views/numbers";
import { capitalised } from "@/packages/views/wording";
import { Button } from "../../_ui/button";
import { useBench } from "../bench";
import { CONTROL_CLASS, type ControlProps } from "./text-input";

/** The record is kept in the model, and so in each of its revisions. */
const MOST_BYTES = 2e6;

/** A test's record, from a file or pasted. It says at once how the text is read. */
export function RecordInput({ id, value, onChange }: ControlProps) {
  const { units } = useBench().model;
  const picker = useRef<HTMLInputElement>(null);
  const [unopened, setUnopened] = useState<string>();
  const text = Array.isArray(value) ? value.map((pair) => [pair].flat().join("\t")).join("\n") : String(value ?? "");
  const settled = useDeferredValue(typeof value === "string" ? value : "");
  const read = useMemo(() => (settled ? readTestRecord(settled, units) : undefined), [settled, units]);
  const { movement, force } = modelGauges(units);
  const problem = unopened ?? (typeof read === "string" && `${capitalised(read)}.`);

  async function open(file: File | undefined) {
    if (!file) return;
    if (file.size > MOST_BYTES) return setUnopened(`${file.name} is over 2 MB. Keep fewer of its lines or columns.`);
    const opened = decodeRecord(new Uint8Array(await file.arrayBuffer()));
    if (opened.includes("\0")) return setUnopened(`${file.name} is not a text file. Save it as CSV.`);
    setUnopened(undefined);
    onChange(opened);
  }

  return (
    <>
      <Button small icon={Upload} className="justify-self-start" onClick={() => picker.current?.click()}>
        Open a file
      </Button>
      <input
        ref={picker}
        type="file"
        accept=".csv,.tsv,.txt,.dat,text/*"
        hidden
        onChange={({ target }) => void open(target.files?.[0]).then(() => (target.value = ""))}
      />
      <textarea
        id={id}
        value={text}
        wrap="off"
        spellCheck={false}
        placeholder={`Displacement (${movement.unit})\tForce (${force.unit})`}
        className={`${CONTROL_CLASS} col-span-2 h-24! py-1 font-mono text-xs`}
        onChange={({ target }) => {
          setUnopened(undefined);
          onChange(target.value || undefined);
        }}
      />
      <p role="status" className={`col-span-2 text-xs wrap-anywhere empty:hidden ${problem ? "text-danger" : ""}`}>
        {problem ||
          (Array.isArray(read) &&
            `${counted(read.length, "point")}, up to ${movement.text(greatest(read.map(([at]) => at)))} and ${force.text(greatest(read.map(([, own]) => own)))}.`)}
      </p>
    </>
  );
}
