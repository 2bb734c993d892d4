// What a caller may ask for. With no feature, a program reads some ints and prints them.

import { EXTENSIONS } from "@dragonet/language";

export const CORE_FEATURES = [
  /** Functions of up to four parameters. */
  "calls",
  /** Early returns, and an exit status. */
  "returns",
  /** Local variables, `=` and plain blocks. */
  "locals",
  /** A local may have the name of one in an outer block. */
  "hiding",
  /** `+`, `-` and `*`. It brings `% 1000` too, wherever a number must be cut down. */
  "arithmetic",
  "division",
  "unsigned",
  "chars",
  "bitwise",
  /** As values. A condition may compare without this. */
  "comparisons",
  /** `op=`, `++`, `--` and the comma. */
  "assignment",
  "deep-expressions",
  "branches",
  "loops",
  /** `break` and `continue`. */
  "jumps",
  /** `&&`, `||` and `?:`. */
  "short-circuit",
  "recursion",
  "arrays",
  "pointers",
  /** Differences and comparisons. */
  "pointer-relations",
  "structs",
  "strings",
  "globals",
  /** Lists in braces. */
  "initialisers",
  /** More than four. */
  "arguments",
] as const;

export const ALL_FEATURES = [...CORE_FEATURES, ...EXTENSIONS] as const;

export type Feature = (typeof ALL_FEATURES)[number];

const NEEDS: Partial<Record<Feature, Feature[]>> = {
  hiding: ["locals"],
  assignment: ["locals", "arithmetic"],
  division: ["arithmetic"],
  "pointer-relations": ["pointers"],
  "deep-expressions": ["arithmetic"],
  jumps: ["loops"],
  recursion: ["calls"],
  arguments: ["calls"],
  floating: ["arithmetic"],
  "struct-values": ["structs", "calls"],
  "function-pointers": ["calls"],
};

/** The features, and those that they cannot do without. */
export function withNeeds(features: readonly Feature[]): Set<Feature> {
  return new Set(features.flatMap((feature) => [feature, ...(NEEDS[feature] ?? [])]));
}
