// npm runs this script whenever it installs from a folder. A clone must be built then. An unpacked tarball is built
// already, and does not contain the build scripts.
import { existsSync } from 'node:fs';

if (existsSync(new URL('setup.js', import.meta.url))) await import('./setup.js');
