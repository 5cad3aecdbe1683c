import { formatNumber } from "@fixity/model";
import type { Step } from "./sheet";

const GREEK: Record<string, string> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  eps: "ε",
  lambda: "λ",
  nu: "ν",
  xi: "ξ",
  pi: "π",
  rho: "ρ",
  sigma: "σ",
  phi: "φ",
  omega: "ω",
};
const SYMBOL = /\b[A-Za-z]\w*/g;
const LEADING_GREEK = new RegExp(`^(${Object.keys(GREEK).join("|")})(?![a-z]{2})`);

/** "Ft_wc_Rd" is printed "Ft,wc,Rd", and "gammaM0" is "γM0". */
const symbolText = (symbol: string) => symbol.replace(LEADING_GREEK, (name) => GREEK[name]).replaceAll("_", ",");
const typeset = (text: string) =>
  text
    .replaceAll("*", "·")
    .replaceAll("sqrt(2)", "√2")
    .replaceAll("sqrt(3)", "√3")
    .replaceAll("sqrt", "√")
    .replaceAll(" - ", " − ");

export function printStep({ inputs, symbol, expression, ...step }: Step) {
  const isFormula = Object.keys(inputs).length > 0;
  const numberText = (name: string) => {
    if (!Object.hasOwn(inputs, name)) return symbolText(name);
    return inputs[name] < 0 ? `(${formatNumber(inputs[name], 5)})` : formatNumber(inputs[name], 5);
  };
  return {
    ...step,
    symbol: symbolText(symbol),
    expression: isFormula ? typeset(expression.replace(SYMBOL, symbolText)) : expression,
    substitution: isFormula ? typeset(expression.replace(SYMBOL, numberText)) : "",
  };
}
