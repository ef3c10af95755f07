import { createHash } from 'node:crypto';
import type { Route } from '../../task/instance.js';

/** A key that is the same for equal routes, forwards or reversed. */
export function routeKeyOf(route: Route): string {
  const forwards = route[0] < route[route.length - 1] ? route : route.toReversed();
  return createHash('sha1').update(Uint16Array.from(forwards)).digest('base64');
}
