export { basename, dirname, extname, join as pjoin, resolve as presolve } from 'node:path';
