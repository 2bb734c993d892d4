// Static data: the value of each entry of a global's initialiser.
//
// Every expression has a value and a place, and either may be unknown. A variable's place is known
// and its value is not. `&` turns a place into a value, and `*` turns a value into a place.

import {
  type Attributes,
  ag,
  type Diagnostic,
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
  // #region task placeRules
  // Four productions designate an object: a variable, a string, `*p` and `s.m`.
  return [
    C.variable.rule(place, [], ({ symbol, name, storage }) =>
      storage === "static" ? { kind: "address", symbol, name, addend: 0 } : null,
    ),
    C.string.rule(place, [], ({ bytes }) => ({ kind: "string", bytes, addend: 0 })),
    copy(C.dereference, place, value.of("operand")),
    C.member.rule(place, [place.of("operand")], (object, { offset }) => advance(object, offset)),
  ];
  // #endregion
}

function extensionRules(fixed: Fixed): ag.Rule[] {
  return [
    // #region extension-blank function-pointers
    // A function's name has a place. Like an array, a function converts to its place.
    C.functionName.rule(place, [], ({ symbol, name }) => ({
      kind: "address",
      symbol,
      name,
      addend: 0,
    })),
    // #endregion
    // #region extension-blank const
    // A variable has a value if it is in `fixed`, and is read after its initialiser.
    C.variable.rule(value, [], ({ symbol, span }) => {
      const entry = fixed.get(symbol);
      return entry && entry.at < span.start ? entry.known : null;
    }),
    // #endregion
  ];
}

function valueRules(records: Records): ag.Rule[] {
  // #region task valueRules
  // `known.ts` has the operators `unary`, `binary` and `dereference`. The rest is yours: constants,
  // `&`, `&&`, `||`, `?:`, and conversions. An array converts to its place. A number goes through
  // `convertNumber`, and an address fits only in a type as wide as a pointer.
  const operands = [value.of("left"), value.of("right")] as const;
  return [
    C.constant.rule(value, [], (node) => numeric(node.value)),
    copy(C.address, value, place.of("operand")),
    C.convert.rule(value, [value.of("operand"), place.of("operand")], (known, address, node) =>
      convert(
        ["array", "function"].includes(node.operand.type.kind) ? address : known,
        node,
        records,
      ),
    ),
    C.dereference.rule(value, [value.of("operand")], knownElement),
    C.unary.rule(value, [value.of("operand")], knownUnary),
    C.binary.rule(value, operands, (left, right, node) => knownBinary(left, right, node, records)),
    C.and.rule(value, operands, (left, right) => left && truth(isTrue(left) ? right : left)),
    C.or.rule(value, operands, (left, right) => left && truth(isTrue(left) ? left : right)),
    C.conditional.rule(
      value,
      [value.of("condition"), value.of("consequent"), value.of("alternative")],
      (condition, consequent, alternative) =>
        condition && (isTrue(condition) ? consequent : alternative),
    ),
  ];
  // #endregion
}

// #region hidden
const ADDRESS_SIZE = 4;

function convert(known: Known, node: ExpressionOf<"convert">, records: Records): Known {
  const { type } = node;
  if (known === null) return null;
  if (known.kind === "number") return numeric(convertNumber(known.value, node));
  if (type.kind === "integer" && type.name === "_Bool") {
    // As in gcc, the address of a string literal is not known to be true until the program runs.
    return known.kind === "address" ? numeric(1) : null;
  }
  if (type.kind === "floating") return null;
  return sizeOf(type, records) === ADDRESS_SIZE ? known : null;
}

function truth(known: Known): Known {
  return known && numeric(Number(isTrue(known)));
}
// #endregion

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
