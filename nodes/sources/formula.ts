/** Typed formulas as functions. They are put together from the parts listed here, and no text ever runs as code. */
import { counted, InputError, listed, shown } from "../../src/geometry/errors.ts";
import { Mistake, parseFormula, type Syntax } from "./formula-parser.ts";

/** The values of a formula's variables, in the order of their names. */
type Term = (values: readonly number[]) => number;
type Operation = (...operands: number[]) => number;

/** This also bounds how deep a formula nests, and the work for one point. */
const LONGEST = 500;

const CONSTANTS = new Map(Object.entries({ pi: Math.PI, π: Math.PI, tau: 2 * Math.PI, e: Math.E }));

const FUNCTIONS = new Map<string, Operation>([
  ...(["sin", "cos", "tan", "sqrt", "abs", "exp", "log", "min", "max", "atan2", "hypot", "pow"] as const).map(fromMath),
  ...(["asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"] as const).map(fromMath),
  ...(["cbrt", "log2", "log10", "floor", "ceil", "round", "sign"] as const).map(fromMath),
  ["ln", Math.log],
  ["mod", (x, y) => x - y * Math.floor(x / y)],
]);

const ARITHMETIC = new Map<string, Operation>([
  ["+", (x, y) => x + y],
  ["-", (x, y) => x - y],
  ["*", (x, y) => x * y],
  ["/", (x, y) => x / y],
  ["^", (x, y) => x ** y],
]);

/** 1 if it holds, and else 0. */
const COMPARISONS = new Map<string, Operation>([
  ["<", (x, y) => Number(x < y)],
  [">", (x, y) => Number(x > y)],
  ["<=", (x, y) => Number(x <= y)],
  [">=", (x, y) => Number(x >= y)],
]);

function fromMath<Name extends keyof Math & string>(name: Name): [string, Math[Name]] {
  return [name, Math[name]];
}

function termOf(syntax: Syntax, variables: readonly string[]): Term {
  const inner = (part: Syntax): Term => termOf(part, variables);
  switch (syntax.type) {
    case "Literal": {
      const { value } = syntax;
      if (typeof value === "number") return () => value;
      break;
    }
    case "Identifier":
      return named(syntax.name, variables, syntax.start);
    case "UnaryExpression": {
      const operand = inner(syntax.argument);
      return syntax.operator === "-" ? (values) => -operand(values) : operand;
    }
    case "BinaryExpression": {
      const { operator, left, right } = syntax;
      if (COMPARISONS.has(operator) && left.type === "BinaryExpression" && COMPARISONS.has(left.operator)) {
        throw new Mistake("Comparisons do not chain. Multiply them, as in `(0 < t) * (t < 1)`", right.start);
      }
      const operation = ARITHMETIC.get(operator) ?? COMPARISONS.get(operator);
      if (operation) return applied(operation, [left, right].map(inner));
      break;
    }
    case "ConditionalExpression": {
      const [test, yes, no] = [syntax.test, syntax.consequent, syntax.alternate].map(inner);
      return (values) => (test(values) === 0 ? no(values) : yes(values));
    }
    case "CallExpression":
      return applied(functionOf(syntax.callee, syntax.arguments.length, variables), syntax.arguments.map(inner));
  }
  throw new Mistake("This is no number, variable or function", syntax.start);
}

function applied(operation: Operation, [x, y]: readonly Term[]): Term {
  return y ? (values) => operation(x(values), y(values)) : (values) => operation(x(values));
}

function named(name: string, variables: readonly string[], start?: number): Term {
  const [index, constant] = [variables.indexOf(name), CONSTANTS.get(name)];
  if (index >= 0) return (values) => values[index];
  if (constant !== undefined) return () => constant;
  if (FUNCTIONS.has(name)) throw new Mistake(`\`${name}\` needs its argument in brackets`, start);
  throw new Mistake(`\`${name}\` is unknown. Use ${listed([...variables, "pi", "e"], "or")}`, start);
}

function functionOf(callee: Syntax, count: number, variables: readonly string[]): Operation {
  if (callee.type !== "Identifier" || variables.includes(callee.name) || CONSTANTS.has(callee.name)) {
    throw new Mistake("This is no function. Write a product with `*`", callee.start);
  }
  const { name, start } = callee;
  const operation = FUNCTIONS.get(name);
  if (!operation) throw new Mistake(`There is no function \`${name}\`. There are ${listed(FUNCTIONS.keys())}`, start);
  if (operation.length === count) return operation;
  throw new Mistake(`\`${name}\` takes ${counted(operation.length, "argument")}, not ${count}`, start);
}

/** The formula in the parameter `name` as a function of its variables, which refuses to give what is not finite. */
export function compileFormula(name: string, text: string, variables: readonly string[]): Term {
  if (text.length > LONGEST) {
    throw new InputError(`\`${name}\` has ${counted(text.length, "character")}, and the limit is ${LONGEST}.`);
  }
  try {
    const term = termOf(parseFormula(text), variables);
    const used = variables.filter((variable) => text.split(/\W/).includes(variable));
    return (values) => {
      const value = term(values);
      if (Number.isFinite(value)) return value;
      const where = used.map((variable) => `${variable} = ${shown(values[variables.indexOf(variable)])}`).join(", ");
      const fault = Number.isNaN(value) ? "has no real value" : "is infinite";
      throw new InputError(`\`${name}\` ${fault}${where && ` at ${where}`}. Change the formula or the range.`);
    };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const { index, message } = error;
    const [from, to] = [Math.max(index - 20, 0), index + 20];
    const marked = `${from > 0 ? "…" : ""}${text.slice(from, index)}▸${text.slice(index, to)}${to < text.length ? "…" : ""}`;
    throw new InputError(`\`${name}\`, character ${index + 1} (\`${marked}\`): ${message}.`);
  }
}
