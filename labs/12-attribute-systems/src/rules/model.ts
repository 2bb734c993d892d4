// A production on its way from aspects to plain rules. Each step takes rules and gives rules.

import { type ag, ags } from "@dragonet/language";

/** The names of the aspects from the whole grammar down to the one that holds a definition. */
export type Trail = string[];

export type Traced<T> = T & { trail: Trail };

export type Origin =
  | "written"
  | "override"
  | "macro"
  | "field"
  | "copy"
  | "use"
  | "self"
  | "unique"
  | "augment"
  | "around";

export interface Rule {
  target: ags.Place;
  reads: readonly ags.Place[];
  /** Takes the value of each of `reads`. A field's rule takes its node's data instead. */
  compute(...inputs: unknown[]): ag.Value;
  origin: Origin;
  trail: Trail;
}

export interface Resolved {
  production: ags.Production;
  /** Its own children, then the computed children of a macro's pattern. */
  children: ags.Child[];
  rules: Rule[];
  actions: ags.Action[];
}

/** Each nonterminal's attributes, with the aspects that declare them there. */
export type Declarations = Map<string, Map<ags.Attribute, Trail[]>>;

export type Report = (kind: ags.Problem["kind"], place: ags.Place | null, trails: Trail[]) => void;

export function attributesOf(declarations: Declarations, symbol: string): ags.Attribute[] {
  return [...(declarations.get(symbol)?.keys() ?? [])];
}

export function samePlace(a: ags.Place, b: ags.Place): boolean {
  return ags.placeName(a) === ags.placeName(b);
}

/** A local that holds a value on its way to or from `place`. No user can write its name. */
export function standIn(place: ags.Place, tag: string | number): ags.Place {
  const name = `@(${ags.placeName(place)} ${tag})`;
  return { child: null, direction: "local", name, attribute: place.attribute };
}

export function copyRule(target: ags.Place, source: ags.Place, origin: Origin): Rule {
  return { target, reads: [source], compute: (value: ag.Value) => value, origin, trail: [] };
}

/** `lhs.value ← left.value, right.value` */
export function describeRule({ target, reads }: Rule): string {
  return `${ags.placeName(target)} ← ${reads.map(ags.placeName).join(", ") || "nothing"}`;
}
