import { formatNumber } from "@fixity/model";
import { remembered } from "@fixity/numerics";
import type { Step } from "./sheet";

const GREEK: Record<string, string> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  eps: "ε",
  lambda: "λ",
  mu: "μ",
  nu: "ν",
  chi: "χ",
  psi: "ψ",
  theta: "θ",
  kappa: "κ",
  Phi: "Φ",
  xi: "ξ",
  pi: "π",
  rho: "ρ",
  sigma: "σ",
  phi: "φ",
  omega: "ω",
  Omega: "Ω",
  delta: "δ",
  Delta: "Δ",
  eta: "η",
};
const SYMBOL = /\b[A-Za-z]\w*/g;
const LEADING_GREEK = new RegExp(`^(${Object.keys(GREEK).join("|")})(?![a-z]{2})`);

/** "Ft_wc_Rd" is printed "Ft,wc,Rd", and "gammaM0" is "γM0". */
const symbolText = remembered((symbol: string) =>
  symbol.replace(LEADING_GREEK, (name) => GREEK[name]).replaceAll("_", ","),
);

const typeset = (text: string) =>
  text
    .replaceAll("*", "·")
    .replaceAll("sqrt(2)", "√2")
    .replaceAll("sqrt(3)", "√3")
    .replaceAll("sqrt", "√")
    .replaceAll(" - ", " − ");

/** Formulas are few and repeat, so each is typeset once: its symbols, and the text between them. */
const layoutOf = remembered((expression: string) => {
  const text = typeset(expression);
  return { symbols: text.match(SYMBOL) ?? [], between: text.split(SYMBOL) };
});

export function printStep({ section, clause, symbol, expression, inputs, value, unit }: Step) {
  const step = { section, clause, symbol: symbolText(symbol), expression, substitution: "", value, unit };
  if (Object.keys(inputs).length === 0) return step;
  const { symbols, between } = layoutOf(expression);
  const withEach = (text: (name: string) => string) =>
    symbols.reduce((line, name, index) => line + text(name) + between[index + 1], between[0]);
  const numberText = (name: string) => {
    if (!Object.hasOwn(inputs, name)) return symbolText(name);
    return inputs[name] < 0 ? `(${formatNumber(inputs[name], 5)})` : formatNumber(inputs[name], 5);
  };
  return { ...step, expression: withEach(symbolText), substitution: withEach(numberText) };
}
