import { defined, idsIn, MATERIAL_PROPERTIES, SECTION_PROPERTIES, type Checked } from "@fixity/editing";
import { DIMENSIONS, GRADE_NAMES } from "@fixity/model";
import { choice, flag, quantity, type Option } from "../fields/field";
import { entryForm, ID } from "./entry-form";

const SHAPES: Record<string, [text: string, sizes: string[]]> = {
  I: ["I", ["h", "b", "tw", "tf", "r"]],
  channel: ["Channel", ["h", "b", "tw", "tf", "r", "r2"]],
  angle: ["Angle", ["h", "b", "t", "r", "r2"]],
  RHS: ["Rectangular tube", ["h", "b", "t", "r", "r2"]],
  CHS: ["Round tube", ["d", "t"]],
};
const SIZE_NAMES: Record<string, string> = {
  ...{ h: "Depth h", b: "Width b", d: "Diameter d", t: "Wall t" },
  ...{ tw: "Web tw", tf: "Flange tf", r: "Radius r", r2: "Radius r2" },
};
const SHAPE_OPTIONS = Object.entries(SHAPES).map(([id, [text]]): Option => [id, text]);

export const materialNames = (checked: Checked) => [...new Set([...idsIn(checked, "materials"), ...GRADE_NAMES])];

export const sectionForm = (opened: Checked, id?: string) =>
  entryForm(
    opened,
    {
      ...{ table: "sections", noun: "section", stem: "S", starter: { shape: "I" } },
      about: "A value may have its own unit, as in 12 mm or 7763 cm4.",
      fields: ({ shape }, { model: { units } }) => [
        choice("shape", "Given by", [...SHAPE_OPTIONS, [undefined, "Its properties"]], {
          set: (values, next) => defined({ [ID]: values[ID], shape: next }),
        }),
        ...(shape === undefined
          ? Object.entries(SECTION_PROPERTIES).map(([key, dimension]) => quantity(key, key, dimension, units))
          : SHAPES[String(shape)][1].map((key) =>
              quantity(key, SIZE_NAMES[key], DIMENSIONS.length, units, { isRequired: key[0] !== "r" }),
            )),
        shape === "channel" && flag("tapered", "Sloping flanges"),
      ],
    },
    id,
  );

const STEEL = { E: "210 GPa", G: "81 GPa", fy: "355 MPa", fu: "490 MPa", unitWeight: "77 kN/m3", alpha: 12e-6 };

export const materialForm = (opened: Checked, id?: string) =>
  entryForm(
    opened,
    {
      ...{ table: "materials", noun: "material", stem: "steel", starter: STEEL },
      fields: (_, { model }) =>
        Object.entries(MATERIAL_PROPERTIES).map(([key, dimension]) =>
          quantity(key, key === "unitWeight" ? "Unit weight" : key, dimension, model.units),
        ),
    },
    id,
  );
