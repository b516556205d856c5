// Writes the engine's Scheme files as C++ strings: embed-scheme.js OUTPUT ENGINE-FOLDER FILE...
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';

const [output, engine, ...files] = process.argv.slice(2);

/**
 * Drops comment lines, and keeps of the indentation only what tells a top-level form from others.
 * @param {string} text
 */
const compact = (text) => text.replace(/^\s*;.*\n/gm, '').replace(/^ +/gm, ' ');

const entries = files.map((file) => {
  const text = compact(readFileSync(file, 'utf8'));
  return `{"${relative(engine, file)}", R"scheme(\n${text})scheme"},\n`;
});
writeFileSync(
  output,
  `#include "library/library.hpp"

std::span<const consbox::EmbeddedFile> consbox::embeddedFiles() {
  static const EmbeddedFile files[] = {
${entries.join('')}  };
  return files;
}
`,
);
