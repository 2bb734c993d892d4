// Static data: the value of each entry of a global's initialiser.
//
// Every expression has a value and a place, and either may be unknown. A variable's place is known
// and its value is not. `&` turns a place into a value, and `*` turns a value into a place.

import {
  type Attributes,
  ag,
  type Diagnostic,
  notImplemented,
  qualifiersOf,
  type Records,
  type StaticItem,
  type SymbolId,
  sizeOf,
  type typed,
} from "@dragonet/language";
import { convertNumber } from "./arithmetic.ts";
import { aspect, copy, evaluate, instances, otherwise } from "./aspect.ts";
import {
  advance,
  isTrue,
  type Known,
  knownBinary,
  knownElement,
  knownUnary,
  numeric,
} from "./known.ts";
import { C, EXPRESSION, type ExpressionOf } from "./productions.ts";
import type { ProgramTree } from "./tree.ts";

export interface StaticData {
  statics: Attributes["statics"];
  diagnostics: Diagnostic[];
}

/** The `const` scalars whose values are known, with the offset of each one's initialiser. */
type Fixed = Map<SymbolId, { known: Known; at: number }>;

/** How long a chain of `const` globals, each set from the one before, is followed. */
const MAX_CHAIN = 64;

const value = ag.synthesized<Known>("value", [EXPRESSION]);
/** The address of the object that an expression designates. */
const place = ag.synthesized<Known>("place", [EXPRESSION]);

export function staticAspect(records: Records, fixed: Fixed = new Map()): ag.Grammar {
  return aspect(
    [value, place],
    [...placeRules(), ...extensionRules(fixed), ...valueRules(records)],
    [otherwise(value, null), otherwise(place, null)],
  );
}

function placeRules(): ag.Rule[] {
  // TODO placeRules
  // Four productions designate an object: a variable, a string, `*p` and `s.m`.
  throw notImplemented("placeRules");
}

function extensionRules(fixed: Fixed): ag.Rule[] {
  return [
    // TODO (extension function-pointers)
    // A function's name has a place. Like an array, a function converts to its place.
    // TODO (extension const)
    // A variable has a value if it is in `fixed`, and is read after its initialiser.
  ];
}

function valueRules(records: Records): ag.Rule[] {
  // TODO valueRules
  // `known.ts` has the operators `unary`, `binary` and `dereference`. The rest is yours: constants,
  // `&`, `&&`, `||`, `?:`, and conversions. An array converts to its place. A number goes through
  // `convertNumber`, and an address fits only in a type as wide as a pointer.
  throw notImplemented("valueRules");
}

/** C does not promise `const int a = 1, b = a;`, but gcc allows it. Each round finds more. */
function evaluateEntries(tree: ProgramTree): ag.Values {
  const nodes = tree.initializers.flatMap(({ entries }) => entries.map(({ node }) => node));
  const fixed: Fixed = new Map();
  for (let round = 0; ; round++) {
    const values = evaluate(
      staticAspect(tree.program.records, fixed),
      tree,
      instances(nodes, value),
    );
    const before = fixed.size;
    for (const { global, entries } of tree.initializers) {
      const [entry] = entries;
      const own = qualifiersOf(global.type);
      if (!entry || !own.const || own.volatile || global.type.kind === "record") continue;
      const known = values.get(entry.node, value);
      if (known) fixed.set(global.symbol, { known, at: entry.value.span.start });
    }
    const isDone = nodes.every((node) => values.get(node, value) || node.production === C.string);
    if (isDone || fixed.size === before || round === MAX_CHAIN) return values;
  }
}

export function staticsOf(tree: ProgramTree): StaticData {
  const values = evaluateEntries(tree);
  const result: StaticData = { statics: {}, diagnostics: [] };
  for (const { global, entries } of tree.initializers) {
    const items: StaticItem[] = [];
    for (const { offset, value: expression, node } of entries) {
      const { type } = expression;
      if (expression.kind === "string") {
        items.push({ offset, type, value: { kind: "bytes", bytes: expression.bytes } });
        continue;
      }
      const known = values.get(node, value);
      if (known) items.push({ offset, type, value: known });
      else result.diagnostics.push(notConstant(global, expression));
    }
    result.statics[global.symbol] = items;
  }
  return result;
}

function notConstant({ name }: typed.Variable, { span }: typed.Expression): Diagnostic {
  const subject = name === "" ? "this compound literal" : `'${name}'`;
  const message = `${subject} has static storage, so its initialiser must be a constant number or address`;
  return { code: "non-constant-initializer", span, message };
}
