// The process that TypeScript starts for source files. package.json names it, under `typescript.contentMapper`.
import { ignoreSandboxRejections } from '../host/node-host.js';
import { serveMapper } from './serve.js';
import { MappedProject } from './mapped-project.js';

ignoreSandboxRejections();
serveMapper(process.stdin, process.stdout, (opening) => new MappedProject(opening));
