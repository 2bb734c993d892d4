// Programs of any number of nested lets, for the tests and the benchmark.

function repeat(count: number, line: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => line(i)).join("\n");
}

/** Each has the type `a -> a`. */
export const NESTED_LETS: Record<string, (count: number) => string> = {
  "polymorphic functions": (n) =>
    `let f0 x = x in ${repeat(n, (i) => `let f${i + 1} x = f${i} (f0 x) in`)} f${n}`,
  "lets in bound terms": (n) =>
    `${repeat(n, () => "let f =")} fun x -> x ${repeat(n, () => "in f")}`,
  "a type that grows": (n) =>
    `fun x0 -> ${repeat(n, (i) => `let x${i + 1} = hd [(x${i}, x0)] in`)} snd x${n}`,
  "unknowns that merge": (n) =>
    `fun x0 -> ${repeat(n, (i) => `let x${i + 1} = (fun y -> if true then y else x${i}) x0 in`)} x${n}`,
};
