// Removes the edges that have a low probability, and compacts every table that is indexed by arc.
import { bias, first, head, message, n, ofArc, reverseOf, scratch, windowEnd, windowStart } from './tables';

/** For each arc, the number of kept arcs before it, which is its index after compaction. */
const keptBefore = scratch;

/**
 * The two vertices of an edge estimate its probability slightly differently, so both get the mean of the two estimates.
 */
function averageBeliefs(): void {
  for (let arc = 0; arc < first[n]; arc++) {
    const other = reverseOf[arc];
    if (other < arc) continue;
    const mean = (ofArc[arc] + ofArc[other]) / 2;
    ofArc[arc] = mean;
    ofArc[other] = mean;
  }
}

/**
 * Maps an offset in one vertex's arcs, which run from `base` up to `end`, to its value after compaction. An offset
 * beyond the number of arcs wraps around.
 */
function keptOffset(base: i32, end: i32, offset: i32): u16 {
  const degree = end - base;
  if (offset <= degree) return u16(keptBefore[base + offset] - keptBefore[base]);
  const firstLap = keptBefore[end] - keptBefore[base];
  return u16(firstLap + keptBefore[base + offset - degree] - keptBefore[base]);
}

/** Keeps only the edges whose probability is greater than `floor`. */
export function prune(floor: f32): void {
  averageBeliefs();
  let count = 0;
  for (let arc = 0; arc < first[n]; arc++) {
    keptBefore[arc] = count;
    count += i32(ofArc[arc] > floor);
  }
  keptBefore[first[n]] = count;

  let base = 0;
  for (let v = 0; v < n; v++) {
    const end = first[v + 1];
    for (let arc = base; arc < end; arc++) {
      const kept = keptBefore[arc];
      if (keptBefore[arc + 1] === kept) continue;
      head[kept] = head[arc];
      reverseOf[kept] = keptBefore[reverseOf[arc]];
      windowStart[kept] = keptOffset(base, end, windowStart[arc]);
      windowEnd[kept] = keptOffset(base, end, windowEnd[arc]);
      message[kept] = message[arc];
      bias[kept] = bias[arc];
      ofArc[kept] = ofArc[arc];
    }
    first[v + 1] = keptBefore[end];
    base = end;
  }
}
