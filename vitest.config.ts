import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,custom-modules}/**/*.test.ts', 'compare/*.test.js'],
    testTimeout: 60_000,
    maxWorkers: '100%',
  },
});
