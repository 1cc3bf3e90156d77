import * as host from 'node:os';
import { packageOf } from './package.js';

/** Where Rust's name differs from Node's. */
const RUST_NAMES: Partial<Record<string, string>> = {
  win32: 'windows',
  darwin: 'macos',
  sunos: 'solaris',
  x64: 'x86_64',
  ia32: 'x86',
  arm64: 'aarch64',
  loong64: 'loongarch64',
  ppc: 'powerpc',
  ppc64: 'powerpc64',
};

const slug = RUST_NAMES[process.platform] ?? process.platform;

/** A container may run as a user that the system has no entry for. */
function userName(): string | undefined {
  try {
    return host.userInfo().username;
  } catch {
    return undefined;
  }
}

export const os = packageOf({
  slug,
  family: slug === 'windows' ? 'windows' : 'unix',
  arch: RUST_NAMES[process.arch] ?? process.arch,
  release: host.release(),
  get hostname() {
    return host.hostname();
  },
  get homeDir() {
    return host.homedir();
  },
  get tempDir() {
    return host.tmpdir();
  },
  get uptime() {
    return Math.floor(host.uptime());
  },
  get loadavg() {
    return host.loadavg();
  },
  mem: () => ({ total: host.totalmem(), free: host.freemem(), available: host.freemem() }),
  userInfo: () => ({
    username: process.env.USER || process.env.USERNAME || userName(),
    uid: process.getuid?.() ?? null,
    gid: process.getgid?.() ?? null,
  }),
  networkInterfaces: () =>
    Object.entries(host.networkInterfaces()).flatMap(([name, addresses = []]) =>
      addresses.map((address) => ({ name, ...address })),
    ),
  clamp: (windows: unknown, unix: unknown, mac?: unknown) =>
    slug === 'windows' ? windows : slug === 'macos' ? (mac ?? unix) : unix,
});
