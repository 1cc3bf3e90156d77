import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // Many tests start real processes, which a busy machine slows several times over.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Node loads built files itself, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
