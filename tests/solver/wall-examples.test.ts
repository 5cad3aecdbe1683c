import { expect, test } from "vitest";
import { printStep, Sheet } from "@fixity/joints";
import { aisiShear, aisiTension, DEFAULT_BASIS, designBy, enBearing, fourTerms, trueStress } from "@fixity/walls";
import { chenPanel } from "@/packages/walls/methods/chen";
import { eccentricGroups } from "@/packages/walls/methods/martinez-xu";
import { tensionFieldAngle } from "@/packages/walls/methods/multi-strip";
import { pushStrips } from "@/packages/walls/methods/strip-frame";
import { averageYield } from "@/packages/walls/steel";
import { wallOf } from "../support/walls";
import { examples } from "./wall-examples.json";

const DEGREE = Math.PI / 180;
const steel = (fy, fu, E = 203000) => ({ E, fy, fu });
const framing = (thickness, flange = 41.3) => ({
  stud: { web: 92.1, flange, lip: 12.7, thickness, material: "frame" },
  track: { web: 92.1, flange, thickness, material: "frame" },
});
const flat = (thickness, sheetWidth = 1220) => ({ type: "flat-steel", thickness, sheetWidth, material: "sheet" });

/** Each symbol's first value, in the unit that the working shows: kN, mm, MPa, N/mm. */
const valuesOf = (steps) => Object.fromEntries(steps.toReversed().map(({ symbol, value }) => [symbol, value]));
const worked = (method, wall, basis = {}) => {
  const found = designBy(method, wall, { ...DEFAULT_BASIS, ...basis });
  return { ...valuesOf(found.working), found };
};

const covered = new Set();
/** `work` gives figures under the keys of the example's `recomputed`. Those in `except` are not compared. */
function example(id, work, except = []) {
  const { title, inputs, recomputed } = examples[id];
  covered.add(id);
  test(`${id}: ${title}`, () => {
    const found = work(inputs);
    const compare = (got, wanted, key) => {
      if (typeof wanted === "number") expect(Math.abs(got - wanted), key).toBeLessThanOrEqual(1e-3 * wanted);
      else for (const inner of Object.keys(wanted)) compare(got?.[inner], wanted[inner], `${key}.${inner}`);
    };
    for (const key of Object.keys(recomputed)) if (!except.includes(key)) compare(found[key], recomputed[key], key);
  });
}

example("A-1", (given) => {
  const sheathing = {
    ...{ type: "corrugated-steel", orientation: "vertical", thickness: given.t_mm, sheetWidth: given.a_mm },
    ...{ material: "sheet", profile: { pitch: given.pitch_mm, height: given.profile_height_mm, K: given.K } },
  };
  const wall = wallOf({ width: given.a_mm, height: given.b_mm, sheathing }, { sheet: steel(230, 310, 210000) });
  const { c11, c12, c21, c22, c23, c, A_eq, beta1, beta2, K_w, G_eff } = worked("eccs", wall);
  return {
    ...{ c11_mm_kN: c11, c12_mm_kN: c12, c21_mm_kN: c21, c22_mm_kN: c22, c23_mm_kN: c23, c_mm_kN: c },
    ...{ A_eq_mm2: A_eq, beta1, beta2, racking_stiffness_kN_mm: K_w / 1e3, G_eff_MPa: G_eff },
  };
});

function strip(given) {
  const wall = wallOf(
    {
      ...framing(given.t_frame_mm, given.flange_mm),
      sheathing: flat(given.t_sheet_mm),
      screws: { edgeSpacing: given.s_mm, shearStrength: given.P_ss_N },
    },
    { sheet: steel(given.Fy_sheet_MPa, given.Fu_sheet_MPa), frame: steel(230, given.Fu_frame_MPa) },
  );
  const { found, ...got } = worked("effective-strip", wall);
  const stud = valuesOf(found.working.filter(({ section }) => section.endsWith("stud")));
  const perMetre = found.strength / given.w_mm;
  return {
    ...{ alpha_deg: got.alpha / DEGREE, W_max_mm: got.W_max, lambda: got.lambda, rho: got.rho, W_e_mm: got.W_e },
    ...{ n_t: got.n_t, n_s: got.n_s, P_ns_N: 1e3 * stud.P_ns, V_screws_kN: got.V_screws, V_yield_kN: got.V_yield },
    ...{ V_n_kN: found.strength / 1e3, v_n_kN_m: perMetre, phi_v_n_kN_m: given.phi * perMetre, e_mm: stud.e },
    ...{ tilting_N: 1e3 * stud.P_tilt, bearing_sheet_N: 1e3 * stud.P_b1, bearing_frame_N: 1e3 * stud.P_b2 },
    end_distance_N: 1e3 * stud.P_e1,
  };
}
example("A-2", strip);
example("A-2-nominal", strip);

