/** A formula is written once, as text. The same text is evaluated and printed, so the working cannot drift from the value. */
import { remembered } from "@fixity/numerics";
import jsep from "jsep";

type Lookup = (symbol: string) => number;

export interface Formula {
  symbol: string;
  expression: string;
  evaluate(lookUp: Lookup): number;
}

jsep.addBinaryOp("^", 11, true);

const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  abs: Math.abs,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  atan: Math.atan,
};
const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

function compile(given: jsep.Expression): Formula["evaluate"] {
  const node = given as jsep.CoreExpression;
  if (node.type === "Literal") return () => Number(node.value);
  if (node.type === "Identifier") return node.name === "pi" ? () => Math.PI : (lookUp) => lookUp(node.name);
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const operand = compile(node.argument);
    return (lookUp) => -operand(lookUp);
  }
  if (node.type === "BinaryExpression" && node.operator in OPERATORS) {
    const [apply, left, right] = [OPERATORS[node.operator], compile(node.left), compile(node.right)];
    return (lookUp) => apply(left(lookUp), right(lookUp));
  }
  if (node.type === "CallExpression" && String(node.callee.name) in FUNCTIONS) {
    const [apply, operands] = [FUNCTIONS[String(node.callee.name)], node.arguments.map(compile)];
    return (lookUp) => apply(...operands.map((operand) => operand(lookUp)));
  }
  throw new SyntaxError(`A formula cannot hold a ${node.type}.`);
}

/** From "symbol = expression". Formulas are the program's own text, never a user's. */
export const formula = remembered((text: string): Formula => {
  const [symbol, expression] = text.split(" = ");
  return { symbol, expression, evaluate: compile(jsep(expression)) };
});
