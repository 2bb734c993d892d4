// The token classifier.
//
// `a * b;` is a declaration if `a` names a type, and a product if not. No grammar can tell, so
// the actions keep track of which names are types, and such a name reaches the parser as the
// terminal `typedef-name`. An ordinary declaration hides it until the end of the scope.

import { cfg, type Token } from "@dragonet/language";

export class TypedefNames {
  private readonly visible = new Set<string>();
  /** For each open scope, the names that it has turned into types or back. */
  private readonly scopes: string[][] = [];

  openScope(): void {
    this.scopes.push([]);
  }

  closeScope(): void {
    for (const name of this.scopes.pop() ?? []) this.toggle(name);
  }

  declare(name: string, isType: boolean): void {
    if (this.visible.has(name) === isType) return;
    this.toggle(name);
    this.scopes.at(-1)?.push(name);
  }

  terminalOf(token: Token, next: Token | undefined): string {
    switch (token.kind) {
      case "keyword":
      case "punctuator":
        return token.text;
      case "identifier":
        // Labels have a name space of their own, and no type is ever followed by a colon.
        return this.visible.has(token.text) && next?.text !== ":" ? "typedef-name" : "identifier";
      case "integer":
      case "floating":
      case "character":
      case "string":
      case "include":
        return token.kind;
      case "end":
        return cfg.END;
    }
  }

  private toggle(name: string): void {
    if (!this.visible.delete(name)) this.visible.add(name);
  }
}
