import { judgeTokens } from "@dragonet/labs/01-lexer/judge/streams";
import { KEYWORDS, PUNCTUATORS } from "@dragonet/language";
import { printTokens } from "@dragonet/language/print";
import { tokenizedSchema } from "@dragonet/language/validate";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { tokenize } from "../src/index.ts";
import { Table } from "../src/table.ts";

const texts = (source) => tokenize(source).tokens.map(({ text }) => text);
const numberIn = (source) => tokenize(source).tokens[0].value;
const withoutSpans = ({ tokens, diagnostics }) => ({
  tokens: tokens.map(({ span, ...rest }) => rest),
  codes: diagnostics.map(({ code }) => code),
});

const samples = [
  ...KEYWORDS,
  ...PUNCTUATORS,
  "x",
  "_1",
  "0",
  "0x1e",
  "1.5e+3f",
  "'\\''",
  '"/*\\""',
];
const blanks = [" ", "\t", "\n", "\r\n", "\r", "\f", " /* * / \n**/", " // /* \n"];
const pieces = fc.array(fc.tuple(fc.constantFrom(...samples), fc.constantFrom(...blanks)));
const noise = fc.string({
  unit: fc.constantFrom(..."ax0e.+/*\"'\\\n\r #?=<%:é😀\0", "include", "<stdio.h>", "??/", "\\u"),
  maxLength: 30,
});

describe("the reference", () => {
  test("it finds the tokens that a text was made from", () => {
    const property = fc.property(pieces, (parts) => {
      expect(texts(parts.flat().join(""))).toEqual([...parts.map(([text]) => text), ""]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("a splice changes only positions", () => {
    const property = fc.property(pieces, fc.nat(), (parts, cut) => {
      const source = `#include <stdio.h>\n${parts.flat().join("")};`;
      const at = cut % source.length;
      const spliced = `${source.slice(0, at)}\\\r\n${source.slice(at)}`;
      expect(withoutSpans(tokenize(spliced))).toEqual(withoutSpans(tokenize(source)));
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  test("on any text, each span is in order and holds its token", () => {
    const property = fc.property(noise, (source) => {
      const result = tokenizedSchema.parse(tokenize(source));
      let reached = 0;
      for (const { span, text } of result.tokens) {
        expect(span.start).toBeGreaterThanOrEqual(reached);
        reached = span.end;
        expect(texts(source.slice(span.start, span.end))[0]).toBe(text);
        const lines = source.slice(0, span.start).split(/\r\n|\r|\n/);
        expect([span.line, span.column]).toEqual([lines.length, lines.at(-1).length + 1]);
      }
      expect(reached).toBe(source.length);
    });
    fc.assert(property, { seed: 3, numRuns: 2000 });
  });

  test("a byte order mark is dropped, but only at the start", () => {
    expect(withoutSpans(tokenize("\ufeff#include <stdio.h>")).tokens[0].header).toBe("stdio.h");
    expect(withoutSpans(tokenize("a \ufeff")).codes).toEqual(["extended-character"]);
  });

  test("a decimal double is what Number makes of it", () => {
    const digits = fc.stringMatching(/^[0-9]{1,25}$/);
    const exponent = fc.integer({ min: -350, max: 320 });
    const property = fc.property(digits, digits, exponent, (whole, fraction, power) => {
      const source = `${whole}.${fraction}e${power}`;
      expect(numberIn(source)).toBe(Number(source));
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test("a float is rounded once", () => {
    // This is a hair above the midpoint of two floats, and as a double it is the midpoint.
    expect(numberIn("1.00000005960464477539062500001f")).toBe(1 + 2 ** -23);
    expect(numberIn("0x1.000001p0f")).toBe(1);
    expect(numberIn("1e39f")).toBe(Number.POSITIVE_INFINITY);
    expect(numberIn("1e-99999999999999999999")).toBe(0);
  });

  test.each(["/* ", '"', "'\\", '"\\"', "1e+", "..", "\\ ", "# ", "??"])(
    "it reads each character of many %j at most three times",
    (unit) => {
      const source = unit.repeat(2000);
      const next = vi.spyOn(Table.prototype, "next");
      tokenize(source);
      expect(next.mock.calls.length).toBeLessThanOrEqual(3 * source.length);
      next.mockRestore();
    },
  );
});

describe("the judge", () => {
  const expected = tokenize("a = 08;");

  test("it allows any wording, and a token in place of a bad lexeme", () => {
    const diagnostics = expected.diagnostics.map((one) => ({ ...one, message: "no" }));
    expect(judgeTokens({ ...tokenize("a = 00;"), diagnostics }, expected).verdict).toBe("passed");
  });

  test.each([
    ["a = 00;", "expected bad-number at line 1, column 5"],
    ["b = 08;", 'expected identifier "a", but got identifier "b"'],
    ["a=  08;", 'the start of punctuator "=" should be 2, but is 1'],
    ["a = 08", 'expected punctuator ";"'],
  ])("it refuses the tokens of %j", (source, message) => {
    expect(judgeTokens(tokenize(source), expected).message).toContain(message);
  });
});

test("the printer shows places, kinds and values", () => {
  expect(printTokens(tokenize('#include <stdio.h>\nx 0x10u "a\\n"').tokens)).toBe(
    [
      "1:1      include     <stdio.h>",
      "2:1      identifier  x",
      "2:3      integer     0x10u = 16 (unsigned int)",
      '2:9      string      "a\\n" = [61 0a]',
      "2:14     end\n",
    ].join("\n"),
  );
});
