// Compiles the solver's kernel from AssemblyScript. That takes seconds, so the result is kept until something changes.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

const SOURCES = 'src/solve/kernel/assembly';
const CACHE = 'node_modules/.cache/aerobatics-kernel';
// Indices go unchecked, as in C. WebAssembly still keeps every access within the kernel's own memory.
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--uncheckedBehavior', 'always', '--use', 'abort='];

/** Returns the path of the WebAssembly. */
export async function compileKernel() {
  const sources = readdirSync(join(ROOT, SOURCES)).map((name) => `${SOURCES}/${name}`);
  const hash = createHash('sha256');
  for (const path of [...sources, 'node_modules/assemblyscript/package.json', 'scripts/lib/compile-kernel.js']) {
    hash.update(readFileSync(join(ROOT, path)));
  }
  const kept = join(ROOT, CACHE, `${hash.digest('hex').slice(0, 16)}.wasm`);
  if (existsSync(kept)) return kept;

  const { main } = await import('assemblyscript/asc');
  const draft = `${CACHE}/draft-${process.pid}.wasm`;
  mkdirSync(join(ROOT, CACHE), { recursive: true });
  const { error, stderr } = await main([`${SOURCES}/index.ts`, '--baseDir', ROOT, '--outFile', draft, ...FLAGS]);
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
  renameSync(join(ROOT, draft), kept);
  return kept;
}
