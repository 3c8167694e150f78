import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { includeFolderOf, LIBRARIES } from './headers.js';
import { ROOT, isOnPath, run } from './shell.js';

const headers = (library) => [
  `the ${library.name} headers (or set ${library.variable} to the folder that holds ${library.name}/)`,
  library.debianPackage,
  () => includeFolderOf(library) !== undefined,
];
/** Asks dpkg, since slim images strip /usr/share/doc. Away from Debian there is no way to tell. */
const debianPackage =
  (...names) =>
  () =>
    !isDebian() ||
    /^installed$/m.test(spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}\n', ...names]).stdout);
const command =
  (...names) =>
  () =>
    names.some(isOnPath);

/** For each purpose: what it is called, its Debian packages, and how to tell that it is there. */
const NEEDS = {
  build: [
    ['Emscripten', 'emscripten', command('emcmake')],
    ['CMake', 'cmake', command('cmake')],
    ['Ninja', 'ninja-build', command('ninja')],
    ...LIBRARIES.filter(({ isForTests }) => !isForTests).map(headers),
  ],
  test: [
    ['a C++20 compiler', 'g++', command('c++')],
    ...LIBRARIES.filter(({ isForTests }) => isForTests).map(headers),
    [
      'Chromium',
      'chromium',
      () => Boolean(process.env.CHROMIUM) || command('chromium', 'chromium-browser', 'google-chrome')(),
    ],
    ['Firefox', 'firefox-esr', command('firefox-esr', 'firefox')],
    ['Xvfb', 'xvfb xauth', () => process.platform !== 'linux' || (isOnPath('xvfb-run') && isOnPath('xauth'))],
    [
      'the DejaVu fonts',
      'fonts-dejavu-core',
      () => process.platform !== 'linux' || existsSync('/usr/share/fonts/truetype/dejavu') || !isDebian(),
    ],
  ],
  lint: [
    ['clang-format', 'clang-format', command('clang-format')],
    ['clang-tidy', 'clang-tidy', command('clang-tidy')],
  ],
  sanitize: [
    ['Clang', 'clang', command('clang++')],
    ["Clang's sanitizers", 'libclang-rt-dev', debianPackage('libclang-rt-14-dev', 'libclang-rt-dev')],
  ],
  python: [
    ['Python 3', 'python3', command('python3')],
    ["Python's venv", 'python3-venv', debianPackage('python3-venv')],
    ['BLAS and LAPACK, for OpenSees', 'libblas3 liblapack3', debianPackage('liblapack3')],
    ['Tcl', 'tcl', command('tclsh')],
  ],
};

function isDebian() {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

function installSystemPackages(missing) {
  const packages = missing.flatMap(([, names]) => names.split(' '));
  const isRoot = process.getuid?.() === 0;
  if (!isDebian() || !(isRoot || isOnPath('sudo'))) {
    console.error(`Install these, then run the command again: ${missing.map(([name]) => name).join(', ')}.`);
    console.error(`On Debian 12 they are: apt-get install ${packages.join(' ')}`);
    process.exit(1);
  }
  console.log(`Installing with apt-get${isRoot ? '' : ', through sudo'}: ${packages.join(' ')}`);
  const apt = (...args) =>
    run(isRoot ? 'env' : 'sudo', ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]);
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...packages);
}

function lacksNodePackages() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return Object.keys({ ...dependencies, ...devDependencies }).some(
    (name) => !existsSync(join(ROOT, 'node_modules', name)),
  );
}

/** Installs what these purposes need and is missing, saying so first. Away from Debian it only names it. */
export function setUp(...purposes) {
  const missing = purposes.flatMap((purpose) => NEEDS[purpose]).filter(([, , isThere]) => !isThere());
  if (missing.length > 0) installSystemPackages(missing);
  if (!lacksNodePackages()) return;
  console.log('Installing the npm packages of package-lock.json');
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
}
