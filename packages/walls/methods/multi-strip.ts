/** Thorburn's strips. The model was made for heavy frames: with light studs it is a comparison only. */
import { Sheet } from "@fixity/joints";
import { formatNumber } from "@fixity/model";
import { outsideRange, perimeterSpacing, solidSheathing } from "../basis";
import type { DesignMethod } from "../basis";
import { channelSection, chordSection } from "../sections";
import { designScrew } from "./screw";
import { pushStrips, stripFeet } from "./strip-frame";

const LEAST_STRIPS = 10;

/** `sheet` knows `t`, `h` and `w`. The angle is from the vertical. */
export const tensionFieldAngle = (chord: { A: number; Iy: number }, trackArea: number, sheet: Sheet) =>
  sheet
    .given("area", { A_c: chord.A, A_b: trackArea })
    .given("inertia", { I_c: chord.Iy })
    .find("angle", "alpha = atan(((1 + t * w / (2 * A_c)) / (1 + t * h * (1 / A_b + h^3 / (360 * I_c * w))))^0.25)");

export const multiStrip: DesignMethod = (wall, basis) => {
  const sheathing = solidSheathing(wall, ["flat-steel"], "flat steel sheet");
  const { height, width } = wall;
  const chord = chordSection(wall);
  const sheet = new Sheet([], "", "Thorburn");
  const P = designScrew(wall, "sheet", basis, sheet.section("Screw"));
  const part = sheet
    .section("Strips")
    .given("length", { h: height, w: width, s: perimeterSpacing(wall), t: sheathing.faces * sheathing.thickness })
    .given("ratio", { m: basis.strips.screws ?? 1, faces: sheathing.faces })
    .given("stress", { fy: sheathing.steel.fy })
    .given("force", { P });
  const angle =
    basis.strips.angle === undefined
      ? tensionFieldAngle(chord, channelSection(wall.track).A, part)
      : part.state("angle", "alpha", basis.strips.angle, "as given");
  const geometry = { height, width, angle, pitch: part.find("length", "pitch = m * s") };
  const count = stripFeet(geometry).length;
  if (count < LEAST_STRIPS)
    throw outsideRange(`The wall holds ${count} strips, and the model needs at least ${LEAST_STRIPS}.`);
  const area = part.find("area", "A = t * pitch * cos(alpha)");
  const strip = { EA: sheathing.steel.E * area, strength: part.find("force", "T = min(faces * m * P, A * fy)") };
  part.find("force", "V_yield = 0.5 * fy * t * w * sin(2 * alpha)");
  const rigid = part.find("force", "V_rigid = w / pitch * T * sin(alpha)");
  const displacement = part.find("length", "Delta = 0.025 * h");

  const { E } = wall.stud.steel;
  const pushed = pushStrips({ ...geometry, strip, chord: { EA: E * chord.A, EI: E * chord.Iy } }, displacement);
  const strength = part.state("force", "V_n", pushed, `${count} strips on pinned elastic chords, pushed to Δ`);
  return {
    strength,
    displacement,
    governs: "bending of the chords under the strips",
    warnings: [
      {
        code: "comparison-only",
        message: `The multi-strip model was made for heavy frames, and is not for design. With rigid chords it gives ${formatNumber(rigid / strength, 2)} times as much.`,
      },
    ],
    working: sheet.steps,
  };
};
