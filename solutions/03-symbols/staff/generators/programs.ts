// Cases for `bindings` and `errors`: functions, statements, and the program as a whole.
//
// A valid program has a mark after each name that means several things, which the preparer checks.
// An invalid one has exactly one error, planted at a place where it could as well have been right.

import type { Random } from "@dragonet/harness/lab";
import { type DiagnosticCode, EXTENSIONS } from "@dragonet/language";
import { declaration, functionHead, include, linkable, variable } from "./declarations.ts";
import { expression } from "./expressions.ts";
import { type Feature, marked, type Thing, Writer } from "./writer.ts";

const DEPTH = 2;

/** Null if the program lacks `needs`, or a name with two meanings, or a symbol that occurs twice. */
export function validProgram(random: Random, features: Feature[], needs: RegExp): string | null {
  const text = program(new Writer(random, features, null), features);
  const shared = new Set(Array.from(text.matchAll(/(\w+)\/\*2\*\//g), ([, name]) => name));
  const repeats = /(\w+\/\*\d+\*\/).*\b\1/s.test(text);
  if (shared.size === 0 || !repeats || !needs.test(text)) return null;
  return text.replace(/(\w+)\/\*\d+\*\//g, (whole, name) => (shared.has(name) ? whole : name));
}

/** Null if there was no place for the error. */
export function invalidProgram(
  random: Random,
  features: Feature[],
  code: DiagnosticCode,
): string | null {
  const writer = new Writer(random, features, code);
  const text = program(writer, features).replace(/\/\*\d+\*\//g, "");
  return writer.wanted ? null : text.replace(/@(.*)@(.*)/, "$2 // error: $1");
}

function program(w: Writer, features: Feature[]): string {
  const extensions = EXTENSIONS.filter((name) => features.includes(name));
  const items = extensions.map((name) => `// extensions: ${name}`);
  const hasBodies = features.includes("functions");
  const outer = (): string => w.choose([[5, () => declaration(w)], include(w)]);
  const group = (): string[] => [
    ...w.random.many(1, 2, outer),
    hasBodies ? definition(w) : outer(),
  ];
  items.push(...w.random.many(features.includes("blocks") ? 1 : 2, 2, group, 1).flat());
  // An error may need more before it than there has been so far.
  for (let more = 0; w.wanted && more < 2; more++) items.push(...group());
  return `${items.filter((item) => item !== "").join("\n")}\n`;
}

function definition(w: Writer): string {
  const names = linkable(w, "function").filter((name) => name !== "abs");
  const open = names.filter((name) => !w.linked.get(name)?.defined);
  const write = (name: string): string => {
    const { text, thing, level } = functionHead(w, name);
    thing.defined = true;
    w.returnsPointer = thing.returnsPointer ?? false;
    w.labels.clear();
    const body = w.inScope(() => [...items(w, DEPTH), ...missingLabels(w)], level);
    return `${text} ${braced(body)}`;
  };
  // Where there are tags, it is a tag that is defined twice.
  const defined = w.given("tags", 1) ? [] : names.filter((name) => !open.includes(name));
  return w.choose([
    [1, () => write(open.length > 0 ? w.random.pick(open) : `f${w.linked.size + 1}`)],
    w.fault("redefined", defined, write),
  ]);
}

function items(w: Writer, depth: number): string[] {
  const item = (): string =>
    w.choose([
      [3, () => statement(w, depth)],
      [2, () => declaration(w)],
    ]);
  return w.random.many(2, depth === DEPTH ? 4 : 3, item);
}

function braced(lines: string[]): string {
  const inside = lines.filter((line) => line !== "").map((line) => line.replace(/^/gm, "  "));
  return ["{", ...inside, "}"].join("\n");
}

function block(w: Writer, depth: number): string {
  return w.inScope(() => braced(items(w, depth)));
}

/** What is directly inside an `if` or a loop. It is a scope, and never ends in an open `if`. */
function inner(w: Writer, depth: number): string {
  if (w.random.chance(0.7)) return block(w, depth);
  return w.inScope(() => statement(w, 0));
}

function statement(w: Writer, depth: number): string {
  const { random, inside } = w;
  const nested = depth > 0 ? w.given("blocks", 1) : 0;
  const jumps = ["break;", "continue;"];
  const allowed = inside.loop ? jumps : inside.switch ? ["break;"] : [];
  const stray = (text: string): string[] => (allowed.includes(text) ? [] : [text]);
  const unplaced = w.names.filter((name) => !w.labels.get(name)?.defined);
  const placed = w.names.filter((name) => !unplaced.includes(name));
  // A jump that goes astray before any loop has ended would be too easy to notice.
  const late = (culprits: string[]): string[] => (w.loopsEnded > 0 ? culprits : []);
  return random.node("statement", () =>
    w.choose([
      [2, () => `${expression(w)};`],
      [0.5, () => `return ${w.returnsPointer ? 0 : expression(w)};`],
      [2 * nested, () => block(w, depth - 1)],
      [2 * nested, () => w.inScope(() => conditional(w, depth - 1))],
      [(4 + w.given("jumps", 4)) * nested, () => w.inScope(() => loop(w, depth - 1))],
      [allowed.length > 0 ? w.given("jumps", 3) : 0, () => random.pick(allowed)],
      [nested * w.given("switch", 10), () => w.inScope(() => selection(w, depth - 1))],
      [inside.switch ? 3 : 0, () => `case ${++w.cases}: ${expression(w)};`],
      [w.given("goto", 2), () => `goto ${marked(label(w, random.pick(w.names)))};`],
      [unplaced.length > 0 ? w.given("goto", 2) : 0, () => place(label(w, random.pick(unplaced)))],
      w.fault("stray-break", late(stray("break;")), String),
      w.fault("stray-continue", late(stray("continue;")), String),
      w.fault("stray-case", late(inside.switch ? [] : ["case 0: ;", "default: ;"]), String),
      w.fault("duplicate-label", placed, (name) => `${name}: ;`),
    ]),
  );
}

function conditional(w: Writer, depth: number): string {
  const text = `if (${expression(w)}) ${inner(w, depth)}`;
  return w.random.chance(0.4) ? `${text}\nelse ${inner(w, depth)}` : text;
}

function loop(w: Writer, depth: number): string {
  const body = (): string => w.within("loop", () => inner(w, depth));
  const setup = (): string =>
    w.choose([
      [1, () => expression(w, 0)],
      [3, () => w.within("forDeclaration", () => variable(w, w.random.pick(w.names)))],
      w.fault("non-variable-in-for", ["g"], (name) => `int ${name}(void)`),
    ]);
  const text = w.choose([
    [1, () => `while (${expression(w)}) ${body()}`],
    [1, () => `do ${body()} while (${expression(w)});`],
    [2, () => `for (${setup()}; ${expression(w, 0)}; ${expression(w, 0)}) ${body()}`],
  ]);
  w.loopsEnded++;
  return text;
}

function selection(w: Writer, depth: number): string {
  const text = `switch (${expression(w)}) ${w.within("switch", () => block(w, depth))}`;
  w.loopsEnded++;
  return text;
}

function label(w: Writer, name: string): Thing {
  const thing = w.labels.get(name) ?? w.create(name, { kind: "other" });
  w.labels.set(name, thing);
  return thing;
}

function place(thing: Thing): string {
  thing.defined = true;
  return `${marked(thing)}: ;`;
}

/** Those that a `goto` has named, and that have not been placed. */
function missingLabels(w: Writer): string[] {
  return [...w.labels.values()].filter(({ defined }) => !defined).map(place);
}
