import { analysedFiles, baseName, filesOfKind, type Project, type ProjectFile } from './project.ts';

const LOOKUP = /_lookup\s*\(\s*(?:\w+\s*=\s*)?\\?['"‘“]+([^'"’”\n]+?)\\?['"’”]/g;

/** A path with forward slashes and without `.` or `..`, which cannot lead out of a folder. */
export function tidyPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]+/)) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '' && !/^[a-z]:$/i.test(part)) parts.push(part);
  }
  return parts.join('/');
}

/** Beside the file that asks, then from the project's root, then the only table with that file name. */
function findTable(tables: ProjectFile[], asked: string, from: string): ProjectFile | undefined {
  const at = (path: string): ProjectFile | undefined => tables.find((table) => table.name === tidyPath(path));
  const namesakes = tables.filter(
    ({ name }) => baseName(name).toLowerCase() === baseName(asked).toLowerCase(),
  );
  return at(`${from}/../${asked}`) ?? at(asked) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}

/** The tables under the names that the laws of `readers` use, and under their own. */
export function lookupTables(project: Project, readers = analysedFiles(project)): Record<string, string> {
  const tables = filesOfKind(project, 'table');
  const wanted = new Map<string, Set<ProjectFile>>();
  for (const reader of tables.length > 0 ? readers : []) {
    for (const [, asked] of reader.content.matchAll(LOOKUP)) {
      const table = findTable(tables, asked, reader.name);
      if (table) wanted.set(asked, (wanted.get(asked) ?? new Set<ProjectFile>()).add(table));
    }
  }
  const byName = new Map(tables.map(({ name, content }) => [name, content]));
  for (const [asked, [table, rival]] of wanted) {
    // One name for two tables in a stack: better to report it missing than to give a file the wrong one.
    if (rival) byName.delete(asked);
    else byName.set(asked, table.content);
  }
  return Object.fromEntries(byName);
}
