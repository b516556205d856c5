// embed.js. It must stay small: the rest is fetched when the first example comes into view.
import { install } from './install.ts';

install(async () => {
  try {
    return (await import('./example.ts')).mount;
  } catch (cause) {
    const advice = 'A host for other sites must allow CORS.';
    throw new Error(`${(cause as Error).message} ${advice}`, { cause });
  }
});
