// Inputs in three small languages: the calculator, one whose names become types, and one whose
// statements are damaged. Each generator works out for itself what its case expects.

import type { Random } from "@dragonet/harness/lab";
import { readGrammar } from "@dragonet/language";
import { grammarCase } from "./random-grammar.ts";

function inputCase(grammar: string, lines: string[], results: string[]): string {
  const comments = [
    ...lines.map((line) => `input: ${line}`),
    ...results.map((r) => `expect: ${r}`),
  ];
  return grammarCase(readGrammar(grammar), comments);
}

const CALCULATOR = `
  Program ::= Statement Program | ε ;
  Statement ::= 'int' 'id' #int | 'real' 'id' #real | 'id' #variable ':=' Sum #assign ;
  Sum ::= Term Tail ;
  Tail ::= '+' #text Term #operator Tail | '-' #text Term #operator Tail | ε ;
  Term ::= 'id' #variable | 'number' #constant
    | 'float' '(' Sum ')' #float | 'trunc' '(' Sum ')' #trunc ;`;

interface Typed {
  text: string;
  type: string;
}

export function calculatorCase(random: Random): string | null {
  const variables = new Map<string, string>();
  const complaints: string[] = [];
  const complain = (at: string): string => {
    complaints.push(`error at ${at}`);
    return "error";
  };
  const agree = (one: string, other: string, at: string, result: string): string => {
    if (one === "error" || other === "error") return "error";
    return one === other ? result : complain(at);
  };
  const variable = (): Typed => {
    const text = random.pick([...variables.keys(), "u"]);
    return { text, type: variables.get(text) ?? complain(text) };
  };
  const conversion = (depth: number, name: string, from: string, to: string): Typed => {
    const { text, type } = sum(depth - 1);
    return { text: `${name} ( ${text} )`, type: agree(type, from, name, to) };
  };
  const term = (depth: number): Typed =>
    random.weighted<() => Typed>([
      [2, () => ({ text: "1", type: "int" })],
      [2, () => ({ text: "2.5", type: "real" })],
      [3, variable],
      [depth, () => conversion(depth, "float", "int", "real")],
      [depth, () => conversion(depth, "trunc", "real", "int")],
    ])();
  const sum = (depth: number): Typed =>
    random.node("sum", () => {
      let { text, type } = term(depth);
      random.many(0, 2, () => {
        const [operator, right] = [random.pick(["+", "-"]), term(depth)];
        text += ` ${operator} ${right.text}`;
        type = agree(type, right.type, operator, type);
      });
      return { text, type };
    });
  const declarations = random.many(2, 3, () => {
    const [type, name] = [random.pick(["int", "real"]), random.pick([..."abcde"])];
    if (variables.has(name)) complain(name);
    else variables.set(name, type);
    return `${type} ${name}`;
  });
  const assignments = random.many(2, 3, () => {
    const [target, value] = [variable(), sum(1)];
    agree(target.type, value.type, ":=", value.type);
    return `${target.text} := ${value.text}`;
  });
  if (complaints.length === 0) return null;
  return inputCase(CALCULATOR, [...declarations, ...assignments], complaints);
}

/** Both actions that change the classifier run after the parser has looked for a `!`. */
const TYPE_NAMES = `
  Items ::= Item Items | ε ;
  Item ::= 'typedef' 'id' #text Mark #defineType | 'forget' Mark #forgetTypes
    | 'type' #text #type_1 | 'id' #text #name_1 ;
  Mark ::= '!' | ε ;`;

export function classifierCase(random: Random): string | null {
  const names = [..."tuvw"];
  const types = new Set<string>();
  const results: string[] = [];
  const use = (name: string): string => {
    results.push(`${types.has(name) ? "type" : "name"}(${name})`);
    return name;
  };
  const lines = random.many(3, 5, () => {
    const name = random.pick(names);
    const change = types.has(name) ? "forget" : `typedef ${name}`;
    if (types.has(name)) types.clear();
    else types.add(name);
    const mark = random.chance(0.2) ? ["!"] : [];
    return [change, ...mark, use(name), ...random.many(0, 2, () => use(random.pick(names)))];
  });
  const input = lines.map((words) => words.join(" "));
  return results.length > 0 ? inputCase(TYPE_NAMES, input, results) : null;
}

const KEYWORDS = ["let", "put", "get"];
const PARTS = ["'id'", "'number'", "'(' Sum ')'", "'[' Sum ']'", "'=' Sum"];

/**
 * A sound statement stands between any two errors, and every statement has a keyword and a `;`, so
 * any panic mode is back in step before the next error.
 */
export function damagedStatementsCase(random: Random): string {
  const forms = random.many(
    2,
    KEYWORDS.length,
    (index) =>
      [`'${KEYWORDS[index]}'`, ...random.many(1, 2, () => random.pick(PARTS), 1)].join(" "),
    1,
  );
  const sum = (): string => ["x", ...random.many(0, 2, () => "+ y")].join(" ");
  const statement = (): string[] =>
    `${random.pick(forms)} ;`
      .replaceAll("'id'", "v")
      .replaceAll("'number'", "1")
      .replaceAll("Sum", sum)
      .replaceAll("'", "")
      .split(" ");
  const lines = random.many(2, 4, () => [damage(random, statement()), statement()], 1).flat();
  const bodies = [...new Set(forms)].map((form) => `${form} ';' #text`).join(" | ");
  const sums = bodies.includes("Sum") ? "Sum ::= 'id' Tail ; Tail ::= '+' 'id' Tail | ε ;" : "";
  const grammar = `Program ::= Stmt Program | ε ; Stmt ::= ${bodies} ; ${sums}`;
  const input = lines.map((words) => words.join(" "));
  return inputCase(grammar, input, []);
}

/** Puts rubbish into a statement, or cuts it short where it cannot end. */
function damage(random: Random, words: string[]): string[] {
  const cuts = words.flatMap((word, index) => (index === 0 || "([=+".includes(word) ? index : []));
  if (random.chance(0.5)) return [...words.slice(0, random.pick(cuts) + 1), "^^", ";"];
  const rubbish = random.many(1, 4, () => "?", 1);
  return words.toSpliced(random.integer(1, words.length - 1), 0, "^^", ...rubbish);
}
