// Recognises the official inputs and our stand-ins by their SHA-256 hashes. ESLint stops the solver from importing
// this.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { toBytes } from '../format/decode.js';
import { formatInput } from '../format/input.js';
import type { Instance } from '../task/instance.js';
import { findSubtask } from '../task/subtasks.js';

const ORIGINS = ['official', 'stand-in'] as const;
export type Origin = (typeof ORIGINS)[number];

/** The hashes are in the order of the subtasks. docs/test-data.md says where the official ones come from. */
export const KNOWN_HASHES: Readonly<Record<Origin, readonly string[]>> = {
  official: [
    'd8c205e688a98bf00f0347d400e1673531274735ecd5456448b1492e1f2e3df9',
    '8db13174ae8f74ff6ef980b6834cff93f6feb1a2e085055148aca4c7e50aeb43',
    '26cfff583048534107406f270fc39cfe138f3729aa8394f82eb5f1edee9f90af',
    'd712cb1074a6dd3e88c9db2534208dc690a24517a8fed1e033b5dab7a03c1be6',
    'ffbdd587b9f4f1f85b0ac1f063e3a9d2ca82a70b1da3fb665cbd6f2662bb88a4',
    '1503ae7dc58c0814d3de35d0b250945b50aa67cc991b59e1d856c98f6422d44d',
  ],
  'stand-in': [
    '10ccd2ffc2c6e80a3d9698db40592387e73075d8a37d5a4bb9d1e462f9cd43ba',
    '378846aa0cb15121ef643c480ea2c8f4e5b53c1f0a40e61e4ca5359dc4fccc55',
    '510f79bdf663161ba0d0716b3d2d9c57bcd417bee7823673df2edbc7a5b571a5',
    '43274b85a078249c3760981eec5725cafb39ef6dd029bca834538361c65eaa9a',
    '967caa99fe4c97ecef3626e084cf3c4f5e52c60d8f398c7a0b22505e1ed9d2e9',
    '765e3594b624c2fb72a6910e1057b64599bb1e87190dd82bef43910e722519b2',
  ],
};

/** Returns null for an input that we do not recognise, which does not prove that the input is unofficial. */
export function originOf(instance: Instance, known = KNOWN_HASHES): Origin | null {
  if (findSubtask(instance.points.length, instance.z0) === null) return null;
  const hash = bytesToHex(sha256(toBytes(formatInput(instance))));
  return ORIGINS.find((origin) => known[origin].includes(hash)) ?? null;
}