// The shortfall compares two printed figures. The flexible chords have a test of their own, with a wider limit.
example(
  "A-3",
  (given) => {
    const grade = steel(230, given.Fu_MPa);
    const wall = wallOf(
      { height: given.h_mm, width: given.w_mm, screws: { diameter: given.d_mm } },
      { sheet: grade, frame: grade },
    );
    const strips = { screws: given.screws_per_strip, angle: given.angle_from_vertical_deg * DEGREE };
    const { P_ns, T, V_rigid } = worked("multi-strip", wall, { strips });
    const sheet = new Sheet().given("length", { t: given.t_sheet_mm / 1e3, h: wall.height, w: wall.width });
    const chord = { A: given.assumed_chord_A_mm2 / 1e6, Iy: given.assumed_chord_I_mm4 / 1e12 };
    const angle = tensionFieldAngle(chord, given.assumed_track_A_mm2 / 1e6, sheet);
    return { screw_kN: P_ns, strip_kN: T, V_rigid_frame_kN: V_rigid, thorburn_angle_deg: angle / DEGREE };
  },
  ["shortfall_percent", "V_pinned_flexible_chords_at_80mm_kN"],
);

test("A-3: strips on pinned flexible chords, within the 4 % that their placing moves it; and on rigid ones", () => {
  const { recomputed } = examples["A-3"];
  const angle = 43.32 * DEGREE;
  const strip = { EA: 203000 * 0.76 * 203.2 * Math.cos(angle), strength: 1e3 * recomputed.strip_kN };
  const frame = { height: 2.4384, width: 1.2192, angle, pitch: 0.2032, strip };
  const pushed = (times) =>
    pushStrips({ ...frame, chord: { EA: times * 203000 * 436.22, EI: times * 0.203 * 181600 } }, 0.08) / 1e3;
  expect(Math.abs(pushed(1) / recomputed.V_pinned_flexible_chords_at_80mm_kN - 1)).toBeLessThan(0.04);
  expect(Math.abs(pushed(1e6) / recomputed.V_rigid_frame_kN - 1)).toBeLessThan(0.01);
});

example("A-4", (given) => {
  const sheet = new Sheet().given("length", { h: given.H_mm / 1e3 }).given("force", { S_conn: 1e3 * given.S_conn_kN });
  const extent = { xMax: given.x_max_mm / 1e3, yMax: given.y_max_mm / 1e3 };
  const V = chenPanel({ ...extent, sumX2: given.sum_x2_mm2 / 1e6, sumY2: given.sum_y2_mm2 / 1e6 }, sheet);
  const reduced = (given.rho * V) / given.w_mm;
  return {
    ...{ V_kN: V / 1e3, v_kN_m: V / given.w_mm, v_n_kN_m: reduced },
    ...{ phi_v_n_kN_m: given.phi * reduced, v_n_kN_ft: 0.3048 * reduced },
  };
});

const boardWall = (screws) =>
  wallOf(
    {
      ...framing(1.12),
      sheathing: { type: "osb", thickness: 11, sheetWidth: 1220 },
      screws: { diameter: 4.064, edgeSpacing: 152.4, fieldSpacing: 305, shearStrength: 3256, ...screws },
    },
    { frame: steel(230, 344) },
  );

example("A-4-layout", (given) => {
  const { Sxx, Syy, found } = worked("chen", boardWall({ strength: 1e3 * given.S_conn_kN }));
  return { sum_x2_mm2: Sxx, sum_y2_mm2: Syy, V_kN: found.strength / 1e3 };
});

