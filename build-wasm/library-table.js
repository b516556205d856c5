// Writes the table of libraries, with their Scheme files, as C++: library-table.js OUTPUT
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { libraryTable } from './libraries.js';

const [path, table] = [process.argv[2], libraryTable()];
// A change to a fetched library leaves the table as it is, and the engine need not be linked again.
if (!existsSync(path) || readFileSync(path, 'utf8') !== table) writeFileSync(path, table);
