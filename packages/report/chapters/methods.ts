/** What each method assumes, and how far it is confirmed. Keep it in step with the manual's pages on methods. */
import type { AnalysisType } from "../analyses/table";

export interface Method {
  name: string;
  /** The analyses that use it. Joints and walls also count wherever a frame has them. */
  types: AnalysisType[];
  assumes: string[];
  comparedWith: string;
  /** What was written from memory of a standard or a paper, and has not been checked against its text. */
  recalled: string;
}

const PAST_YIELD: AnalysisType[] = ["collapse", "fire-resistance", "fire-protection"];

export const METHODS = {
  frame: {
    name: "Elastic frames",
    types: [
      "static",
      "envelope",
      "buckling",
      "isolated-column",
      "fire-buckling",
      "fire-check",
      "checks",
      "sizing",
      "modal",
      "spectrum",
      "joint-comparison",
    ],
    assumes: [
      "Members are straight, prismatic and elastic. Torsion is uniform, and the shear centre is at the centroid, also for channels and angles. Joints have no length.",
      "Second order is the classical theory for small rotations, with P-Δ and P-δ. Cable action is left out.",
      "A buckling analysis finds flexural modes only, with joints at their initial stiffness. A plane model does not buckle out of its plane.",
    ],
    comparedWith:
      "Closed forms, independent finely meshed models and published examples. No frame result has been compared with a test on steel.",
    recalled:
      "The catalogue’s steel grades; the limits of 15 % horizontal load, αcr = 3 and αcr = 10; the 80 % test of bracing. An angle’s torsion constant and the shear areas are unconfirmed.",
  },
  combinations: {
    name: "Generated combinations",
    types: [],
    assumes: [],
    comparedWith: "No outside source.",
    recalled: "The formulas and the ψ factors.",
  },
  checks: {
    name: "Member checks, EN 1993-1-1",
    types: ["checks", "sizing"],
    assumes: [
      "Lateral-torsional buckling is the general case of 6.3.2.2, on fork supports, with the load at the shear centre. The interaction is that of annex B.",
      "Unless the model says otherwise, a member is held against twisting, and out of a plane frame’s plane, wherever a support or another member meets it.",
      "These are not checked, and so never passed: class 4; angles and channels in compression; webs that can buckle in shear; a torsional stress over 10 % of the shear strength; a section with no shape, but for a tie. Holes and local loads on webs are left out.",
    ],
    comparedWith:
      "Published examples of flexural buckling and section resistances, as open-source test suites quote them; annex B with another program.",
    recalled:
      "Section classes, the choice of buckling curves, C1, class 3 and biaxial bending; any named set of partial factors but the recommended one.",
  },
  components: {
    name: "Joints by their parts, EN 1993-1-8",
    types: ["joint-suggest", "sizing"],
    assumes: [
      "Members are I sections of class 1 to 3, square to each other, on the column’s flange. Prying is assumed, except with long anchors.",
      "A base’s anchorage in the concrete, tying, and the stability of a long fin plate are not checked.",
      "Against tests on flush end plates, the predicted stiffness can be out by a factor of two, and by more for splices.",
    ],
    comparedWith:
      "Published examples of an end plate’s resistance, T-stubs and a base in compression; 73 tests on flush end plates and splices.",
    recalled:
      "Welded joints, cleats, stiffeners, doublers, backing plates, a column’s top, composite joints, a base in bending or shear, classes and rotation capacity.",
  },
  laws: {
    name: "Joints by a law",
    types: ["joint-fit"],
    assumes: [
      "A law is taken as given, with no partial factor. A joint unloads along its initial stiffness, or its secant where that is steeper.",
    ],
    comparedWith: "Closed forms, finely meshed models and published portal frames.",
    recalled:
      "Classes of joints; Kishi-Chen’s n and leg lengths, the Lui-Chen specimens, Richard-Abbott, Ramberg-Osgood and the Frye-Morris T-stub.",
  },
  earthquake: {
    name: "Vibration and earthquake",
    types: ["modal", "spectrum"],
    assumes: [
      "The mass is that of the named load’s downward forces. The response is linear, and its peaks have no sign and do not come together.",
      "There is no capacity design.",
    ],
    comparedWith:
      "Closed forms and independent models; the spectra with open-source programs. Nothing has been compared with a test.",
    recalled:
      "The equivalent static force, the 80 % rule, the 5 % arm, the rule of 30 %, and the limits on drift and θ; in RPA 99, the factors 1.25 and Q/R, and sites other than S3.",
  },
  collapse: {
    name: "Frames past yield",
    types: PAST_YIELD,
    assumes: [
      "Members are fibre beams with large displacements and no hardening. Torsion is elastic and apart, so lateral-torsional buckling cannot arise; nor can local buckling.",
      "Joints given by their parts have their design resistance in a collapse analysis, while members have fy as given.",
    ],
    comparedWith:
      "Closed forms for plastic limits and stability, and an independent fibre model. Unloading, tearing and the limits on rotation are modelling choices.",
    recalled: "The code’s bow imperfections, and the published frames and furnace tests that it was compared with.",
  },
  fire: {
    name: "Fire, EN 1991-1-2 and EN 1993-1-2",
    types: ["fire-buckling", "fire-resistance", "fire-protection", "fire-check"],
    assumes: [
      "The temperature is even over a section and along a member. Moisture in the protection is left out.",
      "The axial forces that expansion, catenary action and cooling put on a joint are left out. They govern many real failures.",
    ],
    comparedWith:
      "Two open-source programs, for the standard, hydrocarbon and parametric fires, heating and hot steel.",
    recalled:
      "The whole simple method, of which compression with bending is the least certain; the external fire, section and shadow factors, generic protections, hot joints, classes, ψ factors and deflection limits.",
  },
  walls: {
    name: "Cold-formed shear walls",
    types: ["wall", "wall-cycles"],
    assumes: [
      "The finite-element model is plane. It leaves out local and distortional buckling of studs, pull-out, tearing, failure of hold-downs and gravity load.",
      "It has one factor, κ, fitted to nine tests of flat steel sheet. For other walls it is indicative.",
    ],
    comparedWith:
      "A thesis’s worked examples, open transcriptions of AISI S100 and S240, and fifteen wall tests. The cyclic rules have not been compared with a test.",
    recalled:
      "The S400 table, EN 1993-1-3 table 8.2, pull-out and pull-over, limits on screw spacing, the methods’ ranges, ECCS strengths and slips, deflection of boards, chord demands and buckling, overstrength factors, the pivot rules and the CUREE protocol.",
  },
} satisfies Record<string, Method>;
