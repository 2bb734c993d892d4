// Names for single kinds of node: `Expression<"call">` is a call. There is nothing to write here.

import type { typed } from "@dragonet/language";

export type Expression<Kind extends typed.Expression["kind"]> = typed.Expression & { kind: Kind };
export type Statement<Kind extends typed.Statement["kind"]> = typed.Statement & { kind: Kind };
