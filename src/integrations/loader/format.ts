import type { Settings } from '../../build/settings/settings.js';
import { createNodeHost } from '../../host/node-host.js';
import type { Format } from '../../project/options.js';
import { formatOfFile } from '../../project/package-format.js';

/** The format that a build would give a source file. */
export const formatOf = (path: string, settings: Settings): Format =>
  formatOfFile(path, settings.format, createNodeHost());
