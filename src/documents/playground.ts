import { asset, renderPage } from './page.js';
import type { Example } from './protocol.js';

export const renderPlayground = (): string =>
  renderPage({
    name: 'playground',
    title: 'rewc playground',
    body: asset('playground.html'),
    // A shared link runs a stranger's code, so even its images stay off the network.
    mediaSources: 'data:',
    data: { examples: JSON.parse(asset('examples.json')) as Example[] },
  });
