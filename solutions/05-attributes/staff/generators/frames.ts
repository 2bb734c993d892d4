// Cases for frame layout: functions that only declare. They state no answer, since the judge
// checks any layout against the scopes.

import type { Random } from "@dragonet/harness/lab";
import { arrayOf, declaration, type ObjectType, scalar, Types } from "./objects.ts";

/** One block of variables of mixed alignment. */
export function alignmentCase(random: Random, scalars: ObjectType[]): string[] {
  const types = new Types(random, scalars, "t");
  const parameters = random.many(1, 4, (index) => declaration(random.pick(scalars), `p${index}`));
  const locals = random.many(5, 8, (index) => `  ${declaration(types.any(2), `v${index}`)};`, 1);
  return [...types.definitions, `void lay(${parameters.join(", ") || "void"}) {`, ...locals, "}"];
}

/** Blocks within blocks. Every size is a multiple of 4, so that alignment takes care of itself. */
export function scopesCase(random: Random, hasLabel: boolean): string[] {
  let count = 0;
  const variable = (): string[] => {
    const int = scalar("int", 4);
    const type = random.chance(0.4) ? arrayOf(int, random.integer(2, 20)) : int;
    return [`${declaration(type, `v${count++}`)};`];
  };
  const items = (depth: number, fewest: number): string[] =>
    random
      .many(fewest, fewest + 2, () => (depth > 0 && random.chance(0.5) ? block(depth) : variable()))
      .flat()
      .map((line) => `  ${line}`);
  const block = (depth: number): string[] =>
    random.node("block", () => {
      const inner = (): string[] => items(depth - 1, 1);
      return random.pick([
        () => ["{", ...inner(), "}"],
        () => ["if (n) {", ...inner(), "} else {", ...inner(), "}"],
        () => ["while (n) {", ...inner(), "}"],
        () => ["do {", ...inner(), "} while (n);"],
        () => [`for (int v${count++} = 0; n; n--) {`, ...inner(), "}"],
      ])();
    });
  const body = [...block(2).map((line) => `  ${line}`), ...items(2, 2)];
  const lines = hasLabel ? ["again:;", ...body, "  if (n) goto again;"] : body;
  return ["void nest(int n) {", ...lines, "}"];
}
