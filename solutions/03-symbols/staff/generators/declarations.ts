// Declarations of variables, functions and types, at file scope or in a block.
//
// Only an `int`, or a function that returns one and takes no struct, is ever declared again, so the
// types of two declarations cannot conflict.

import { constant, expression } from "./expressions.ts";
import { before, enumDeclaration, recordType, tagDeclaration } from "./tags.ts";
import {
  type Level,
  marked,
  NEVER_LINKED,
  newLevel,
  type Thing,
  type Type,
  type Writer,
} from "./writer.ts";

export function declaration(w: Writer): string {
  const { random, atFileScope } = w;
  const free = w.freeNames();
  const variables = atFileScope ? linkable(w, "variable") : free;
  const functions = linkable(w, "function");
  const externs = linkable(w, "variable");
  const when = (names: string[], weight: number): number => (names.length > 0 ? weight : 0);
  return w.choose([
    [when(variables, 5), () => `${variable(w, random.pick(variables))};`],
    [
      when(functions, atFileScope ? 2.5 : w.given("linkage", 6)),
      () => `${functionHead(w, random.pick(functions)).text};`,
    ],
    [w.given("tags", 4), () => tagDeclaration(w)],
    [when(free, w.given("enum", 5)), () => enumDeclaration(w)],
    [when(free, w.given("typedef", 5)), () => typedef(w, random.pick(free))],
    [when(externs, w.given("storage", 5)), () => external(w, random.pick(externs))],
    // When every name is taken, there is nothing to write.
    [0.01, () => ""],
    ...clashes(w),
  ]);
}

/** Declarations that are refused. They are ignored, and so change nothing that the writer knows. */
function clashes(w: Writer): [number, () => string][] {
  const local = [...w.level.ordinary.values()];
  const variables = local.filter(({ kind }) => kind === "variable");
  const functions = local.filter(({ kind }) => kind === "function");
  const initialised = variables.filter(({ type, defined }) => type === "int" && defined);
  const asVariable = ({ name }: Thing): string => `int ${name};`;
  const asFunction = ({ name }: Thing): string => `int ${name}();`;
  if (w.given("linkage", 1)) {
    // These clash with something that is in another scope, or came from a header.
    const elsewhere = [...w.linked.values()].filter(({ name }) => !w.level.ordinary.has(name));
    const globals = elsewhere.filter(({ kind }) => kind === "variable");
    const ended = elsewhere.filter(({ kind }) => kind === "function" && w.atFileScope);
    const macros = w.find("ordinary", "EXIT_FAILURE") ? ["NULL", "EXIT_FAILURE"] : [];
    return [
      w.fault("different-kind", globals, asFunction),
      w.fault("different-kind", ended, asVariable),
      w.fault("macro-declared", macros, (name) => `int ${name};`),
    ];
  }
  if (!w.atFileScope) {
    return [
      w.fault("redeclared", variables, asVariable),
      w.fault("different-kind", variables, asFunction),
    ];
  }
  return [
    w.fault("redefined", w.given("tags", 1) ? [] : initialised, ({ name }) => `int ${name} = 1;`),
    w.fault("different-kind", functions, asVariable),
    w.fault("different-kind", variables, asFunction),
  ];
}

/** The names that a declaration with linkage could have here. */
export function linkable(w: Writer, kind: "variable" | "function"): string[] {
  return w.names.filter((name) => {
    const [local, earlier] = [w.level.ordinary.get(name), w.linked.get(name)];
    if (!earlier) return !local && name !== NEVER_LINKED;
    const simple =
      earlier.type === "int" || earlier.parameters?.every((type) => typeof type === "string");
    return (
      earlier.kind === kind && simple && !earlier.returnsPointer && (!local || local === earlier)
    );
  });
}

function link(w: Writer, name: string, facts: Omit<Thing, "name" | "mark">): Thing {
  const thing = w.linked.get(name) ?? w.create(name, facts);
  w.linked.set(name, thing);
  w.declare("ordinary", thing);
  return thing;
}

