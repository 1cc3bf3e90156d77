import { testPrograms } from '../functions/support.js';

testPrograms('editions/none');
for (const edition of ['node', 'rust']) {
  testPrograms('editions/either', ['--edition', edition]);
  testPrograms(`editions/${edition}`, ['--edition', edition]);
}
