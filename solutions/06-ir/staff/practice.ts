// Generators that only the search for a counterexample uses. They reach faults that the written
// cases catch and the drawn ones, which keep to one topic each, do not.

import type { Generator, Random } from "@dragonet/harness/lab";
import { fromRecipe } from "./generators.ts";

const INHERITED_NAMES = ["toString", "valueOf", "constructor", "hasOwnProperty"];

/** The index counts how often it is evaluated. */
function updatedElement(random: Random): string {
  const update = random.pick(["a[i++] += 1", "a[i++] *= 2", "a[i++]++", "--a[i++]"]);
  return `int a[${random.integer(2, 4)}];
int main(void) {
  int i = 0;
  ${update};
  return i;
}
// exit: 1
`;
}

/** Two variables share a name that every JavaScript object has. */
function inheritedName(random: Random): string {
  const [name, value] = [random.pick(INHERITED_NAMES), random.integer(1, 99)];
  return `int main(void) {
  int ${name} = ${value};
  {
    int ${name} = 0;
  }
  return ${name};
}
// exit: ${value}
`;
}

export const practice: Generator[] = [
  {
    ...fromRecipe({
      topic: "control/branches",
      focus: ["unsigned", "branches"],
      features: [],
      size: 2,
    }),
    count: 0,
  },
  { topic: "memory/arrays", count: 0, ending: ".c", generate: updatedElement },
  { topic: "memory/arguments", count: 0, ending: ".c", generate: inheritedName },
];
