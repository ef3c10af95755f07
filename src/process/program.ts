// Finds and checks the user's program once, before any case is run.
import { lstatSync } from 'node:fs';
import { delimiter, join, normalize, parse, resolve } from 'node:path';
import which from 'which';
import { readPart, stampOf, statOrNull } from '../files/disk/read.js';
import { AerobaticsError } from '../common/errors.js';
import type { Note } from '../format/note.js';
import { programNote } from './notes.js';

export interface Program {
  /** The command words that go before the user's arguments. */
  words: string[];
  notes: Note[];
}

const SHEBANG_BYTES = 256;
const CODE_ENDING = /\.(py|[cm]?[jt]s|rb|pl|php|lua|jl|r|sh|ps1|bat|cmd|exe|dll|jar|java|go)$/i;
/** How a script starts, and a compiled program on Linux and on macOS. */
const CODE_STARTS = ['#!', '\x7fELF', '\xcf\xfa\xed\xfe', '\xca\xfe\xba\xbe'];
const COMPILERS = new Map([
  ...['.cpp', '.cc', '.cxx'].map((ending) => [ending, 'g++ -std=c++17 -O2'] as const),
  ['.c', 'gcc -std=c11 -O2'],
  ['.rs', 'rustc -O'],
  ['.go', 'go build'],
]);

function cannotStart(name: string, reason: string): AerobaticsError {
  return new AerobaticsError(`cannot start ${name}: ${reason}`);
}

/**
 * Throws if the program is a source file. Its permissions cannot tell, since some drives mark every file as executable.
 */
function refuseSource(name: string): void {
  const { dir, name: stem, ext } = parse(name);
  const compiler = COMPILERS.get(ext.toLowerCase());
  if (!compiler || !statOrNull(name)?.isFile() || readPart(name, 0, 2)?.toString() === '#!') return;
  const program = `${dir || '.'}/${stem}`;
  throw cannotStart(name, `it is source code; compile it with "${compiler} -o ${program} ${name}", and run ${program}`);
}

/** Windows' App Execution Aliases, such as the Store's python3, are links that can be started but not followed. */
function findAlias(name: string): string | undefined {
  if (process.platform !== 'win32') return undefined;
  const file = /\.exe$/i.test(name) ? name : `${name}.exe`;
  const paths = /[\\/]/.test(name)
    ? [file]
    : (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, file));
  return paths.find((path) => {
    try {
      return !lstatSync(path).isDirectory();
    } catch {
      return false;
    }
  });
}

function findFile(name: string): string {
  const path = which.sync(name, { nothrow: true }) ?? findAlias(name);
  if (path) return path;
  const isFile = statOrNull(name)?.isFile();
  const [firstWord, ...otherWords] = name.trim().split(/\s+/);
  if (statOrNull(name) === null && otherWords.length > 0 && which.sync(firstWord, { nothrow: true })) {
    throw cannotStart(`"${name}"`, `no such program; leave out the quotes, so that ${firstWord} is a word of its own`);
  }
  if (!/[\\/]/.test(name)) throw cannotStart(name, `no such program${isFile ? `; did you mean ./${name}?` : ''}`);
  // On Windows, cross-spawn reads a script's first line, and finds its interpreter.
  if (isFile && process.platform === 'win32') return name;
  if (isFile) {
    throw cannotStart(
      name,
      'permission denied; make it executable, or put its interpreter first, as in python3 solution.py',
    );
  }
  throw cannotStart(name, statOrNull(name) ? 'it is a folder, not a file' : 'no such file or folder');
}

export function findProgram(name: string): Program {
  refuseSource(name);
  const path = findFile(name);
  if (process.platform === 'win32') return { words: [/\.exe$/i.test(path) ? resolve(path) : name], notes: [] };
  const start = readPart(path, 0, SHEBANG_BYTES)?.toString() ?? '';
  const [, interpreter, argument, lineEnd] = /^#![ \t]*(\S+)[ \t]*([^\r\n]*?)[ \t]*(\r?\n)/.exec(start) ?? [];
  if (interpreter && !statOrNull(interpreter)) {
    throw cannotStart(name, `its first line names the interpreter ${interpreter}, which does not exist`);
  }
  if (lineEnd !== '\r\n') return { words: [name], notes: [] };
  const words = [interpreter, ...(argument ? [argument] : []), path];
  return { words, notes: [programNote('CRLF script', { files: [name], words })] };
}

/** Every path that a command may mean: its arguments, and the words of a shell line or of `--flag=value`. */
export function filesNamedBy(command: readonly string[]): string[] {
  const words = command.flatMap((argument) => argument.split(/[\s;&|<>()"'=]+/));
  return [which.sync(command[0], { nothrow: true }) ?? '', ...command, ...words].filter((path) => path !== '');
}

/**
 * Whether a file is a program or a script. Any other file on the command line, such as a log, may change without a
 * warning.
 */
function isCode(path: string): boolean {
  const start = readPart(path, 0, 4)?.toString('latin1');
  return start !== undefined && (CODE_ENDING.test(path) || CODE_STARTS.some((mark) => start.startsWith(mark)));
}

/** Returns a function that gives a note if the program, or a script that it is given, has changed since this call. */
export function watchProgramFiles(command: readonly string[]): () => Note {
  const paths = filesNamedBy(command).filter(isCode);
  const stamps = new Map(paths.map((path) => [normalize(path), stampOf(path)]));
  return () => {
    const changed = [...stamps].filter(([path, stamp]) => stampOf(path) !== stamp).map(([path]) => path);
    return programNote('changed program', { files: changed });
  };
}
