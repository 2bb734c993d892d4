// Flattens a tree of aspects. The result is sorted by name, so the order of merging leaves no trace.

import { ags } from "@dragonet/language";
import type { Declarations, Traced, Trail } from "./model.ts";

export interface Gathered {
  declarations: Declarations;
  /** A production's definitions are in order of their aspects' names, and then as written. */
  definitions: Map<ags.Production, Traced<ags.Definition>[]>;
  problems: ags.Problem[];
}

export function gather(whole: ags.Aspect): Gathered {
  const declarations: Declarations = new Map();
  const definitions: Gathered["definitions"] = new Map();
  const attributes = new Map<ags.Attribute, Trail>();
  const productions = new Map<ags.Production, Trail>();
  const seen = new Set<ags.Section>();

  const include = (production: ags.Production, trail: Trail): Traced<ags.Definition>[] => {
    const list = definitions.get(production) ?? [];
    definitions.set(production, list);
    if (!productions.has(production)) productions.set(production, trail);
    return list;
  };
  const includeAll = ({ production, parts }: ags.Pattern, trail: Trail): void => {
    include(production, trail);
    for (const part of parts.values()) if (part instanceof ags.Pattern) includeAll(part, trail);
  };

  for (const [{ signature, sections }, trail] of aspectsIn(whole)) {
    for (const [symbol, declared] of Object.entries(signature)) {
      const known = declarations.get(symbol) ?? new Map<ags.Attribute, Trail[]>();
      declarations.set(symbol, known);
      for (const attribute of Object.values(declared)) {
        known.set(attribute, [...(known.get(attribute) ?? []), trail]);
        if (!attributes.has(attribute)) attributes.set(attribute, trail);
      }
    }
    for (const section of sections.filter((each) => !seen.has(each))) {
      seen.add(section);
      const list = include(section.production, trail);
      for (const definition of section.definitions) {
        list.push({ ...definition, trail });
        if (definition.kind === "macro") includeAll(definition.pattern, trail);
      }
    }
  }

  const kind = "name-clash";
  const problems: ags.Problem[] = [];
  for (const [place, trails] of clashes(attributes)) {
    problems.push({ kind, production: null, place, trails });
  }
  for (const [production, trails] of clashes(productions)) {
    problems.push({ kind, production, place: null, trails });
  }
  return { declarations, definitions, problems };
}

/** Each aspect once, with its shortest trail. */
function aspectsIn(whole: ags.Aspect): [ags.Aspect, Trail][] {
  const found = new Map([[whole, [whole.name]]]);
  for (const [{ parts }, trail] of found) {
    for (const part of parts.toSorted(byName)) {
      if (!found.has(part)) found.set(part, [...trail, part.name]);
    }
  }
  return [...found].sort(([a], [b]) => byName(a, b));
}

function byName(a: ags.Aspect, b: ags.Aspect): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

function clashes(things: Map<{ name: string }, Trail>): [string, Trail[]][] {
  const trails = new Map<string, Trail[]>();
  for (const [{ name }, trail] of things) trails.set(name, [...(trails.get(name) ?? []), trail]);
  return [...trails].filter(([, each]) => each.length > 1);
}
