import rewc from 'rewc/vite';

export default {
  plugins: [rewc()],
  test: { include: ['test/**/*.test.coffee'] },
};
