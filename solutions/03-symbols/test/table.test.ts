import { drivers } from "@dragonet/labs/03-symbols/driver";
import { judgeHashes } from "@dragonet/labs/03-symbols/judge/hashes";
import { judgeAnswers } from "@dragonet/labs/03-symbols/judge/scripts";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createTable, hashName } from "../src/index.ts";

/** Another design, with other ids: a map in each scope, and a walk up the parents. */
function chainedTable() {
  const all = [{ id: 70, kind: "file", parent: null, names: new Map() }];
  let open = [...all];
  const holds = (kind, space) =>
    space === "member" || space === "label"
      ? kind === { member: "record", label: "function" }[space]
      : kind !== "record" && kind !== "function";
  const home = (space) => open.findLast(({ kind }) => holds(kind, space));
  const find = (scope, space, name) => scope?.names.get(`${space} ${name}`) ?? null;
  return {
    enter(kind) {
      const scope = { id: 70 - 3 * all.length, kind, parent: open.at(-1).id, names: new Map() };
      all.push(scope);
      open.push(scope);
      return scope.id;
    },
    leave: () => {
      open = open.slice(0, -1);
    },
    reopen: (id) => open.push(all.find((scope) => scope.id === id)),
    home: (space) => home(space).id,
    declare: (space, name, symbol) => home(space).names.set(`${space} ${name}`, symbol),
    lookup: (space, name) =>
      find(
        open.findLast((scope) => find(scope, space, name) !== null),
        space,
        name,
      ),
    lookupLocal: (space, name) => find(home(space), space, name),
    scopes: () => all.toReversed(),
  };
}

/** Turns random choices into a script that keeps to the table's preconditions. */
function scriptFrom(choices) {
  const script = [];
  const open = [{ label: "file", children: [] }];
  choices.forEach(([op, kind, space, name], symbol) => {
    const current = open.at(-1);
    const holder = { member: "record", label: "function" }[space];
    if (op === "enter") {
      const scope = { label: `s${symbol}`, kind, children: [] };
      current.children.push(scope);
      open.push(scope);
      script.push({ op, kind, label: scope.label }, { op: "describe", label: scope.label });
    } else if (op === "leave") {
      if (open.length > 1 && open.pop()) script.push({ op });
    } else if (op === "reopen") {
      const child = current.children[symbol % current.children.length];
      if (child && open.push(child)) script.push({ op, label: child.label });
    } else if (op === "lookup" || !holder || open.some((scope) => scope.kind === holder)) {
      script.push({ op, space, name, symbol });
    }
  });
  return script;
}

test("the table answers as a chain of maps does", () => {
  const choice = fc.tuple(
    fc.constantFrom(
      ..."enter leave leave reopen declare declare lookup lookup local home".split(" "),
    ),
    fc.constantFrom("function", "block", "prototype", "record"),
    fc.constantFrom("ordinary", "tag", "member", "label"),
    fc.constantFrom("a", "__proto__"),
  );
  const property = fc.property(fc.array(choice, { minLength: 150, maxLength: 200 }), (choices) => {
    const script = scriptFrom(choices);
    expect(drivers.table(createTable, script)).toEqual(drivers.table(chainedTable, script));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("the script judge names the question that went wrong", () => {
  const expected = [{ question: "lookup tag s", line: 4, answer: "1" }];
  expect(judgeAnswers(["1"], expected).verdict).toBe("passed");
  expect(judgeAnswers([], expected).message).toBe(
    'on line 4, "lookup tag s" should give "1", but gives nothing',
  );
});

describe("hashing", () => {
  const names = Array.from({ length: 1000 }, (_, index) => `t${index}`);
  const judge = (hash) => judgeHashes(drivers.hash(hash, names), names);
  const fold = (step) => (name) => [...name].reduce((h, c) => step(h, c.charCodeAt(0)), 0);

  test("the reference is FNV-1a", () => {
    expect(["", "a", "foobar"].map(hashName)).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
  });

  test.each([31, 33, 65599])("the judge accepts multiplying by %d", (factor) => {
    expect(judge(fold((h, c) => (Math.imul(h, factor) + c) >>> 0)).verdict).toBe("passed");
  });

  test("the judge forgives a multiplier that is unlucky with one size of table", () => {
    const letters = [..."abcdefghijklmnopqrstuvwxyz"];
    const pairs = letters.flatMap((a) => letters.map((b) => a + b));
    const hash = fold((h, c) => (Math.imul(h, 65599) + c) >>> 0);
    expect(judgeHashes(drivers.hash(hash, pairs), pairs).verdict).toBe("passed");
  });

  test("the judge refuses a constant, a sum, a signed result and a counter", () => {
    let calls = 0;
    expect(judge(() => 7).message).toContain("1000 names share one bucket");
    expect(judge(fold((h, c) => h + c)).message).toContain("comparisons on average");
    expect(judge((name) => hashName(name) | 0).message).toContain("not a whole number");
    expect(judge(() => calls++).message).toContain("and then to");
  });
});
