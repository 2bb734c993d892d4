// The two ways in which a run stops early. Both are thrown, and `interpret` makes data of them.

import type { FaultKind } from "./api.ts";

export class Trap extends Error {
  constructor(
    readonly fault: FaultKind,
    message: string,
  ) {
    super(message);
  }
}

export class Exit {
  constructor(readonly status: number) {}
}
