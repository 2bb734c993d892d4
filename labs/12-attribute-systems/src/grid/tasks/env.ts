// An environment that is extended without being copied.

export type Env<T> = { name: string; meaning: T; outer: Env<T> } | null;

export function bind<T>(name: string, meaning: T, outer: Env<T>): Env<T> {
  return { name, meaning, outer };
}

export function lookUp<T>(name: string, env: Env<T>): T | undefined {
  let scope = env;
  while (scope && scope.name !== name) scope = scope.outer;
  return scope?.meaning;
}
