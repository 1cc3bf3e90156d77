import { testPrograms } from './support.js';

testPrograms('functions');
