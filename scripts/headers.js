// Finds the header-only C++ libraries, for set-up, for CMake and for the licence notices.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './shell.js';

const USUAL_FOLDERS = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'].flatMap((folder) => [
  folder,
  join(folder, 'eigen3'),
]);

/** As cmake/dependencies.cmake requires them. An indented line there is one that only the tests need. */
export const LIBRARIES = [
  ...readFileSync(join(ROOT, 'cmake/dependencies.cmake'), 'utf8').matchAll(
    /^( *)csf_require\((\S+) (\S+) (\S+)\)/gm,
  ),
].map(([, indent, name, header, debianPackage]) => ({
  name,
  header: `${name}/${header}`,
  debianPackage,
  variable: `CSF_${name}_DIR`,
  isForTests: indent !== '',
}));

/** The folder that holds a library's own folder, if there is one. An override is never passed over. */
export function includeFolderOf({ name, header, variable }) {
  const holdsIt = (folder) => existsSync(join(folder, header));
  const override = process.env[variable];
  if (!override) return USUAL_FOLDERS.find(holdsIt);
  const folder = resolve(ROOT, override);
  if (holdsIt(folder)) return folder;
  console.error(
    `${variable} is ${override}, but ${header} is not there. Set it to the folder that holds ${name}/, or unset it.`,
  );
  process.exit(1);
}
