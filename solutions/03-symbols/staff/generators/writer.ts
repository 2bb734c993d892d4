// What the generator of C programs knows as it writes one: what each name means at this point.
//
// It decides what to refer to and then writes the name, so it knows every binding without reading
// the program back. A handful of names serve for everything, so that they keep hiding each other.

import type { Random } from "@dragonet/harness/lab";
import { type DiagnosticCode, type Extension, required } from "@dragonet/language";

/** What a program may have besides globals and prototypes. */
export type Feature =
  | "self-reference"
  | "pointer-results"
  | "functions"
  | "blocks"
  | "jumps"
  | "tags"
  | "linkage"
  | Extension;

/** A symbol. What else it has is what is needed to use it, or declare it again, with the right type. */
export interface Thing {
  name: string;
  /** Tells it from others of its name. */
  mark: number;
  kind: "variable" | "function" | "typedef" | "constant" | "struct" | "union" | "other";
  /** Of a variable. */
  type?: Type;
  /** Of a function. */
  parameters?: Type[];
  returnsPointer?: boolean;
  /** Whether it has a body or an initialiser, or its list of members has begun. */
  defined?: boolean;
  /** Of a struct or union whose list has ended. */
  members?: string[];
}

export type Type = "int" | "array" | { record: Thing; access: "." | "->" };

export type Space = "ordinary" | "tag";
export type Level = Record<Space, Map<string, Thing>>;

/** No global has this name, so that it goes in and out of sight however long the program is. */
export const NEVER_LINKED = "n";

export class Writer {
  /** The open scopes that hold ordinary names and tags. The first is the file's. */
  readonly levels: Level[] = [newLevel()];
  /** Functions and variables with linkage, in sight or not. */
  readonly linked = new Map<string, Thing>();
  readonly names: string[];
  /** This function's labels. One is `defined` once it has been placed. */
  readonly labels = new Map<string, Thing>();
  /** What encloses the statement in hand. */
  readonly inside = { loop: false, switch: false, forDeclaration: false };
  /** How many loops and `switch`es have ended, and how many `case`s there have been. */
  loopsEnded = 0;
  cases = 0;
  /** Whether the function in hand returns a pointer, and not an `int`. */
  returnsPointer = false;
  /** A variable that its own initialiser is not to mention. */
  avoided: Thing | null = null;
  private readonly counts = new Map<string, number>();

  constructor(
    readonly random: Random,
    private readonly features: Feature[],
    /** The error that is still to be planted. */
    public wanted: DiagnosticCode | null,
  ) {
    this.names = ["a", "b", features.includes("linkage") ? "abs" : "c", NEVER_LINKED];
  }

  /** `weight` if the program may have the feature, and otherwise 0. */
  given(feature: Feature, weight: number): number {
    return this.features.includes(feature) ? weight : 0;
  }

  /** Writes one of several things. The first must always be possible, unless another is. */
  choose(options: [weight: number | boolean, write: () => string][]): string {
    return this.random.weighted(options.map(([weight, write]) => [Number(weight), write]))();
  }

  /** An option for `choose` that plants the error with one of the culprits, if it is the one wanted. */
  fault<T>(
    code: DiagnosticCode,
    culprits: T[],
    write: (culprit: T) => string,
  ): [number, () => string] {
    const plant = (): string => {
      this.wanted = null;
      return `@${code}@${write(this.random.pick(culprits))}`;
    };
    return [this.wanted === code && culprits.length > 0 ? 4 : 0, plant];
  }

  get level(): Level {
    return required(this.levels.at(-1), "scope");
  }

  get atFileScope(): boolean {
    return this.levels.length === 1;
  }

  inScope<T>(write: () => T, level = newLevel()): T {
    this.levels.push(level);
    const written = write();
    this.levels.pop();
    return written;
  }

  within(construct: keyof Writer["inside"], write: () => string): string {
    const before = this.inside[construct];
    this.inside[construct] = true;
    const written = write();
    this.inside[construct] = before;
    return written;
  }

  find(space: Space, name: string): Thing | undefined {
    return this.levels.findLast((level) => level[space].has(name))?.[space].get(name);
  }

  inSight(space: Space, ...kinds: Thing["kind"][]): Thing[] {
    const things = this.names.flatMap((name) => this.find(space, name) ?? []);
    return things.filter((thing) => kinds.includes(thing.kind) && thing !== this.avoided);
  }

  /** The ordinary names that this scope has not taken. */
  freeNames(): string[] {
    return this.names.filter((name) => !this.level.ordinary.has(name));
  }

  /** The names that have been given to anything so far. */
  usedNames(): string[] {
    return [...this.counts.keys()];
  }

  create(name: string, facts: Omit<Thing, "name" | "mark">): Thing {
    const mark = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, mark);
    return { name, mark, ...facts };
  }

  /** Brings the thing into sight, and returns its marked name. */
  declare(space: Space, thing: Thing): string {
    this.level[space].set(thing.name, thing);
    return marked(thing);
  }
}

export function newLevel(): Level {
  return { ordinary: new Map(), tag: new Map() };
}

export function marked({ name, mark }: Thing): string {
  return `${name}/*${mark}*/`;
}
