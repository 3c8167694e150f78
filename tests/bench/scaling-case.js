// node scaling-case.js FILE.json STATIONS: one size in a process of its own, so that peak memory is its alone.
import { readFileSync } from 'node:fs';
import { load } from '../../dist/index.js';
import { CSFPY_KEYS, ringFile } from './models.js';
import { bestMs } from './timing.js';

const peakMb = () => process.resourceUsage().maxRSS / 1024;

(await load(ringFile(8))).sample([1], CSFPY_KEYS);
const idleMb = peakMb();
const { text, files } = JSON.parse(readFileSync(process.argv[2], 'utf8'));

async function work() {
  const member = await load(text, { files: (name) => files[name] });
  member.sample(member.stations(Number(process.argv[3])), CSFPY_KEYS);
  member.release();
}

await work();
const totalMb = peakMb();
console.log(JSON.stringify({ ms: await bestMs(work, 5), totalMb, addedMb: totalMb - idleMb }));
