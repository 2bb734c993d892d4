// Structs, unions and enums.

import { constant } from "./expressions.ts";
import { marked, type Thing, type Type, type Writer } from "./writer.ts";

/** The text of a type, to be followed by a name. */
export interface Written {
  text: string;
  type: Type;
}

/** A pointer to any record, or a record that is complete. `depth` limits lists within lists. */
export function recordType(w: Writer, depth: number): Written {
  const names = definable(w);
  if (names.length > 0 && w.random.chance(0.35)) {
    const record = localTag(w, w.random.pick(names));
    return { text: definition(w, record, depth), type: { record, access: "." } };
  }
  const name = w.random.pick(w.names);
  const record = w.find("tag", name) ?? localTag(w, name);
  const text = `${record.kind} ${marked(record)}`;
  return record.members && w.random.chance(0.5)
    ? { text, type: { record, access: "." } }
    : { text: `${text} *`, type: { record, access: "->" } };
}

/** A declaration of a tag and nothing else. */
export function tagDeclaration(w: Writer): string {
  const { random } = w;
  const names = definable(w);
  const local = [...w.level.tag.values()].filter(({ defined }) => defined);
  const lone = (): string => {
    const record = localTag(w, random.pick(w.names));
    return `${record.kind} ${marked(record)};`;
  };
  const other = ({ kind, name }: Thing): string =>
    `int size = sizeof(${kind === "union" ? "struct" : "union"} ${name} *);`;
  return w.choose([
    [1, lone],
    [names.length > 0 ? 3 : 0, () => `${definition(w, localTag(w, random.pick(names)), 1)};`],
    w.fault("redefined", local, ({ kind, name }) => `${kind} ${name} { int x; };`),
    w.fault("wrong-tag-kind", w.inSight("tag", "struct", "union"), other),
  ]);
}

function definable(w: Writer): string[] {
  return w.names.filter((name) => !w.level.tag.get(name)?.defined);
}

/** The tag of this scope, which is new if there is none. */
function localTag(w: Writer, name: string): Thing {
  const earlier = w.level.tag.get(name);
  if (earlier) return earlier;
  const kind = w.given("union", 1) && w.random.chance(0.6) ? "union" : "struct";
  const record = w.create(name, { kind });
  w.declare("tag", record);
  return record;
}

function definition(w: Writer, record: Thing, depth: number): string {
  record.defined = true;
  const members: string[] = [];
  const name = (): string => {
    const chosen = w.random.pick(w.names.filter((each) => !members.includes(each)));
    members.push(chosen);
    return marked(w.create(chosen, { kind: "other" }));
  };
  const member = (): string =>
    w.choose([
      [2, () => `int ${name()};`],
      [depth > 0, () => `char ${name()}[${constant(w)}];`],
      [depth > 0 ? 3 : 0, () => `${before(recordType(w, depth - 1), name())};`],
      w.fault("duplicate-member", members, (taken) => `char ${taken};`),
      w.fault("redefined", [record], ({ kind, name }) => `${kind} ${name} { int x; } *inner;`),
    ]);
  const list = w.random.many(1, 1 + 2 * depth, member, 1);
  record.members = members;
  return `${record.kind} ${marked(record)} { ${list.join(" ")} }`;
}

export function before({ text }: Written, name: string): string {
  return text.endsWith("*") ? text + name : `${text} ${name}`;
}

/** It needs a free name. */
export function enumDeclaration(w: Writer): string {
  const enumerator = (): string => {
    const name = w.random.pick(w.freeNames());
    const value = constant(w);
    return `${w.declare("ordinary", w.create(name, { kind: "constant" }))} = ${value}`;
  };
  const most = Math.min(2, w.freeNames().length);
  return `enum { ${w.random.many(1, most, enumerator, 1).join(", ")} };`;
}
