// C with planted syntax errors.
//
// Where a parser resumes depends on how its grammar is factored. So a single error is put on the
// last line of its function, and the function last in the file. A line gets one diagnostic at
// most, and too few lines are left for any recovery to report more than it may.

import type { Random } from "@dragonet/harness/lab";
import { BINARY_OPERATORS, Expressions } from "./expressions.ts";
import { inFunction } from "./trees.ts";

/** The faulty text, and the nearest thing to it that is sound. `filler` explains the capitals. */
type Fault = readonly [faulty: string, sound: string];

const EXPRESSION_FAULTS: Fault[] = [
  ["E OP", "E OP E"],
  ["E 1", "E OP 1"],
  ["E OP / E", "E OP - E"],
  ["(E", "(E)"],
  ["()", "(E)"],
  ["p[E)", "p[E]"],
  ["p[]", "p[E]"],
  ["g(E,)", "g(E, E)"],
  ["g(, E)", "g(E, E)"],
  ["g(E E)", "g(E, E)"],
  ["E ? E", "E ? E : E"],
  ["E ? E :", "E ? E : E"],
  ["E ? : E", "E ? E, E : E"],
  ["q->1", "q->n"],
  ["(int)", "(int)E"],
  ["(int E", "(int)(E)"],
  ["sizeof (char) E", "sizeof (char) - E"],
  ["sizeof int", "sizeof(int)"],
  ["sizeof(int)[p]", "sizeof(E)[p]"],
  ["(a =)", "(a = E)"],
];
const EXPRESSION_PLACES = ["@", "E OP @", "g(E, @)", "p[@]", "E ? E : @"];

const STATEMENT_FAULTS: Fault[] = [
  ["break S", "break;"],
  ["continue 1;", "continue;"],
  ["if E S", "if (E) S"],
  ["if () S", "if (E) S"],
  ["if (E) int v;", "if (E) { int v; }"],
  ["if (E) S S else S", "if (E) { S S } else S"],
  ["if (E) S else S else S", "if (E) if (E) S else S else S"],
  ["if (E) S else int v;", "if (E) S else S"],
  ["while E S", "while (E) S"],
  ["while () S", "for (;;) S"],
  ["while (E) int v;", "while (E) S"],
  ["do S while (E) break;", "do S while (E);"],
  ["do S S while (E);", "do { S S } while (E);"],
  ["do S while E;", "do S while (E);"],
  ["for (E; E) S", "for (E; E;) S"],
  ["for (E; E; E;) S", "for (E; E; E) S"],
  ["for (; int v;) S", "for (int v;;) S"],
  ["for E; E; E S", "for (E; E; E) S"],
  ["for (;;) int v;", "for (int v;;) S"],
];
const STATEMENT_PLACES = ["while (E) { @ }", "while (E) { S @ S }", "for (;;) { @ S }"];

const DECLARATION_FAULTS: Fault[] = [
  ["T V V;", "T V, V;"],
  ["T V, ;", "T V, V;"],
  ["T V = ;", "T V = N;"],
  ["T V[N;", "T V[N];"],
  ["T V[N, N];", "T V[N][N];"],
  ["T V[2] = {};", "T V[2] = {N};"],
  ["T V[2] = {N,,};", "T V[2] = {N,};"],
  ["T (*V;", "T (*V);"],
  ["T *;", "T *V;"],
  ["T V(T,);", "T V(T, ...);"],
  ["T V(T V; T V);", "T V(T V, T V);"],
  ["T V(T, ..., T);", "T V(T, T, ...);"],
  ["struct V { };", "struct V { T V; };"],
  ["struct V { T V = N; };", "struct V { T V[N]; };"],
  ["struct { T V } V;", "struct { T V; } V;"],
];

/** Valid C that is not in the language, with the code that names it. */
const UNSUPPORTED: (readonly [...Fault, code: string])[] = [
  ["struct V { int V : N; };", "struct V { int V; };", "bit-field"],
  ["struct V { T V; unsigned : N; };", "struct V { T V; unsigned V; };", "bit-field"],
  ["_Noreturn void V(T);", "void V(T);", "unsupported-keyword"],
  ["T V = _Alignof(T);", "T V = N;", "unsupported-keyword"],
  ["T _Atomic V;", "T V;", "unsupported-keyword"],
  ["T V(n) T n; { return N; }", "T V(T n) { return N; }", "old-style-parameters"],
  ["T V(T V[*]);", "T V(T *V[]);", "array-parameter-form"],
  ["T V(T V, ...) { return N; }", "T V(T V, ...);", "variadic-definition"],
];

/** Errors that show by the `;`, which every grammar has on its stack there. */
const LOCAL_FAULTS = ["E 1", "E E", "(E", "p[E", "E ? E", "g(E,"];

/** Gives a function that replaces each capital: an operand, a statement, a type, a new name... */
function filler(random: Random): (template: string) => string {
  const expressions = new Expressions(random, {});
  let names = 0;
  const operand = (): string => expressions.expression(0).text;
  const makers = new Map<string, () => string>([
    ["E", operand],
    ["OP", () => random.pick(BINARY_OPERATORS)],
    ["S", () => random.pick(["break;", "continue;", `return ${operand()};`])],
    ["T", () => random.pick(["int", "char", "unsigned", "unsigned int"])],
    ["V", () => `v${++names}`],
    ["N", () => String(random.integer(1, 9))],
  ]);
  return (template) => template.replace(/\b[A-Z]+\b/g, (word) => makers.get(word)?.() ?? word);
}

/** Some sound lines, and then a faulty one. */
function plant(random: Random, faults: Fault[], places: string[]): string[] {
  const fill = filler(random);
  const line = (text: string): string => fill(random.pick(places).replace("@", text));
  const sound = random.many(1, 3, () => line(random.pick(faults)[1]));
  return [...sound, `${line(random.pick(faults)[0])} // error: syntax-error`];
}

function atTopLevel(lines: string[]): string {
  return `${lines.join("\n")}\n`;
}

export function expressionFaultCase(random: Random): string {
  const places = EXPRESSION_PLACES.map((place) => `return ${place};`);
  return inFunction(plant(random, EXPRESSION_FAULTS, places));
}

export function statementFaultCase(random: Random): string {
  return inFunction(plant(random, STATEMENT_FAULTS, STATEMENT_PLACES));
}

export function declarationFaultCase(random: Random): string {
  return atTopLevel(plant(random, DECLARATION_FAULTS, ["@", "T V; @", "@ T V;"]));
}

export function unsupportedCase(random: Random): string {
  const fill = filler(random);
  const sound = random.many(1, 3, () => fill(random.pick(UNSUPPORTED)[1]));
  const [faulty, , code] = random.pick(UNSUPPORTED);
  return atTopLevel([...sound, `${fill(faulty)} // error: ${code}`]);
}

/** A sound statement stands after each faulty one, for a parser that is slow to find its feet. */
export function severalFaultsCase(random: Random): string {
  const fill = filler(random);
  const pair = (): string[] => [
    `${fill(`return ${random.pick(LOCAL_FAULTS)};`)} // error: syntax-error`,
    fill("return E;"),
  ];
  return inFunction(random.many(2, 4, pair, 1).flat());
}
