// White-space conventions, and where their white space goes.
//
// One invariant keeps a language from being ambiguous about its blanks: every phrase swallows the
// white space after it, and none before. Only a change of convention needs any more.

import { type modular, required } from "@dragonet/language";
import { isName, rewrite, showName } from "./bodies.ts";

export class Conventions {
  /** Whether any module has white space. If none has, no import crosses. */
  readonly differ: boolean;
  private readonly modules: Map<string, modular.Module>;
  private readonly identities = new Map<string, string>();

  constructor(modules: modular.Module[]) {
    this.modules = new Map(modules.map((module) => [module.name, module]));
    this.differ = modules.some(({ whitespace }) => whitespace);
    for (const module of modules) {
      this.identities.set(
        module.name,
        module.whitespace ? identify(module, module.whitespace) : "",
      );
    }
  }

  /** The module's white space as a body: one `space`, or nothing if it has no convention. */
  spaceOf(module: string): modular.Name[] {
    const { whitespace } = this.module(module);
    return whitespace ? [{ kind: "space", ...whitespace.head, span: whitespace.span }] : [];
  }

  afterTerminals(module: string, body: modular.Body): modular.Body {
    const space = this.spaceOf(module);
    if (space.length === 0) return body;
    // #region task afterTerminals
    // White space follows each terminal and each set of characters, but no nonterminal.
    return rewrite(body, (leaf) => (isName(leaf) ? [leaf] : [leaf, ...space]));
    // #endregion
  }

  /** A body that an import brings from another convention, before any renaming. */
  around({ head, source }: modular.Import, body: modular.Body): modular.Body {
    // #region task around
    // The phrase may begin with white space of its own kind, and the importer's follows it.
    return [...this.spaceOf(source.module), ...body, ...this.spaceOf(head.module)];
    // #endregion
  }

  /** An import that defines white space never crosses, or the two kinds would be mixed. */
  crosses({ head, source }: modular.Import): boolean {
    if (this.same(head.module, source.module) || this.isOwnSpace(head)) return false;
    return !this.module(head.module).imports.some(
      ({ mode, source: { module } }) =>
        mode !== "reference" && this.isOwnSpace({ module, name: head.name }),
    );
  }

  /** Within one convention, the source's white space becomes the importer's, whatever its name. */
  clonedName({ head, source }: modular.Import, name: modular.Name): string {
    const shared = this.isOwnSpace(name) && this.same(head.module, source.module);
    return shared ? required(this.spaceOf(head.module)[0], "white space").name : name.name;
  }

  isOwnSpace({ module, name }: modular.Qualified): boolean {
    return this.module(module).whitespace?.head.name === name;
  }

  private same(one: string, other: string): boolean {
    return this.identities.get(one) === this.identities.get(other);
  }

  private module(name: string): modular.Module {
    return required(this.modules.get(name), `module ${name}`);
  }
}

/** A text that is equal for two modules just when they have the same convention. */
function identify(module: modular.Module, whitespace: modular.Import): string {
  // #region task identify
  // A convention is known by the name that it imports. But a module that gives its white space a
  // production or an import of its own has a convention like no other.
  const extended = [...module.productions, ...module.imports].some(
    ({ head }) => head.name === whitespace.head.name,
  );
  return extended ? module.name : showName(whitespace.source);
  // #endregion
}
