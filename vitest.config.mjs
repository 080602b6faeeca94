import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/unit/*.test.js'],
    environment: 'jsdom',
    reporters: ['dot', ['json', { outputFile: 'test-results/vitest.json' }]],
  },
});
