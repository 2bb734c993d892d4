// Small tools for passes that rewrite whole functions.

import * as tac from "@dragonet/tac";

/** A pass never changes its argument. */
export type Pass = (program: tac.Program) => tac.Program;

export function mapBodies(
  program: tac.Program,
  rewrite: (procedure: tac.Procedure) => tac.Instruction[],
): tac.Program {
  const functions = program.functions.map((old) => ({ ...old, body: rewrite(old) }));
  return { ...program, functions };
}

export function typesOf({ parameters, body }: tac.Procedure): Map<tac.Temporary, tac.ValueType> {
  const types = new Map(parameters.map(({ name, type }) => [name, type]));
  for (const instruction of body) {
    const result = tac.resultOf(instruction);
    if (result) types.set(result.name, result.type);
  }
  return types;
}

/** Makes names that no temporary or label of the function has. */
export function nameMaker(procedure: tac.Procedure): (stem: string) => string {
  const taken = new Set(typesOf(procedure).keys());
  for (const instruction of procedure.body) {
    if (instruction.op === "label") taken.add(instruction.label);
  }
  let serial = 0;
  return (stem) => {
    let name = stem;
    while (taken.has(name)) name = `${stem}.${++serial}`;
    taken.add(name);
    return name;
  };
}

/** Adds to the list that a map keeps under `key`. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The item at an index that is known to be in range. */
export function item<Item>(list: readonly Item[], index: number): Item {
  const found = list[index];
  if (found === undefined) throw new Error(`there is no item ${index} among ${list.length}`);
  return found;
}
