// Drops unlikely edges, and closes the gaps that they leave in every table of arcs.
import { bias, first, head, message, n, ofArc, reverseOf, scratch, windowEnd, windowStart } from './tables';

/** By arc: how many of the arcs before it are kept, which is its new index. */
const keptBefore = scratch;

/** An edge's two vertices believe in it a little differently. */
function averageBeliefs(): void {
  for (let arc = 0; arc < first[n]; arc++) {
    const other = reverseOf[arc];
    if (other < arc) continue;
    const mean = (ofArc[arc] + ofArc[other]) / 2;
    ofArc[arc] = mean;
    ofArc[other] = mean;
  }
}

/** What becomes of an offset in two laps of the arcs from `base` up to `end`. */
function keptOffset(base: i32, end: i32, offset: i32): u16 {
  const degree = end - base;
  if (offset <= degree) return u16(keptBefore[base + offset] - keptBefore[base]);
  const firstLap = keptBefore[end] - keptBefore[base];
  return u16(firstLap + keptBefore[base + offset - degree] - keptBefore[base]);
}

/** Keeps the edges that are believed more than `floor`. */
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
