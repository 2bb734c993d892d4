// The generators of part 6.

import type { Generator } from "@dragonet/harness/lab";
import { arrayOf, type DiagnosticCode, ERROR, formatType, pointerTo } from "@dragonet/language";
import { type Draft, oneOf, programs } from "../draft.ts";
import { cast } from "../forms.ts";
import { atom, infix, loose, prefix, tight, type Value, Writer } from "../values.ts";
import { declarations, initialisers, lengths, tooLong } from "./declarations.ts";
import { lvalues, operators, qualifiers, statements, switches } from "./expressions.ts";
import { planted, sow } from "./plant.ts";

/** Puts an expression of the error type under operators, which must all stay silent. */
function buried(writer: Writer, inner: Value): Value {
  const { random, draft } = writer;
  let value = inner;
  const bury = (): void => {
    value = random.weighted<() => Value>([
      [3, () => infix(value, random.pick(["*", "+", "<", "&&", ","]), writer.scalar(), ERROR)],
      [3, () => infix(writer.scalar(), random.pick(["*", "-", "==", "||"]), value, ERROR)],
      [3, () => prefix(random.pick(["-", "!", "*", "&", "++"]), value, ERROR)],
      [2, () => atom(tight(value) + random.pick(["[1]", ".x", "(1)"]), ERROR)],
      [1, () => infix(writer.object(draft.scalarType()), random.pick(["=", "+="]), value, ERROR)],
      [1, () => cast(pointerTo(writer.numberType()), value)],
    ])();
  };
  random.many(2, 3, bury);
  return value;
}

function used(writer: Writer, inner: Value): string {
  const value = buried(writer, inner);
  return writer.random.pick([`${value.text};`, `if (${value.text}) {}`, `return ${loose(value)};`]);
}

/** A name whose declaration is wrong, and uses of it that no type would allow together. */
function afterDeclaration(writer: Writer): string[] {
  const { random, draft } = writer;
  const name = draft.fresh("v");
  const [line, code] = oneOf<[string, DiagnosticCode]>(
    random,
    () => [`int char ${name};`, "invalid-specifiers"],
    () => [`${formatType(arrayOf(draft.sizedType(1), 0), name)};`, "invalid-length"],
    () => [`${formatType(draft.opaque(), name)};`, "incomplete-type"],
  );
  return [`${line} // error: ${code}`, ...random.many(2, 3, () => used(writer, atom(name, ERROR)))];
}

function insideExpression(writer: Writer): string[] {
  const number = writer.object(writer.numberType());
  const wrong = writer.random.chance(0.5)
    ? prefix("-", writer.pointer(number.type), ERROR)
    : prefix("*", number, ERROR);
  return [`${used(writer, wrong)} // error: invalid-operands`];
}

function recovery(draft: Draft): string[] {
  const writer = new Writer(draft);
  draft.returns = draft.scalarType();
  return draft.random.chance(0.5) ? afterDeclaration(writer) : insideExpression(writer);
}

export const plantedGenerators: Generator[] = [
  planted("declarations", declarations, 3),
  planted("lengths", lengths, 2),
  planted("operators", operators, 4),
  planted("lvalues", lvalues, 2),
  planted("statements", statements, 3),
  planted("initialisers", initialisers, 2),
  programs("errors/recovery", recovery, { count: 3 }),
  programs("errors/unsupported", (draft) => sow(draft, tooLong, true), { count: 1 }),
  planted("const", qualifiers, 2, ["const"]),
  planted("switch", switches, 2, ["switch"]),
];
