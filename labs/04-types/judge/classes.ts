// Compares two partitions of the variables. The order of classes, and within a class, is free.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";

export function judgeClasses(actual: string[][], expected: string[][]): Judgement {
  const names = expected.flat();
  const classOf = new Map<string, string[]>();
  for (const members of actual) {
    if (members.length === 0) return wrong("a class is empty");
    for (const name of members) {
      if (!names.includes(name)) return wrong(`${show(name)} is not a variable`);
      if (classOf.has(name)) return wrong(`${name} is listed twice`);
      classOf.set(name, members);
    }
  }
  const missing = names.find((name) => !classOf.has(name));
  if (missing !== undefined) return wrong(`${missing} is in no class`);
  for (const members of expected) {
    for (const name of members) {
      const together = classOf.get(name) ?? [];
      const absent = members.find((other) => !together.includes(other));
      if (absent) return wrong(`${name} and ${absent} have the same type, but are in two classes`);
      const extra = together.find((other) => !members.includes(other));
      if (extra) return wrong(`${name} and ${extra} have different types, but are in one class`);
    }
  }
  return PASSED;
}
