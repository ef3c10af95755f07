// Loads the WebAssembly that the build compiles from assembly/. That folder documents the functions.
import { readFileSync } from 'node:fs';
import { AerobaticsError } from '../../common/errors.js';
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { builtFile } from './built-file.js';

interface Functions {
  sweep(strength: number, pace: number): number;
  prune(floor: number): void;
  reseed(seed: number): void;
  allow(turn: number, closeCall: number, cosine: number): void;
  turnAt(v: number): number;
  largestTurn(): number;
  recountCycles(): number;
  resetWeights(): void;
  weighSharpVertices(gain: number, decay: number): number;
  runBatch(steps: number, cycleCost: number): void;
  buildArcGraph(limit: number, turn: number, doubt: number): void;
  findComponents(): number;
  computeReaches(components: number): number;
  countVisits(first: number): void;
}

/** Node's types leave this global out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** Each table is exported as its address. */
type Exports = Functions & { memory: { buffer: ArrayBuffer } } & Record<string, { value: number }>;

let compiled: object | undefined;

/** Throws an AerobaticsError if this process cannot run the kernel. */
export function compileKernel(): object {
  if (compiled) return compiled;
  if (typeof WebAssembly === 'undefined') {
    throw new AerobaticsError(
      'the solver needs WebAssembly, which is turned off in this Node; start Node without --jitless, and check NODE_OPTIONS',
    );
  }
  const bytes = readFileSync(builtFile('kernel.wasm'));
  try {
    compiled = new WebAssembly.Module(bytes);
  } catch (cause) {
    if (!String(cause).includes('SIMD')) throw cause;
    throw new AerobaticsError(
      "the solver needs WebAssembly's vector instructions (SIMD), which this processor lacks; on x86 they need SSE4.1, " +
        "so give a virtual machine its host's processor type (QEMU: -cpu host), or use another machine",
      { cause },
    );
  }
  return compiled;
}

/** The kernel's functions and tables for one input. */
export class Kernel {
  readonly run: Functions;
  private readonly exports: Exports;

  constructor(points: readonly Point[]) {
    const imports = {
      tables: {
        n: points.length,
        cosineAt: (v: number, a: number, b: number) => cosineAt(points[v], points[a], points[b]),
      },
    };
    this.exports = new WebAssembly.Instance(compileKernel(), imports).exports;
    this.run = this.exports;
  }

  /** A view of a table that assembly/index.ts exports. The kernel makes all its tables as it starts, so its memory never moves. */
  table<View>(name: string, type: new (buffer: ArrayBuffer, at: number, length: number) => View, length: number): View {
    return new type(this.exports.memory.buffer, this.exports[name].value, length);
  }
}
