// Resolving imports: the least set of productions in which every import has all that it asks for.
//
// Facts of two kinds arrive, productions and imports, and either may come first: a recursive clone
// makes new imports as it goes. Each new fact is joined with the known facts of the other kind, so
// every pair meets exactly once.

import { type modular, notImplemented, TooLarge } from "@dragonet/language";
import { append } from "../../../02-parser/src/ll1/sets.ts";
import { isName, keyOf, leavesOf, rewrite, showName } from "./bodies.ts";
import { Conventions } from "./conventions.ts";
import { findCycle, type Link } from "./cycles.ts";

const MAX_LEAVES = 200_000;
const MAX_LINKS = 5000;

export class Resolver {
  /** The bodies of each qualified name. */
  readonly rules = new Map<string, modular.Body[]>();
  /** The imports from each qualified name. */
  readonly links = new Map<string, Link[]>();
  /** If this is set, `rules` is unfinished. */
  cycle: Link[] | null = null;

  private readonly conventions: Conventions;
  /** For each qualified name, the bare keys of its deleters. */
  private readonly deleters = new Map<string, Set<string>>();
  private readonly seen = new Set<string>();
  private readonly pairs: [Link, modular.Body][] = [];
  private leafCount = 0;
  private linkCount = 0;

  constructor(private readonly modules: modular.Module[]) {
    this.conventions = new Conventions(modules);
    for (const { head, body } of modules.flatMap(({ deleters }) => deleters)) {
      const name = showName(head);
      this.deleters.set(name, (this.deleters.get(name) ?? new Set<string>()).add(bareKey(body)));
    }
  }

  resolve(): this {
    for (const { whitespace, imports, productions } of this.modules) {
      for (const { head, body } of productions) {
        this.addProduction(head, this.conventions.afterTerminals(head.module, body));
      }
      if (whitespace) this.addLink({ ...whitespace, crosses: false });
      for (const one of imports) this.addLink({ ...one, crosses: this.conventions.crosses(one) });
    }
    // The loop also visits the pairs that it adds.
    for (const [link, body] of this.pairs) {
      if (this.cycle) break;
      this.carry(link, body);
    }
    return this;
  }

  private addProduction(head: modular.Qualified, body: modular.Body): void {
    this.leafCount += leavesOf(body).reduce((sum, leaf) => sum + sizeOf(leaf), 1);
    if (this.leafCount > MAX_LEAVES) throw new TooLarge(`imports copy over ${MAX_LEAVES} symbols`);
    // TODO addProduction
    // Unless it has been seen, enter it in `rules`, and pair it with each import from its head.
    // `keyOf` tells bodies apart, and `append` adds to a list in a map.
    throw notImplemented("addProduction");
  }

  private addLink(link: Link): void {
    const source = showName(link.source);
    if (!this.isNew(`${showName(link.head)} ${link.mode} ${source}`)) return;
    if (++this.linkCount > MAX_LINKS) throw new TooLarge(`there are over ${MAX_LINKS} imports`);
    append(this.links, source, link);
    if (this.conventions.differ) this.cycle ??= findCycle(link, this.links);
    // TODO addLink
    // Pair the new import with each body that its source already has.
    throw notImplemented("addLink");
  }

  /** Takes one body of the import's source to its head. */
  private carry(link: Link, body: modular.Body): void {
    // TODO carry
    // A deleted body goes no further. Put `conventions.around` one that crosses. A clone then
    // renames it, white space and all, and a recursive clone follows what it renames.
    throw notImplemented("carry");
  }

  private rename(link: Link, body: modular.Body): modular.Body {
    // TODO rename
    // Names of the source's module move to the head's. Those of other modules stay.
    // `conventions.clonedName` says what each is called there.
    throw notImplemented("rename");
  }

  private follow(link: Link, body: modular.Body): void {
    // TODO follow
    // Add the import `Z <=* K.Z` for each name that `rename` moves, unless it becomes the importing
    // module's own white space. An import of inserted white space never crosses.
    throw notImplemented("follow");
  }

  private isDeleted(head: modular.Qualified, body: modular.Body): boolean {
    return this.deleters.get(showName(head))?.has(bareKey(body)) ?? false;
  }

  private isNew(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }
}

/** A deleter matches a body if they have the same bare key. */
export function bareKey(body: modular.Body): string {
  // TODO bareKey
  // The key of the body without its qualifiers, inserted white space, or casing of terminals.
  throw notImplemented("bareKey");
}

function sizeOf(leaf: modular.Leaf): number {
  if (leaf.kind === "characters") return leaf.members.length;
  return leaf.kind === "terminal" ? leaf.name.length : 1;
}
