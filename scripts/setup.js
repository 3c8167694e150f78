// Installs the system packages and npm packages that a command needs.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { includeFolderOf, LIBRARIES } from './headers.js';
import { ROOT, fail, isOnPath, run } from './shell.js';

const headerRequirement = (library) => [
  `the ${library.name} headers (or set ${library.variable} to the folder that contains ${library.name}/)`,
  library.debianPackage,
  () => includeFolderOf(library) !== undefined,
];
/** Asks dpkg, since slim images remove /usr/share/doc. On other systems the package is assumed to be installed. */
const hasDebianPackage =
  (...names) =>
  () =>
    !isDebian() ||
    /^installed$/m.test(spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}\n', ...names]).stdout);
const hasCommand =
  (...names) =>
  () =>
    names.some(isOnPath);

/** The requirements of each purpose. Each is a name, its Debian packages, and a test of whether it is installed. */
const REQUIREMENTS = {
  build: [
    ['Emscripten', 'emscripten', hasCommand('em-config')],
    ['CMake', 'cmake', hasCommand('cmake')],
    ['Ninja', 'ninja-build', hasCommand('ninja')],
    ...LIBRARIES.filter(({ isForTests }) => !isForTests).map(headerRequirement),
  ],
  test: [
    ['a C++20 compiler', 'g++', hasCommand('c++')],
    ...LIBRARIES.filter(({ isForTests }) => isForTests).map(headerRequirement),
    [
      'Chromium',
      'chromium',
      () => Boolean(process.env.CHROMIUM) || hasCommand('chromium', 'chromium-browser', 'google-chrome')(),
    ],
    ['Firefox', 'firefox-esr', hasCommand('firefox-esr', 'firefox')],
    ['Xvfb', 'xvfb xauth', () => process.platform !== 'linux' || (isOnPath('xvfb-run') && isOnPath('xauth'))],
    [
      'the DejaVu fonts',
      'fonts-dejavu-core',
      () => process.platform !== 'linux' || existsSync('/usr/share/fonts/truetype/dejavu') || !isDebian(),
    ],
  ],
  lint: [
    ['clang-format', 'clang-format', hasCommand('clang-format')],
    ['clang-tidy', 'clang-tidy', hasCommand('clang-tidy')],
  ],
  sanitize: [
    ['Clang', 'clang', hasCommand('clang++')],
    ["Clang's sanitizers", 'libclang-rt-dev', hasDebianPackage('libclang-rt-14-dev', 'libclang-rt-dev')],
  ],
  cache: [['ccache', 'ccache', hasCommand('ccache')]],
  calculix: [['CalculiX', 'calculix-ccx', hasCommand('ccx')]],
  python: [
    ['Python 3', 'python3', hasCommand('python3')],
    ["Python's venv", 'python3-venv', hasDebianPackage('python3-venv')],
    ['BLAS and LAPACK, for OpenSees', 'libblas3 liblapack3', hasDebianPackage('liblapack3')],
    ["Python's tkinter, for the Tcl interpreter of OpenSees", 'python3-tk', hasDebianPackage('python3-tk')],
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
    fail(`On Debian 12, run: apt-get install ${packages.join(' ')}`);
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

/** Announces and installs whatever these purposes need. On systems other than Debian it lists missing programs and exits. */
export function setUp(...purposes) {
  const missing = purposes
    .flatMap((purpose) => REQUIREMENTS[purpose])
    .filter(([, , isInstalled]) => !isInstalled());
  if (missing.length > 0) installSystemPackages(missing);
  if (!lacksNodePackages()) return;
  console.log('Installing the npm packages of package-lock.json');
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
}
