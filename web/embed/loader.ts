// embed.js. It must stay small: the rest is fetched when the first example comes into view.
import path from 'consbox:example';
import type { Mount } from './box.ts';
import { install } from './install.ts';

install(async (script) => {
  const address = new URL(path, script).href;
  try {
    return ((await import(address)) as { mount: Mount }).mount;
  } catch {
    throw new Error(
      `${address} could not be loaded. Check the network; a host for other sites must allow CORS.`,
    );
  }
});
