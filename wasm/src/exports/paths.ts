/** With its dot, in lower case; empty without one. */
export const extensionOf = (path: string): string => /\.[^./\\]+$/.exec(path)?.[0].toLowerCase() ?? '';

export const stemOf = (path: string): string => path.slice(0, path.length - extensionOf(path).length);

export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

export const withSuffix = (path: string, suffix: string): string =>
  stemOf(path) + suffix + path.slice(stemOf(path).length);

/** The path itself for a single file, else stem_001, stem_002 and so on. */
export const numbered = (path: string, index: number, count: number): string =>
  count === 1 ? path : withSuffix(path, `_${String(index + 1).padStart(3, '0')}`);

/** A user's text as a part of a file's name. */
export const safeName = (name: string): string => name.replace(/[^\p{L}\p{N}_-]+/gu, '_').slice(0, 80);

/** A user's text, fit for one line of a report or comment. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');

/** Gives each name back, with a number if it has been given before in any case. */
export function distinctNames(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let free = name;
    for (let n = 2; taken.has(free.toLowerCase()); n++) free = `${name}_${n}`;
    taken.add(free.toLowerCase());
    return free;
  };
}
