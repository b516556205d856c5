// embed-standalone.js, which holds everything, because a page opened from disk can fetch nothing.
import { mount } from './example.ts';
import { install } from './install.ts';

install(async () => mount);
