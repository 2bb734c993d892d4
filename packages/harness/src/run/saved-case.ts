// A counterexample as a file for a student's kit. A kit has no reference, so the file carries what
// the preparer and the reference worked out: the arguments, the expectation and the budget.
//
// It may travel through a clipboard or a text box, so that part is compressed, which keeps a typed
// tree short and lets a checksum notice damage. The input stands beside it, for people to read.

import { gunzipSync, gzipSync } from "node:zlib";
import { z } from "zod";
import { InputError } from "../files.ts";
import { decode, encode } from "../wire.ts";
import { caseSchema } from "./case-schema.ts";
import { LIMITS } from "./limits.ts";
import type { Case } from "./suite.ts";

export const SAVED_CASE_ENDING = ".json";

const FORMAT = 1;

const fileSchema = z.object({
  format: z.literal(FORMAT),
  lab: z.string(),
  input: z.array(z.string()),
  prepared: z.string(),
});

export function saveCase(lab: string, item: Case): string {
  const file: z.infer<typeof fileSchema> = {
    format: FORMAT,
    lab,
    input: linesOf(item.source),
    prepared: gzipSync(encode(item)).toString("base64"),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** Throws, saying why, unless the text is a case that was saved for this lab. */
export function readSavedCase(lab: string, text: string): Case {
  const { file, item } = unpack(text);
  if (file.lab !== lab) throw new InputError(`it belongs in labs/${file.lab}/cases/`);
  if (file.input.join("\n") !== linesOf(item.source).join("\n")) {
    throw new InputError("its input was edited, and only the reference knows the new answer");
  }
  return item;
}

function unpack(text: string): { file: z.infer<typeof fileSchema>; item: Case } {
  let format: unknown;
  try {
    const json = JSON.parse(text);
    format = json.format;
    const file = fileSchema.parse(json);
    const packed = Buffer.from(file.prepared, "base64");
    const wire = gunzipSync(packed, { maxOutputLength: LIMITS.resultCharacters });
    return { file, item: caseSchema.parse(decode(wire.toString())) };
  } catch {
    throw new InputError(
      typeof format === "number" && format > FORMAT
        ? "it is from a later version of Dragonet: update your kit"
        : "it is not a whole counterexample: save it from your report again",
    );
  }
}

function linesOf(source: string): string[] {
  return source.replace(/\n$/, "").split("\n");
}
