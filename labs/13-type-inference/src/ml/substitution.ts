// What inference has learned about its variables. A substitution is a value: binding a variable
// makes a new one, so to undo a failed unification is just to keep the old.
//
// It is never applied to itself. A variable may be bound to a type that holds bound variables, and
// `head` follows bindings when a type is looked at. No walk here visits a shared part twice.

import { ml, TooLarge } from "@dragonet/language";
import { PersistentMap } from "./persistent-map.ts";
import { construct, type Type, type Variable } from "./types.ts";

/** Each `let` can double the size of a type, so a short program can ask for any size. */
const MAX_PARTS = 100_000;

export class Substitution {
  /** An entry under a variable's own name is no binding, but its present level and rank. */
  constructor(private readonly entries = new PersistentMap<Type>()) {}

  /** What the type is at its top: a constructor, or a variable that is not bound. */
  head(type: Type): Type {
    let current = type;
    while (current.kind === "variable") {
      const entry = this.entries.get(current.name) ?? current;
      if (entry.kind === "variable" && entry.name === current.name) return entry;
      current = entry;
    }
    return current;
  }

  /** Both must be heads. Of two variables, it binds the one that keeps chains short. */
  bind(variable: Variable, type: Type): Substitution {
    if (type.kind === "constructor")
      return new Substitution(this.entries.with(variable.name, type));
    const [bound, kept] = variable.rank > type.rank ? [type, variable] : [variable, type];
    const level = Math.min(bound.level, kept.level);
    const root = { ...kept, level, rank: Math.max(kept.rank, bound.rank + 1) };
    return new Substitution(this.entries.with(bound.name, root).with(root.name, root));
  }

  /** Moves a variable that is not bound out to `level`, unless it is that shallow already. */
  lower(variable: Variable, level: number): Substitution {
    if (variable.level <= level) return this;
    return new Substitution(this.entries.with(variable.name, { ...variable, level }));
  }

  /** The variables of a type that are not bound, and are at `level` or deeper. */
  variablesIn(type: Type, level: number): Variable[] {
    const found = new Map<string, Variable>();
    const parts = new Set([this.head(type)]);
    for (const part of parts) {
      if (part.level < level) continue;
      if (part.kind === "variable") found.set(part.name, part);
      else for (const argument of part.arguments) parts.add(this.head(argument));
    }
    return [...found.values()];
  }

  /** Copies a type, replacing the variables that `variablesIn` gives. It asks once for each. */
  replace(type: Type, level: number, replacement: (variable: Variable) => Type): Type {
    const copies = new Map<Type | string, Type>();
    function* copy(known: Substitution, original: Type): ml.Recursion<Type> {
      const part = known.head(original);
      if (part.level < level) return part;
      const key = part.kind === "variable" ? part.name : part;
      const earlier = copies.get(key);
      if (earlier) return earlier;
      const types: Type[] = [];
      if (part.kind === "constructor") {
        for (const argument of part.arguments) types.push(yield copy(known, argument));
      }
      const made = part.kind === "variable" ? replacement(part) : construct(part.name, types);
      if (copies.set(key, made).size > MAX_PARTS) {
        throw new TooLarge(`a type has more than ${MAX_PARTS} different parts`);
      }
      return made;
    }
    return ml.recurse(copy(this, type));
  }

  /** The type with no bound variable left in it, fit to be reported. */
  apply(type: Type): Type {
    return this.replace(type, 0, (variable) => variable);
  }
}
