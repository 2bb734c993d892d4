import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode, WireError } from "../src/wire.ts";

test("writes what JSON.stringify writes, wherever that is faithful", () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      const value = JSON.parse(text);
      expect(encode(value)).toBe(JSON.stringify(value));
    }),
    { seed: 1 },
  );
});

test("keeps the numbers that JSON loses", () => {
  const value = { list: [-0, Infinity, -Infinity, Number.NaN], alone: Number.NaN };
  expect(decode(encode(value))).toEqual(value);
  expect(decode(encode(Number.NaN))).toBeNaN();
});

test("a string that spells the tag for NaN stays a string", () => {
  expect(decode(encode([encode(Number.NaN)]))).toEqual(['{"$number":"NaN"}']);
});

test("carries a tree 100,000 levels deep", () => {
  let tree = null;
  for (let level = 0; level < 100_000; level++) tree = { left: tree };
  let depth = 0;
  for (let node = decode(encode(tree)); node; node = node.left) depth++;
  expect(depth).toBe(100_000);
});

test("leaves out an undefined field", () => {
  expect(encode({ a: undefined, b: [undefined], c: undefined })).toBe('{"b":[null]}');
});

test("refuses what is not plain data, and says what it is", () => {
  const cycle = [];
  cycle.push(cycle);
  expect(() => encode(cycle)).toThrow("refers to itself");
  expect(() => encode({ sets: new Map() })).toThrow("holds a Map");
  expect(() => encode([() => 1])).toThrow("holds a function");
  expect(() => encode("x".repeat(20), 10)).toThrow(WireError);
});
