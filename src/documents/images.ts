import { dirname, extname, resolve } from 'node:path';
import type { Node } from 'commonmark';
import { imageNotEmbedded } from '../diagnostics/catalog/documents.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { locationIn } from '../diagnostics/reporter.js';
import type { Host } from '../source/host.js';
import type { SourceFile } from '../source/source-file.js';
import { nodesOf } from './prose.js';

const IMAGE_TYPES: Record<string, string | undefined> = {
  '.avif': 'avif',
  '.gif': 'gif',
  '.jpeg': 'jpeg',
  '.jpg': 'jpeg',
  '.png': 'png',
  '.svg': 'svg+xml',
  '.webp': 'webp',
};

const HTML_IMAGE = /(<img\s(?:[^>]*?\s)?src=)(["'])(.*?)\2/gi;

/** Puts the document's images into its tree as data, and warns of each that the page will lack when offline. */
export function embedImages(root: Node, file: SourceFile, host: Host): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const embed = (address: string): string => {
    const data = address.startsWith('data:') ? address : readImage(decodeAddress(address), file, host);
    if (data) return data;
    const written = [address, decodeAddress(address)].find((text) => file.text.includes(text)) ?? '';
    const start = file.text.indexOf(written);
    warnings.push({ ...imageNotEmbedded(address), ...locationIn(file, start, start + written.length) });
    return address;
  };
  for (const node of nodesOf(root, 'image', 'html_block', 'html_inline')) {
    if (node.type === 'image') node.destination = embed(node.destination ?? '');
    else
      node.literal = (node.literal ?? '').replace(
        HTML_IMAGE,
        (_, tag: string, quote: string, address: string) => tag + quote + embed(address) + quote,
      );
  }
  return warnings;
}

function decodeAddress(address: string): string {
  try {
    return decodeURIComponent(address.replace(/[?#].*/, ''));
  } catch {
    return address;
  }
}

function readImage(path: string, file: SourceFile, host: Host): string | undefined {
  const type = IMAGE_TYPES[extname(path).toLowerCase()];
  const content = type && host.readFile(resolve(dirname(file.path), path));
  return content && `data:image/${type};base64,${Buffer.from(content).toString('base64')}`;
}
