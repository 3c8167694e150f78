import { defineConfig } from 'vitest/config';

const project = (name: string, testTimeout: number) => ({
  test: { name, include: [`tests/${name}/**/*.test.ts`], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: {
    // Browsers and builds compete for the processor, so files run one at a time.
    fileParallelism: false,
    projects: [
      project('wasm', 60_000),
      project('browser', 120_000),
      project('interop', 300_000),
      project('package', 1_200_000),
    ],
  },
});
