// Cases for the topics of part 3: a few expression statements each, made of that topic's operators.

import type { Generator } from "@dragonet/harness/lab";
import {
  arrayOf,
  CHAR,
  DOUBLE,
  type Extension,
  FLOAT,
  INT,
  integer,
  pointerTo,
  type Type,
  UNSIGNED,
  VOID,
} from "@dragonet/language";
import { type Draft, INTEGERS, oneOf, programs } from "./draft.ts";
import {
  anyOf,
  arithmetic,
  assignment,
  castsAndSizeof,
  conditional,
  members,
  pointers,
  statement,
} from "./forms.ts";
import { atom, type Forms, type Value, Writer } from "./values.ts";

/** As they are written between quotes, with their values. */
const CHARACTERS: [string, number][] = [
  ["a", 97],
  ["Z", 90],
  ["7", 55],
  ["\\n", 10],
  ["\\000", 0],
  ["\\377", -1],
  ["\\200", -128],
];

/** A string literal of `length` characters. */
export function stringOf({ random }: Draft, length: number): Value {
  const characters = Array.from({ length }, () => random.pick(CHARACTERS)[0]);
  return atom(`"${characters.join("")}"`, arrayOf(CHAR, length + 1));
}

function operand(draft: Draft): Value {
  const { random } = draft;
  const constant = (text: string, type: Type, value: number): Value => ({
    ...atom(text, type),
    value,
  });
  const character = (): Value => {
    const [text, value] = random.pick(CHARACTERS);
    return constant(`'${text}'`, INT, value);
  };
  const hexadecimal = (): Value => {
    const value = random.integer(0, 15) * 2 ** 28 + random.integer(0, 255);
    return constant(`0x${value.toString(16)}`, value < 2 ** 31 ? INT : UNSIGNED, value);
  };
  const fromHeader = (): Value => {
    draft.include("stdio.h");
    return random.pick([constant("EOF", INT, -1), constant("NULL", pointerTo(VOID), 0)]);
  };
  const array = (): Value =>
    new Writer(draft).object(arrayOf(draft.sizedType(2), random.integer(1, 9)));
  const string = (): Value => stringOf(draft, random.integer(0, 5));
  return oneOf(random, character, string, array, character, string, array, hexadecimal, fromHeader);
}

function lines(draft: Draft, write: () => Value): string[] {
  return draft.random.many(4, 6, () => statement(write()), 1);
}

function operators(topic: string, forms: Forms, depth = 1): Generator {
  return programs(`expressions/${topic}`, (draft) =>
    lines(draft, () => anyOf(new Writer(draft, [forms], depth), forms)),
  );
}

/** The operators that convert numbers, on the types that an extension adds. */
function moreNumbers(extension: Extension, added: Type[]): Generator {
  const forms = [arithmetic, { number: assignment.number }, { number: conditional.number }];
  const write = (draft: Draft): string[] => {
    const writer = new Writer(draft, [arithmetic], 1, [...added, ...added, ...INTEGERS]);
    return lines(draft, () => anyOf(writer, draft.random.pick(forms)));
  };
  return programs(`expressions/${extension}`, write, { extensions: [extension] });
}

const OTHER_INTEGERS = [
  "short",
  "long",
  "unsigned long",
  "unsigned short",
  "unsigned char",
  "signed char",
] as const;

export const expressionGenerators: Generator[] = [
  programs("expressions/operands", (draft) => lines(draft, () => operand(draft))),
  operators("arithmetic", arithmetic, 2),
  operators("pointers", pointers, 2),
  operators("members", members),
  operators("assignment", assignment),
  operators("casts-and-sizeof", castsAndSizeof),
  operators("conditional", conditional),
  moreNumbers("integers", OTHER_INTEGERS.map(integer)),
  moreNumbers("floating", [FLOAT, DOUBLE]),
];
