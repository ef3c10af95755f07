// Measures start-up, a large set, and how quickly oversized outputs are refused. Run with `npm run bench`; needs g++.
import assert from 'node:assert/strict';
import {
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Zip, ZipDeflate, zipSync } from 'fflate';
import { formatInput, formatOutput, generate } from '../dist/index.js';
import { machine, measured, median, timed } from './lib/measure.js';
import { AEROBATICS, GRADE, runOrThrow } from './lib/project.js';

const ROUNDS = 101;
const scratch = mkdtempSync(join(tmpdir(), 'aerobatics-bench-'));
const at = (...parts) => join(scratch, ...parts);

function writeCases(folder, count, n = 1000) {
  mkdirSync(at(folder));
  for (let k = 1; k <= count; k++) {
    const points = Array.from({ length: n }, (_, i) => {
      const radius = 3e5 * Math.sqrt(i + 1);
      return { x: Math.round(radius * Math.cos(2.4 * i + k)), y: Math.round(radius * Math.sin(2.4 * i + k)) };
    });
    writeFileSync(at(folder, `${k}.in`), formatInput({ z0: 156, points }));
    writeFileSync(at(folder, `${k}.out`), formatOutput(points.map((_, i) => ((i * 377) % n) + 1)));
  }
}

/** Shuffled circles, each with the route around it, under a name that points to no case. */
function writeUnnamedRoutes(folder, count) {
  mkdirSync(at(folder, 'routes'), { recursive: true });
  for (let k = 1; k <= count; k++) {
    const instance = generate({ n: 1000, z0: 156, seed: k, shape: 'circle' });
    const bearings = instance.points.map(({ x, y }) => Math.atan2(y, x));
    const route = bearings.map((_, index) => index + 1).sort((a, b) => bearings[a - 1] - bearings[b - 1]);
    writeFileSync(at(folder, `${k}.in`), formatInput(instance));
    writeFileSync(at(folder, 'routes', `day${k % 7}_try${k}.txt`), formatOutput(route));
  }
}

/** Sources and logs of a few kilobytes, in a hundred subfolders. */
function writeClutter(folder, count) {
  for (let k = 0; k < count; k++) {
    const subfolder = at(folder, 'clutter', `part${k % 100}`);
    mkdirSync(subfolder, { recursive: true });
    if (k % 2) writeFileSync(join(subfolder, `module${k}.js`), `export const value = ${k};\n`.repeat(100));
    else writeFileSync(join(subfolder, `log${k}.txt`), `${k} 0.25 17\n`.repeat(100));
  }
}

/** Each contestant has different routes, and every second one hands in a zip. */
function writeClass(folder, count) {
  for (let k = 1; k <= count; k++) {
    const route = (id) => Array.from({ length: 1000 }, (_, i) => ((i * 377 + k + id) % 1000) + 1);
    const files = [1, 2, 3, 4, 5, 6].map((id) => [`${id}.out`, Buffer.from(formatOutput(route(id)))]);
    mkdirSync(at(folder, k % 2 ? `student-${k}` : ''), { recursive: true });
    if (k % 2) for (const [name, data] of files) writeFileSync(at(folder, `student-${k}`, name), data);
    else writeFileSync(at(folder, `student-${k}.zip`), zipSync(Object.fromEntries(files)));
  }
}

/** One real run of a program that prints 1, 2, …, N, and copies of it. */
function writeRuns(folder, count) {
  const program = [process.execPath, '-p', 'Array.from({ length: 1000 }, (_, k) => k + 1).join("\\n")'];
  runOrThrow(process.execPath, [AEROBATICS, 'run', at('six'), '-o', at(folder), '--repeat', '5', ...program]);
  const record = (run) => at(folder, '.runs', String(run), '.record.jsonl');
  for (let run = 2; run <= count; run++) cpSync(record(1), record(run));
}

