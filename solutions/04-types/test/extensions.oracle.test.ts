// The front end against gcc, on random programs that mix all the extensions.

import { formatType, isError, sizeOf } from "@dragonet/language";
import { expect, test } from "vitest";
import { loweringInput, resolverInput } from "../../inputs.ts";
import { attribute, check, resolve } from "../../stages.ts";
import * as draw from "./extension-samples.ts";
import { expectAgreement, imagesOfGcc } from "./gcc.ts";
import { picker } from "./random.ts";

const SEED = Number(process.env.SEED ?? 6);

/** The typed tree, or null if a stage after the parser refuses the program. */
function accepted(source) {
  const [tree] = resolverInput(source);
  const { resolution, diagnostics: naming } = resolve(tree);
  if (naming.length > 0) return null;
  const { program, diagnostics } = check(tree, resolution);
  if (diagnostics.length > 0) return null;
  const hasData = program.globals.some(({ initializer }) => initializer);
  return hasData && attribute(program).diagnostics.some(isError) ? null : program;
}

function judged(prelude, count, line) {
  return Array.from({ length: count }, (_, index) => {
    const text = line(index);
    return { line: text, valid: accepted(prelude + text) !== null };
  });
}

test("operators take the operands that gcc lets them, and give the same type", () => {
  const pick = picker(SEED);
  const texts = Array.from({ length: 30_000 }, () => draw.expression(pick));
  const lines = texts.map((text, index) => `void f${index}(${draw.PARAMETERS}) { ${text}; }`);
  const [tree] = resolverInput(draw.OPERANDS + lines.join("\n"));
  const { program, diagnostics } = check(tree, resolve(tree).resolution);
  const refused = new Set(diagnostics.map(({ span }) => span.line));
  const samples = program.functions.map(({ span, body }, index) => {
    const valid = !refused.has(span.line);
    const type = formatType(body.items[0].expression.type);
    const fact = `__builtin_types_compatible_p(__typeof__((void)0, ${texts[index]}), ${type})`;
    return {
      valid,
      line: lines[index].replace(/}$/, valid ? `_Static_assert(${fact}, ""); }` : "}"),
    };
  });
  expectAgreement(draw.OPERANDS, samples);
});

test("a declaration is valid where gcc says so", () => {
  const pick = picker(SEED);
  expectAgreement(
    draw.TYPES,
    judged(draw.TYPES, 6000, (index) => draw.declaration(pick, index)),
  );
});

test("repeated declarations agree when gcc says so", () => {
  const pick = picker(SEED);
  expectAgreement(
    draw.TYPES,
    judged(draw.TYPES, 6000, (index) => draw.repeated(pick, index)),
  );
});

function imageOf({ type }, items, records) {
  const image = Buffer.alloc(sizeOf(type, records));
  for (const { offset, type, value } of items) {
    const size = sizeOf(type, records);
    if (value.kind === "bytes") image.write(value.bytes, offset, "latin1");
    else if (type.name === "float") image.writeFloatLE(value.value, offset);
    else if (type.name === "double") image.writeDoubleLE(value.value, offset);
    else image[value.value < 0 ? "writeIntLE" : "writeUIntLE"](value.value, offset, size);
  }
  return image.toString("hex");
}

test.each([
  ["designated initialisers", draw.designated],
  ["constants of every arithmetic type", draw.arithmetic],
])("%s are valid when gcc says so, and fill the same bytes", (_name, line) => {
  const pick = picker(SEED);
  const samples = judged(draw.AGGREGATES, 4000, (index) => line(pick, index));
  expectAgreement(draw.AGGREGATES, samples);

  const lines = samples.flatMap(({ valid, line }) => (valid ? line : []));
  const source = draw.AGGREGATES + lines.join("\n");
  const [{ globals, records }, { statics }] = loweringInput(source);
  const images = imagesOfGcc(
    source,
    globals.map(({ name }) => name),
  );
  const differing = globals.flatMap((each, index) => {
    const image = imageOf(each, statics[each.symbol], records);
    return image === images[index] ? [] : `${lines[index]} is ${images[index]}, not ${image}`;
  });
  expect(differing).toEqual([]);
});