function martinez(given, group) {
  const [wall, sheet] = [boardWall(), new Sheet()];
  const inertia = (given.n_end * given.I_end_mm4 + given.n_field * given.I_field_mm4) / 1e12;
  eccentricGroups(wall, wall.sheathing, [{ width: 1.22, ...group }], inertia, sheet);
  const got = valuesOf(sheet.steps);
  return {
    ...{ J_mm2: got.J, M_mm: got.M, delta_y_mm: got.delta_y, e_y_mm: got.e_y, C_u: got.C_u, eta: got.eta },
    ...{ bearing_sheathing_N: 1e3 * got.B_s, bearing_steel_N: 1e3 * got.B_f, P_s_kN: got.P_s, P_u_kN: got.P_u },
    ...{ alpha_V: got.alpha_V, alpha_B: got.alpha_B, K_F_N_mm: got.K_F, K_S_N_mm: got.K_S },
    displacement_mm: (1e3 * got.P_u) / (got.K_F + got.K_S),
  };
}
example("A-5", (given) =>
  martinez(given, { count: given.n_c, polar: given.J_mm2 / 1e6, distances: () => given.M_mm / 930 }),
);
example("A-5-layout", (given) => {
  const { n_c, J, M, found } = worked("martinez-xu", boardWall());
  // From the studs' dimensions, where the example takes their inertias as given.
  expect(found.strength / 17028.8).toBeCloseTo(1, 2);
  expect(found.displacement / 0.0532578).toBeCloseTo(1, 3);
  return martinez(given, { count: n_c, polar: J / 1e6, distances: () => M / 930 });
});

example("screw-1", (given) => {
  const plies = [1, 2].map((ply) => ({
    thickness: given[`t${ply}_mm`] / 1e3,
    steel: { fu: 1e6 * given[`Fu${ply}_MPa`] },
  }));
  const lap = { plies, diameter: given.d_mm / 1e3 };
  const { pullOut, pullOver } = aisiTension(lap, given.d_w_mm / 1e3);
  return {
    ...{ aisi_shear_N: aisiShear(lap), aisi_pull_out_N: pullOut, aisi_pull_over_N: pullOver },
    en_bearing_Rk_N: enBearing(lap),
  };
});

example("strap-1", (given) => {
  const straps = { width: given.width_mm, thickness: given.t_mm, holes: given.holes_in_section, screws: 20 };
  const wall = wallOf(
    { width: given.w_mm, sheathing: undefined, straps: { ...straps, material: "sheet" }, screws: { diameter: 4.83 } },
    { sheet: steel(given.Fy_MPa, given.Fu_MPa) },
  );
  const { T_yield, T_rupture, K_strap, found } = worked("strap", wall, { design: "ASD" });
  return {
    ...{ T_yield_kN: T_yield, T_rupture_kN: T_rupture, K_N_mm: K_strap },
    ...{ V_n_kN: found.strength / 1e3, V_asd_kN: found.designStrength / 1e3 },
  };
});

for (const place of [{ type: "door" }, { type: "window", sill: 1300 }])
  example(`opening-${place.type}`, (given) => {
    const openings = { O: { ...place, x: 1200, width: given.opening_w_mm, height: given.opening_h_mm } };
    const wall = wallOf({ width: given.L_mm, studSpacing: 600, openings });
    const { r, F } = worked("sugiyama", wall);
    const { C_a, v_n, found } = worked("perforated", wall);
    // The segments are 1200 wide, so 2w/h applies to them.
    return { r, F, C_a, C_a_times_p: found.strength / (v_n * (2400 / 2440) * given.L_mm) };
  });

example("deflection-1", (given) => {
  const wall = { ...wallOf(), holdDowns: { offset: 0, stiffness: Infinity } };
  const by = (edition) => {
    const deflect = fourTerms(wall, wall.sheathing, { edition }, new Sheet(), given.A_c_mm2 / 1e6);
    const { chords, sheathing, screws, anchorage, total } = deflect(given.V_N, "");
    return { terms_mm: [chords, sheathing, screws, anchorage].map((term) => 1e3 * term), total_mm: 1e3 * total };
  };
  return { S213: by("S213"), S240: by("S240") };
});

example("cold-work-1", (given) => {
  const section = { steel: { fy: 1e6 * given.f_yb_MPa, fu: 1e6 * given.f_u_MPa }, thickness: given.t_mm / 1e3 };
  const raised = (area) => averageYield({ ...section, area, bends: given.n }, "roll-formed", new Sheet()) / 1e6;
  return { f_ya_MPa: raised(given.A_g_mm2 / 1e6), cap_MPa: raised(1e-6) };
});

example("true-stress-1", (given) => {
  const { stress, strain, plasticStrain } = trueStress(given.sigma_MPa, given.strain, given.E_MPa);
  return { sigma_true_MPa: stress, strain_true: strain, strain_plastic: plasticStrain };
});

test("every example is compared", () => expect([...covered].sort()).toEqual(Object.keys(examples).sort()));

test("the working shows symbols, then numbers", () => {
  const step = worked("effective-strip", wallOf()).found.working.find(({ symbol }) => symbol === "W_max");
  expect(printStep(step)).toMatchObject({ expression: "w / sin(α)", substitution: "1220 / sin(1.1071)", unit: "mm" });
});
