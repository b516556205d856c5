// npm run bench [NAME...]; docs/performance.md has the results and the method.
import { cpus } from 'node:os';
import { limits } from './limits.ts';
import { marking } from './marking.ts';
import { page, sizes } from './page.ts';
import { peers } from './peers.ts';
import { play } from './play.ts';
import { sends } from './sends.ts';
import { layout, startup } from './startup.ts';
import { stepping } from './stepping.ts';

const benchmarks = { stepping, peers, sends, startup, layout, limits, marking, page, play, sizes };

const chosen = process.argv.slice(2);
const unknown = chosen.filter((name) => !(name in benchmarks));
if (unknown.length > 0) throw new Error(`choose from ${Object.keys(benchmarks).join(', ')}`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const [name, benchmark] of Object.entries(benchmarks)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(name);
  await benchmark();
}