export function variable(w: Writer, name: string): string {
  const { random, atFileScope } = w;
  const declare = (type: Type): string =>
    atFileScope
      ? marked(link(w, name, { kind: "variable", type }))
      : w.declare("ordinary", w.create(name, { kind: "variable", type }));
  const integer = (specifier: string): string => {
    const text = `${specifier} ${declare("int")}`;
    const thing = w.find("ordinary", name);
    if (!thing || thing.defined || !random.chance(0.6)) return text;
    thing.defined = true;
    w.avoided = w.given("self-reference", 1) ? null : thing;
    const value = atFileScope ? constant(w) : expression(w);
    w.avoided = null;
    return `${text} = ${value}`;
  };
  const record = (): string => {
    const written = recordType(w, 1);
    return before(written, declare(written.type));
  };
  const fresh = !atFileScope || !w.linked.has(name);
  const types = w.inSight("ordinary", "typedef");
  return w.choose([
    [3, () => integer("int")],
    [types.length > 0 ? 5 : 0, () => integer(marked(random.pick(types)))],
    [fresh, () => array(w, () => declare("array"))],
    [fresh && !w.inside.forDeclaration ? w.given("tags", 5) : 0, record],
  ]);
}

/** The name comes into sight only after the length. */
function array(w: Writer, declare: () => string): string {
  const length = constant(w);
  return `char ${declare()}[${length}]`;
}

function external(w: Writer, name: string): string {
  return `extern int ${marked(link(w, name, { kind: "variable", type: "int" }))};`;
}

/** Every typedef name stands for `int`. */
function typedef(w: Writer, name: string): string {
  const types = w.inSight("ordinary", "typedef").map(marked);
  const type = w.random.pick(["int", ...types]);
  return `typedef ${type} ${w.declare("ordinary", w.create(name, { kind: "typedef" }))};`;
}

export interface Head {
  text: string;
  thing: Thing;
  /** The scope of its parameters. */
  level: Level;
}

export function functionHead(w: Writer, name: string): Head {
  // `abs` keeps the library's type, so that its header can be included at any point.
  const earlier = name === "abs" ? ["int" as const] : w.linked.get(name)?.parameters;
  const parameters: Type[] = [];
  const level = newLevel();
  const list = w.inScope(() => {
    const next = (type?: Type): string => parameter(w, parameters, type);
    return earlier ? earlier.map(next) : w.random.many(0, 3, () => next());
  }, level);
  const returnsPointer = !earlier && w.random.chance(w.given("pointer-results", 0.4));
  // What follows the parameters sees neither them nor the function.
  const length = returnsPointer && w.random.chance(0.5) ? constant(w) : null;
  const thing = link(w, name, { kind: "function", parameters, returnsPointer });
  const declarator = `${returnsPointer ? "*" : ""}${marked(thing)}(${list.join(", ") || "void"})`;
  return { text: length ? `char (${declarator})[${length}]` : `int ${declarator}`, thing, level };
}

/** Adds its type to `types`. It has the type `wanted`, if the function was declared before. */
function parameter(w: Writer, types: Type[], wanted: Type | undefined): string {
  const declare = (type: Type): string => {
    types.push(type);
    const name = w.random.pick(w.freeNames());
    return w.declare("ordinary", w.create(name, { kind: "variable", type }));
  };
  const pointer = (): string => {
    const { text, type } = recordType(w, 0);
    const starred = text.endsWith("*") ? text : `${text} *`;
    return starred + declare(typeof type === "object" ? { ...type, access: "->" } : type);
  };
  const repeat = (name: string): string => {
    types.push("int");
    return `int ${name}`;
  };
  const taken = wanted === "array" ? [] : [...w.level.ordinary.keys()];
  return w.choose([
    [wanted === "array" ? 0 : 3, () => `int ${declare("int")}`],
    [wanted !== "int", () => array(w, () => declare("array"))],
    [wanted ? 0 : w.given("tags", 3), pointer],
    w.fault("duplicate-parameter", taken, repeat),
  ]);
}

/** `<stdlib.h>` may be included unless `abs` is already something else. */
export function include(w: Writer): [number, () => string] {
  const write = (): string => {
    link(w, "abs", { kind: "function", parameters: ["int"] });
    if (!w.find("ordinary", "EXIT_FAILURE")) {
      w.declare("ordinary", w.create("EXIT_FAILURE", { kind: "other" }));
    }
    return "#include <stdlib.h>";
  };
  return [linkable(w, "function").includes("abs") ? w.given("linkage", 2) : 0, write];
}
