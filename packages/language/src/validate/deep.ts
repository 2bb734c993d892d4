// Schemas for trees of any depth. `z.lazy` recurses, and a 10,000-term sum overflows the stack.
// Here a schema checks one level, and leaves the children on a list for a loop to check.

import { z } from "zod";

/** Validation is synchronous, so one list serves every schema. */
const pending: { schema: z.ZodType; value: unknown }[] = [];

/** A child that is an object. It is only checked inside a schema that `deep` has wrapped. */
export function later<T>(schema: () => z.ZodType<T>): z.ZodType<T> {
  return z.custom<T>((value) => {
    if (typeof value !== "object" || value === null) return false;
    pending.push({ schema: schema(), value });
    return true;
  }, "expected an object");
}

/** Checks a value with `root`, and then every child that was left for `later`. */
export function deep<T>(root: z.ZodType<T>): z.ZodType<T> {
  return z.custom<T>().superRefine((value, context) => {
    pending.push({ schema: root, value });
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [issue] = next.schema.safeParse(next.value).error?.issues ?? [];
      if (!issue) continue;
      const place = next.schema === root ? issue.path : [...nameOf(next.value), ...issue.path];
      context.addIssue({ code: "custom", path: place, message: issue.message });
      pending.length = 0;
    }
  });
}

/** The whole path to a deep node would say less than its kind does. */
function nameOf(value: unknown): string[] {
  const kind = z.object({ kind: z.string().max(40) }).safeParse(value).data?.kind;
  return [kind === undefined ? "(some node)" : `(some ${kind} node)`];
}
