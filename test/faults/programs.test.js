import { testPrograms } from '../functions/support.js';

testPrograms('faults');
