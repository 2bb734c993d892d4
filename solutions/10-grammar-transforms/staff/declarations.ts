// Data declarations as cases write them, one to a line, and values with their constructors first.
//
//   infixl 5 :+: :-:
//   data Sum a = Sum a :+: Sum a | Sum a :-: Sum a | Leaf a

import { required, type transforms } from "@dragonet/language";

type DataType = transforms.DataType;

const SIDES = new Map<string, "left" | "right" | "nonassoc">([
  ["infixl", "left"],
  ["infixr", "right"],
  ["infix", "nonassoc"],
]);

export function readDeclarations(text: string): transforms.DataDeclaration[] {
  const lines = text.split("\n").map((line) => line.trim().split(/\s+/));
  const fixities = new Map<string, transforms.Constructor["fixity"]>();
  for (const [word = "", level, ...operators] of lines) {
    const side = SIDES.get(word);
    if (side) for (const name of operators) fixities.set(name, { side, level: Number(level) });
  }
  const constructorOf = (words: string[]): transforms.Constructor => {
    const at = words.findIndex((word) => fixities.has(word));
    const name = words[at];
    if (name === undefined) {
      const made = readType(words.join(" "));
      return { name: made.name, fields: made.args, fixity: null };
    }
    const fields = [words.slice(0, at), words.slice(at + 1)].map((side) =>
      readType(side.join(" ")),
    );
    return { name, fields, fixity: required(fixities.get(name), "fixity") };
  };
  return lines
    .filter(([word]) => word === "data")
    .map(([, name = "", ...words]) => {
      const equals = words.indexOf("=");
      const alternatives = words
        .slice(equals + 1)
        .join(" ")
        .split(" | ");
      const constructors = alternatives.map((one) => constructorOf(one.split(" ")));
      return { name, parameters: words.slice(0, equals), constructors };
    });
}

/** Such as `Pair Int (List a)`. */
export function readType(text: string): DataType {
  const words = (text.match(/[()]|[^\s()]+/g) ?? []).reverse();
  const readApplied = (): DataType => {
    const type: DataType = { name: required(words.pop(), "name of a type"), args: [] };
    for (let word = words.pop(); word && word !== ")"; word = words.pop()) {
      type.args.push(word === "(" ? readApplied() : { name: word, args: [] });
    }
    return type;
  };
  return readApplied();
}

/** From words such as `:+: Leaf 1 Leaf 2`. */
export function readPrefixValue(
  words: string[],
  declarations: transforms.DataDeclaration[],
): transforms.DataValue {
  const all = declarations.flatMap(({ constructors }) => constructors);
  const stack: transforms.DataValue[] = [];
  for (const name of words.toReversed()) {
    if (/^\d+$/.test(name)) {
      stack.push(Number(name));
      continue;
    }
    const made = required(
      all.find((one) => one.name === name),
      `constructor ${name}`,
    );
    stack.push({ name, fields: made.fields.map(() => required(stack.pop(), `field of ${name}`)) });
  }
  if (stack.length > 1) throw new Error("there is more than one value");
  return required(stack[0], "value");
}
