#!/usr/bin/env node
import { main } from './program.ts';

await main(['run', ...process.argv.slice(2)]);
