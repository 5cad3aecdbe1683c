import { endCodec, idsIn, membersBy, setValues, textCodec, valueAt, withJoint, type Entry } from "@fixity/editing";
import { fullLength, isRecord, lookUp, type Member, type Model } from "@fixity/model";
import { modelGauges } from "@/packages/views/gauges";
import { counted } from "@/packages/views/numbers";
import { describeArm } from "@/packages/views/wording";
import { Button } from "../../_ui/button";
import { Facts, InspectorSection } from "../../_ui/facts";
import { useBench } from "../bench";
import { button, choice, coded, number, REQUIRED, section, text, type Field, type Option } from "../fields/field";
import { FieldList } from "../fields/field-list";
import { sectionFacts, SectionPicture } from "../fields/section-picture";
import { offsetForm } from "../forms/building-forms";
import { bucklingLengthsForm } from "../forms/design-forms";
import { endForm, jointForm } from "../forms/restraint-forms";
import { materialNames } from "../forms/stock-forms";
import { renameSelected, sharedValue } from "./shared";

const KEYS = ["section", "material", "start", "end", "roll", "group", "acts"];
/** Not ids: those hold no line break. */
const [NEW_JOINT, OTHER] = ["\njoint", "\nother"];
const ACTS: Option[] = [
  [undefined, "Either"],
  ["tension", "Tension"],
  ["compression", "Compression"],
];

const armsText = ({ offsets, from, to }: Member, { units }: Model) =>
  offsets?.map((arm, end) => `At ${end ? to : from}: ${describeArm(arm, modelGauges(units))}.`).join(" ");

const lengthsText = ({ bucklingLengths = {} }: Member, { units }: Model) =>
  Object.entries(bucklingLengths)
    .map(([axis, length]) => `${axis}: ${length ? modelGauges(units).length.text(length) : "held"}`)
    .join("; ");

export function MemberInspector() {
  const bench = useBench();
  const { document, model, picked } = bench;
  const ids = picked.members;
  const only = ids.length === 1 ? lookUp(model.members, ids[0]) : undefined;
  const shared = (key: string) => sharedValue(ids.map((id) => valueAt(document, ["members", id, key])));
  const values: Entry = { id: only?.id, ...Object.fromEntries(KEYS.map((key) => [key, shared(key)])) };
  const ends: Option[] = [
    [undefined, "Rigid"],
    ["pinned", "Pinned"],
    ...idsIn(bench, "joints").map((id): Option => [id, `Joint ${id}`]),
    [NEW_JOINT, "A new joint…"],
    [OTHER, "Springs and releases…"],
  ];
  const endField = (key: "start" | "end", label: string) =>
    choice(key, label, ends, { get: () => (isRecord(values[key]) ? endCodec([]).show(values[key]) : values[key]) });

  function onChange({ path: [key] }: Field, value: unknown) {
    const end = key === "start" || key === "end" ? key : undefined;
    if (key === "id") return renameSelected(bench, "members", ids[0], String(value));
    if (key === "offsets") return void bench.open(offsetForm(bench));
    if (key === "lengths") return void bench.open(bucklingLengthsForm(bench));
    if (end && (value === NEW_JOINT || value === OTHER))
      return void bench.open((value === OTHER ? endForm : jointForm)(bench, end));
    function written(id: string) {
      const isJoint = end && typeof value === "string" && value !== "pinned";
      return isJoint ? withJoint(valueAt(document, ["members", id, key]), value, model.plane) : value;
    }
    return bench.perform(`Change ${key}`, setValues(ids.map((id) => [["members", id, key], written(id)])));
  }

  const hasOffsets = ids.some((id) => lookUp(model.members, id).offsets);
  const fields = [
    only !== undefined && text("id", "Id", REQUIRED),
    section("section", "Section"),
    choice("material", "Material", materialNames(bench)),
    endField("start", only ? `Start, ${only.from}` : "Start"),
    endField("end", only ? `End, ${only.to}` : "End"),
    number("roll", "Roll", "°", { placeholder: "0" }),
    coded("group", "Group", textCodec([...membersBy(bench, "group").keys()])),
    choice("acts", "Acts in", ACTS),
    button("offsets", hasOffsets ? "Change offsets…" : "Add offsets…", { hint: only && armsText(only, model) }),
    button("lengths", "Buckling lengths…", { hint: only && lengthsText(only, model) }),
  ];
  const length = ids.reduce((sum, id) => sum + fullLength(lookUp(model.members, id)), 0);
  return (
    <InspectorSection title={only ? `Member ${only.id}` : counted(ids.length, "member")}>
      <p className="-mt-1 text-xs text-muted">
        {modelGauges(model.units).length.text(length)} {only ? "long" : "in all"}
      </p>
      <FieldList {...{ fields, values, onChange }} />
      {only && !only.tensionOnly && (
        <div className="flex items-center gap-1.5">
          <span className="flex-1 text-muted">Design joint at</span>
          {(["start", "end"] as const).map((end) => (
            <Button
              key={end}
              small
              aria-label={`Design joint at the ${end}`}
              onClick={() => bench.design(only.id, end)}
            >
              the {end}
            </Button>
          ))}
        </div>
      )}
    </InspectorSection>
  );
}

/** Shown where all the selected members have one section. */
export function SectionFacts() {
  const { model, picked } = useBench();
  const members = picked.members.map((id) => lookUp(model.members, id));
  const [{ section: own, sectionName }] = members;
  if (members.some((member) => member.sectionName !== sectionName)) return null;
  return (
    <Facts
      title={`Section ${sectionName}`}
      picture={own.shape && <SectionPicture shape={own.shape} size={104} />}
      facts={sectionFacts(own, model.units)}
    />
  );
}
