// Random C programs that are well typed, end soon, and have one meaning: nothing in them is
// undefined or unspecified, whatever `Random` answers. So they stay sound while they shrink.
//
//   generateProgram(random, { features: CORE_FEATURES }).source
//   generateProgram(random, { features: ["locals", "arithmetic"], focus: ["loops"], size: 4 })
//
// The text is written in one pass, which keeps track of just enough to be safe:
//
//   values.ts, cells.ts   the range of every number, against overflow and bad shifts, divisors and indices
//   effects.ts            what each operand reads and writes, so that their order cannot matter
//   pointers.ts           what each pointer can reach, and how long that lives
//   loops.ts, calls.ts    how often each statement can run
//
// Programs do rely on what docs/language.md defines for the target: sizes, a signed `char`,
// conversions that wrap, and a `>>` that keeps the sign.

import type { Random } from "@dragonet/harness/lab";
import { keeps } from "../switches.ts";
import { openCell, sealedCell } from "./cells.ts";
import { unsignedNumber, wholeNumber } from "./constants.ts";
import { declarations, declareGlobal } from "./declarations.ts";
import { Effects } from "./effects.ts";
import { expression } from "./expressions.ts";
import { type Feature, withNeeds } from "./features.ts";
import { constants, fileText, type Input, inputText, reading, withStatus } from "./frame.ts";
import { functionScope } from "./functions.ts";
import { MAX_PRINTED, show, showLocals } from "./output.ts";
import { spanning } from "./ranges.ts";
import {
  choose,
  fileScope,
  fullExpression,
  has,
  Names,
  removable,
  type Scope,
  sometimes,
  type Unit,
} from "./scope.ts";
import { printValues, statements } from "./statements.ts";
import { INT, UNSIGNED } from "./types.ts";
import { fit } from "./values.ts";

export { ALL_FEATURES, CORE_FEATURES, type Feature } from "./features.ts";

export interface Options {
  /** What the program may use. */
  features: readonly Feature[];
  /** What it should use most. These need not be among `features`. */
  focus?: readonly Feature[];
  /** The most statements at the top of `main`, which has at least half as many. The default is 6. */
  size?: number;
}

export interface Program {
  /** Its `// input:` comment gives all that it reads. It is safe on that input only. */
  source: string;
  /** It is empty once shrinking has put constants in its place. */
  input: string;
  /** The features that were chosen while it was written. */
  used: ReadonlySet<Feature>;
}

const FUEL_FOR_EACH_STATEMENT = 25;

export function generateProgram(random: Random, options: Options): Program {
  const { size = 6 } = options;
  const unit = emptyUnit(random, options, size);
  const file = fileScope(unit);
  if (has(file, "globals")) random.many(2, 2 + Math.ceil(size / 6), () => declareGlobal(file), 0);

  const scope = functionScope(file, new Effects(), 1);
  const numbers = chooseInputs(scope);
  const inputs = [...scope.variables];
  const declare = (): string[] => choose(scope, 0.01, () => [], declarations(scope));
  const body = [
    ...random.many(2, 3, declare, 0).flat(),
    ...statements(scope, Math.ceil(size / 2), size),
    ...removable(scope, () => printValues(scope, MAX_PRINTED)),
    ...showLocals(scope, inputs),
    ...show(scope, unit.globals),
    ...ending(scope),
  ];
  const [reads, prints] = [keeps(random, "input"), keeps(random, "output")];
  const rest = prints ? body : withStatus(body);
  const main = [...(reads ? reading(numbers) : constants(numbers, rest)), ...rest];
  const source = fileText(unit, main, reads ? "\n" : "");
  const input = reads ? `${inputText(numbers)}\n` : "";
  const used = [...unit.uses].flatMap(([feature, count]) => (count > 0 ? feature : []));
  return { source, input, used: new Set(used) };
}

function emptyUnit(random: Random, { features, focus = [] }: Options, size: number): Unit {
  const all = withNeeds([...features, ...focus]);
  return {
    random,
    features: all,
    focus: new Set(focus),
    uses: new Map(),
    fuel: FUEL_FOR_EACH_STATEMENT * size,
    names: new Names(),
    headers: new Set(),
    definitions: [],
    functions: [],
    globals: [],
    records: [],
    enums: [],
    callees: [],
    memory: sealedCell(INT, all.has("arithmetic")),
  };
}

/** The first number is small enough to serve as an index or a bound. */
function chooseInputs(scope: Scope): Input[] {
  const { random } = scope.unit;
  const one = (index: number): Input => {
    const name = index === 0 ? "n" : scope.routine.names.next("a b");
    if (index === 0) return { name, isUnsigned: false, value: random.integer(1, 3) };
    const isUnsigned = sometimes(scope, "unsigned", 0.2);
    if (isUnsigned) return { name, isUnsigned, value: unsignedNumber(scope) };
    // Arithmetic would have to cut a huge number down, but nothing else minds one.
    const isHuge = random.chance(has(scope, "arithmetic") ? 0.05 : 0.4);
    const value = isHuge ? INT.range.max - random.integer(0, 99) : wholeNumber(scope);
    return { name, isUnsigned, value: random.chance(index === 1 ? 0.8 : 0.2) ? ~value : value };
  };
  const inputs = random.many(MAX_PRINTED, MAX_PRINTED, one, 1);
  for (const { name, isUnsigned, value } of inputs) {
    const [type, cell] = [isUnsigned ? UNSIGNED : INT, openCell(spanning(value))];
    scope.variables.push({ name, type, region: Symbol(name), cell, writable: false, depth: 1 });
  }
  return inputs;
}

function ending(scope: Scope): string[] {
  if (!sometimes(scope, "returns", 0.6)) return ["return 0;"];
  if (scope.unit.random.chance(0.3)) return [];
  return [`return ${fullExpression(scope, () => fit(expression(scope), INT).text)};`];
}