/** The scripts run alternately, so that a slow spell of the machine hits all alike. */
function compareWithEmptyScript(scripts) {
  const all = [{ label: 'an empty script', args: [at('empty.cjs')] }, ...scripts].map((script) => ({
    ...script,
    times: [],
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { program = process.execPath, args, times } of all) {
      const run = timed(program, args);
      assert.equal(run.status, 0, run.stderr);
      times.push(run.seconds);
    }
  }
  for (const { label, times } of all) {
    const ratio = `, ${(median(times) / median(all[0].times)).toFixed(2)} times`;
    console.log(`  ${label}: ${(median(times) * 1000).toFixed(1)} ms${ratio}`);
  }
}

/** A gigabyte of zeros whose headers declare a few bytes. */
function lyingZipBomb() {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const entry = new ZipDeflate('1.out', { level: 1 });
  zip.add(entry);
  for (let piece = 1; piece <= 64; piece++) entry.push(new Uint8Array(2 ** 24), piece === 64);
  zip.end();
  const bytes = Buffer.concat(chunks);
  bytes.writeUInt32LE(3893, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

function report(label, args, expected, { script = GRADE, repeats = 5, ...options } = {}) {
  const runs = Array.from({ length: repeats }, () => measured(script, args, options));
  for (const run of runs) assert.match(run.stdout, expected);
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  console.log(`${label}: ${median(runs.map((run) => run.seconds)).toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
}

try {
  console.log(machine());
  writeFileSync(at('empty.cjs'), '');
  writeCases('six', 6);
  runOrThrow(process.execPath, [AEROBATICS, 'checker', 'cms', '-o', at('checker')]);
  runOrThrow(process.execPath, [AEROBATICS, 'checker', 'cms', '--cpp', '-o', at('checker.cpp')]);
  runOrThrow('g++', ['-O2', '-o', at('checker-cpp'), at('checker.cpp')]);
  const checkerArgs = [at('six', '1.in'), at('empty.cjs'), at('six', '1.out')];
  const scripts = [
    { label: 'grade, one full-size case', args: [GRADE, at('six', '1.in'), at('six', '1.out')] },
    { label: 'grade, six full-size cases', args: [GRADE, at('six')] },
    { label: 'the Node checker, one full-size case', args: [at('checker'), ...checkerArgs] },
    { label: 'the C++ checker, the same', program: at('checker-cpp'), args: checkerArgs },
  ];
  console.log(`Start-up, median of ${ROUNDS}:`);
  compareWithEmptyScript(scripts);

  writeCases('thousand', 1000);
  report('1,000 full-size cases (target 2 s, 200 MB)', [at('thousand')], /over 1000 cases/);
  writeCases('small', 10_000, 15);
  report('10,000 cases of 15 points', [at('small')], /over 10000 cases/);

  writeRuns('best', 1000);
  report('history of 1000 runs of five seeds', ['history', at('six'), at('best')], /the same as/, {
    script: AEROBATICS,
  });

  for (const count of [1000, 10_000]) {
    writeClass(`class-${count}`, count);
    const args = ['standings', at('six'), at(`class-${count}`)];
    report(`Standings of ${count} contestants, six full-size outputs each`, args, new RegExp(`student-${count} `), {
      script: AEROBATICS,
      repeats: count > 1000 ? 1 : 5,
    });
  }

  for (const count of [1000, 10_000]) {
    const folder = `unnamed-${count}`;
    writeUnnamedRoutes(folder, count);
    const args = ['pack', at(folder), at(folder, 'routes'), '-o', at(`${folder}.zip`), '--force'];
    report(`pack, ${count} full-size cases and as many routes found by content`, args, /Mean: (99|100)/, {
      script: AEROBATICS,
      repeats: 1,
    });
  }
  report('grade, the same 1,000', [at('unnamed-1000'), at('unnamed-1000', 'routes')], /Mean: (99|100)/, { repeats: 1 });
  writeCases('cluttered', 6);
  writeClutter('cluttered', 20_000);
  report('grade, six cases among 20,000 unrelated files', [at('cluttered')], /over 6 cases/);

  const oneRoute = Array.from({ length: 1000 }, (_, index) => `${index + 1}\n`).join('');
  writeFileSync(at('routes.txt'), oneRoute.repeat(1800));
  const printAll = `require('fs').writeSync(1, require('fs').readFileSync(process.argv[1]))`;
  const run = ['run', at('six', '1.in'), '-o', at('salvaged'), process.execPath, '-e', printAll, at('routes.txt')];
  report('run, searching an output of 7 MB for routes', run, /over 1 MiB/, { script: AEROBATICS });

  console.log('Refusals (target 1 s, 150 MB):');
  writeFileSync(at('huge.out'), '');
  truncateSync(at('huge.out'), 2 ** 30);
  report('  a 1 GB output', [at('six', '1.in'), at('huge.out')], /size\s+limit/);
  writeFileSync(at('bomb.zip'), lyingZipBomb());
  report('  a 1 GB zip bomb', [at('six'), at('bomb.zip')], /size\s+limit/);
  if (existsSync('/dev/zero')) {
    const zero = openSync('/dev/zero');
    report('  an endless standard input', [at('six', '1.in'), '-'], /size\s+limit/, { stdio: [zero, 'pipe', 'pipe'] });
    closeSync(zero);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
