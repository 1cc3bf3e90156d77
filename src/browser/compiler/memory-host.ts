import type { Host } from '../../source/host.js';
import { APPS_FOLDER, PROJECT_FOLDER } from '../../documents/protocol.js';
import { createSandbox } from './sandbox.js';

export function createMemoryHost(texts: Record<string, string>): Host {
  const files = new Map(Object.entries(texts));
  const list = (folder: string): string[] => {
    const prefix = folder.endsWith('/') ? folder : `${folder}/`;
    const inside = [...files.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))].sort();
  };
  return {
    workingDirectory: PROJECT_FOLDER,
    appsDirectory: APPS_FOLDER,
    readFile: (path) => files.get(path),
    kindOf: (path) => (files.has(path) ? 'file' : list(path).length > 0 ? 'directory' : undefined),
    list,
    createSandbox,
  };
}
