// Fetches the source of the Boehm collector into build/third-party.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { isDebian } from './packages.js';
import { BuildError, root, run } from './shell.js';

const version = '8.2.2';
const sha256 = 'f30107bcb062e0920a790ffffa56d9512348546859364c23a14be264b38836a0';
const upstream = `https://github.com/ivmai/bdwgc/releases/download/v${version}/gc-${version}.tar.gz`;

/**
 * Derives source entries from the machine's own, so that its apt set-up stays as it is.
 * @param {string} parts The folder to write them to.
 */
function writeSourceLists(parts) {
  const folder = '/etc/apt/sources.list.d';
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const files = ['/etc/apt/sources.list', ...names.map((name) => join(folder, name))];
  for (const [index, file] of files.filter((path) => fs.existsSync(path)).entries()) {
    const text = fs.readFileSync(file, 'utf8');
    if (file.endsWith('.sources')) {
      const entries = text.replace(/^Types:.*$/gm, 'Types: deb-src');
      fs.writeFileSync(join(parts, `${index}.sources`), entries);
    } else if (file.endsWith('.list')) {
      const entries = (text.match(/^deb\s.*$/gm) ?? []).map((line) => `deb-src${line.slice(3)}\n`);
      fs.writeFileSync(join(parts, `${index}.list`), entries.join(''));
    }
  }
}

/** @param {string} scratch */
function fetchFromDebian(scratch) {
  for (const folder of ['parts', 'lists/partial', 'cache']) {
    fs.mkdirSync(join(scratch, folder), { recursive: true });
  }
  writeSourceLists(join(scratch, 'parts'));
  const options = [
    `Dir::Etc::SourceParts=${scratch}/parts`,
    'Dir::Etc::SourceList=/dev/null',
    `Dir::State::Lists=${scratch}/lists`,
    `Dir::Cache=${scratch}/cache`,
  ].flatMap((option) => ['-o', option]);
  try {
    // A third-party repository without sources fails the update but does not matter.
    run('apt-get', ['update', '-qq', ...options]);
  } catch (error) {
    console.error(String(error));
  }
  try {
    run('apt-get', ['source', '-qq', '--download-only', ...options, 'libgc'], { cwd: scratch });
    return fs.readFileSync(join(scratch, `libgc_${version}.orig.tar.gz`));
  } catch {
    return undefined;
  }
}

async function fetchFromUpstream() {
  const response = await fetch(upstream).catch(() => undefined);
  if (!response?.ok) throw new BuildError(`Could not download ${upstream}`);
  return Buffer.from(await response.arrayBuffer());
}

export async function fetchBoehm() {
  const destination = join(root, 'build/third-party/gc');
  if (fs.existsSync(destination)) return;
  console.error(`Fetching the Boehm collector ${version}`);
  const scratch = join(root, 'build/third-party/download');
  fs.rmSync(scratch, { recursive: true, force: true });
  fs.mkdirSync(scratch, { recursive: true });
  const archive = (isDebian() && fetchFromDebian(scratch)) || (await fetchFromUpstream());
  const digest = createHash('sha256').update(archive).digest('hex');
  if (digest !== sha256) {
    throw new BuildError(`The collector's source has SHA-256 ${digest}, not ${sha256}`);
  }
  run('tar', ['-xzf', '-', '-C', scratch], { input: archive, stdio: ['pipe', 2, 2] });
  fs.renameSync(join(scratch, `gc-${version}`), destination);
  fs.rmSync(scratch, { recursive: true });
}
