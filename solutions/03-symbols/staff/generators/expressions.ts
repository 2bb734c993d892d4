// Expressions that use the names in sight. All have an integer type, and constant ones are positive.

import { recordType } from "./tags.ts";
import { marked, type Thing, type Writer } from "./writer.ts";

/** For a length or the initialiser of a global. */
export function constant(w: Writer): string {
  return w.random.many(1, 2, () => measure(w), 1).join(" + ");
}

function measure(w: Writer): string {
  const { random } = w;
  const variables = w.inSight("ordinary", "variable");
  const [types, constants] = [w.inSight("ordinary", "typedef"), w.inSight("ordinary", "constant")];
  const gone = w.usedNames().filter((name) => !w.find("ordinary", name));
  return w.choose([
    [0.5, () => "1"],
    [variables.length > 0 ? 5 : 0, () => `sizeof ${withMember(w, random.pick(variables))}`],
    [types.length > 0 ? 3 : 0, () => `sizeof(${marked(random.pick(types))})`],
    [constants.length > 0 ? 5 : 0, () => marked(random.pick(constants))],
    [w.inside.forDeclaration ? 0 : w.given("tags", 2), () => `sizeof(${recordType(w, 0).text})`],
    w.fault("undeclared", gone, (name) => `sizeof ${name}`),
  ]);
}

function withMember(w: Writer, variable: Thing): string {
  const { type } = variable;
  if (typeof type !== "object" || !type.record.members?.length) return marked(variable);
  return marked(variable) + type.access + w.random.pick(type.record.members);
}

export function expression(w: Writer, depth = 1): string {
  const { random } = w;
  const integers = w.inSight("ordinary", "variable").filter(({ type }) => type === "int");
  const functions = w.inSight("ordinary", "function");
  const integer = (): string => marked(random.pick(integers));
  const inner = (): string => expression(w, depth - 1);
  const call = (callee: Thing): string => {
    const values = callee.parameters?.map((type) => (type === "int" ? inner() : "0"));
    return `${callee.returnsPointer ? "!" : ""}${marked(callee)}(${values?.join(", ")})`;
  };
  const gone = w.usedNames().filter((name) => !w.find("ordinary", name));
  const macro = w.find("ordinary", "EXIT_FAILURE");
  return random.node("expression", () =>
    w.choose([
      [integers.length > 0 ? 4 : 0, integer],
      [1 + w.given("tags", 2), () => measure(w)],
      [depth > 0 ? 2 : 0, () => `${inner()} ${random.pick(["+", "<", "&&"])} ${inner()}`],
      [depth > 0 ? 0.5 : 0, () => `(${inner()} ? ${inner()} : ${inner()})`],
      [depth > 0 && integers.length > 0, () => `(${integer()} = ${inner()})`],
      [depth > 0 && functions.length > 0 ? 4 : 0, () => call(random.pick(functions))],
      [macro ? 0.5 : 0, () => macro?.name ?? ""],
      w.fault("undeclared", gone, (name) => random.pick([name, `${name}()`, `${name} + ${name}`])),
    ]),
  );
}
