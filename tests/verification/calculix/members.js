// The members whose buckling is compared with solid models, in m and N.
//
// The top of each is level, at y = 0, and the middle of its web is at x = 0. The depth is linear in z. Each end is a
// fork, fixed or free. Loads act downwards on top of the web, or on the end faces.

export const STEEL = { E: 210e9, nu: 0.3 };

const I = { type: 'i', tw: 0.008, top: [0.2, 0.014], bottom: [0.2, 0.014] };
const TEE = { type: 'tee', tw: 0.012, top: [0.15, 0.014] };
const CHANNEL = { type: 'channel', tw: 0.008, top: [0.1, 0.012], bottom: [0.1, 0.012] };
const RAFTER = {
  section: { type: 'i', tw: 0.008, top: [0.2, 0.016], bottom: [0.16, 0.012] },
  depths: [0.3, 0.6],
  length: 12,
  ends: ['fork', 'fork'],
  line: 1e3,
};

const FORKS = ['fork', 'fork'];
const CANTILEVER = ['fixed', 'free'];

/**
 * A flange is [width, thickness]. `sagging` is a moment at both ends, and `compression` a force at their centroids.
 * Before the z of a `step`, the top flange has that greater width.
 */
export const MEMBERS = {
  'prismatic I': { section: I, depths: [0.4, 0.4], length: 8, ends: FORKS, sagging: 1e5 },
  'tapered I': { section: I, depths: [0.6, 0.25], length: 6, ends: CANTILEVER, point: { z: 6, force: 1e4 } },
  'tee, stem in tension': { section: TEE, depths: [0.25, 0.12], length: 6, ends: FORKS, line: 1e4 },
  'tee, stem in compression': {
    section: TEE,
    depths: [0.25, 0.12],
    length: 4,
    ends: CANTILEVER,
    point: { z: 4, force: 1e4 },
  },
  'short tee, stem in compression': {
    section: TEE,
    depths: [0.25, 0.12],
    length: 2,
    ends: CANTILEVER,
    point: { z: 2, force: 1e4 },
  },
  'tee column': { section: TEE, depths: [0.25, 0.12], length: 3, ends: FORKS, compression: 1e5 },
  'channel on forks': { section: CHANNEL, depths: [0.3, 0.15], length: 6, ends: FORKS, line: 1e4 },
  'channel cantilever': {
    section: CHANNEL,
    depths: [0.3, 0.15],
    length: 4,
    ends: CANTILEVER,
    point: { z: 4, force: 1e4 },
  },
  'channel column': {
    section: { ...CHANNEL, top: [0.15, 0.008], bottom: [0.15, 0.008] },
    depths: [0.2, 0.1],
    length: 4,
    ends: FORKS,
    compression: 1e5,
  },
  'rafter without a brace': RAFTER,
  'rafter, tension flange braced': { ...RAFTER, brace: { z: 6, at: 'bottom' } },
  'rafter, compression flange braced': { ...RAFTER, brace: { z: 6, at: 'top' } },
  'I with a step in one flange': {
    section: { ...I, top: [0.16, 0.014], bottom: [0.14, 0.014] },
    step: { z: 3, width: 0.25 },
    depths: [0.5, 0.5],
    length: 9,
    ends: FORKS,
    line: 5e3,
  },
};
