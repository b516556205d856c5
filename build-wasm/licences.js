// Gathers the notices of the third-party code in dist/, from the copies that it was built with.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findInstalled } from './packages.js';
import { BuildError, root } from './shell.js';

/**
 * The part of an installed file that matches, if the file is there.
 * @param {string} path A path below an installation prefix.
 */
function excerpt(path, pattern = /.*/s) {
  const file = findInstalled(path);
  return file && pattern.exec(readFileSync(file, 'utf8'))?.[0];
}

/**
 * The full text of a licence, from the copyright file of a Debian package.
 * @param {string} name
 * @param {string} licence
 */
function debianLicence(name, licence) {
  const pattern = new RegExp(`(?<=\\n\\nLicense: ${licence}\\n)( .*\\n)+`);
  return excerpt(`share/doc/${name}/copyright`, pattern)?.replace(/^ \.?/gm, '');
}

/** Where a system does not install a licence's text, its address stands in. */
function engineNotices() {
  const boehm = readFileSync(join(root, 'build/third-party/gc/README.md'), 'utf8');
  const emscripten = 'share/emscripten/system/lib';
  return {
    'Boehm-Demers-Weiser garbage collector': boehm.split('## Copyright & Warranty')[1],
    'Boost.Multiprecision':
      debianLicence('libboost1.74-dev', 'BSL-1.0') ?? 'https://www.boost.org/LICENSE_1_0.txt',
    'Unicode Character Database':
      excerpt('share/doc/unicode-data/copyright', /UNICODE, INC\. LICENSE.*/s) ??
      'https://www.unicode.org/license.txt',
    'Emscripten runtime': `Copyright the Emscripten authors\n\n${
      debianLicence('emscripten', 'Expat') ??
      'https://github.com/emscripten-core/emscripten/blob/main/LICENSE'
    }`,
    'musl C library':
      excerpt(`${emscripten}/libc/musl/COPYRIGHT`) ??
      'https://git.musl-libc.org/cgit/musl/tree/COPYRIGHT',
    'LLVM libc++, libc++abi and compiler-rt':
      'Apache License 2.0 with LLVM Exceptions: https://llvm.org/LICENSE.txt',
  };
}

/** @param {string} folder */
function packageNotice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new BuildError(`${name} has no licence file`);
  return [`${name} ${version}`, readFileSync(join(folder, file), 'utf8')];
}

/** @param {Iterable<string>} inputs The source files of the bundles, relative to the root. */
export function licences(inputs) {
  const folders = [...inputs].flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const packages = [...new Set(folders)].sort().map((folder) => packageNotice(join(root, folder)));
  const sections = [...Object.entries(engineNotices()), ...packages].map(
    ([title, text]) => `${title}\n${'='.repeat(title.length)}\n\n${text.trim()}\n`,
  );
  return ['Consbox contains the following third-party software.\n', ...sections].join('\n\n');
}
