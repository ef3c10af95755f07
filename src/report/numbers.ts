// Numbers are truncated and not rounded, so that a value just under its target is never displayed as the target.

export function truncated(value: number, decimals: number): string {
  // String() gives the shortest digits that read back exactly, so 14.1 does not become 14.09.
  const [whole, fraction = ''] = (value < 1e-6 ? value.toFixed(20) : String(value)).split('.');
  return `${whole}.${fraction.padEnd(decimals, '0').slice(0, decimals)}`;
}

export function degrees(value: number, decimals = 5): string {
  return `${truncated(value, decimals)}°`;
}

/** An upper bound is rounded up, because rounding it down would claim more than has been proved. */
export function boundInDegrees(value: number, decimals = 5): string {
  const cut = Number(truncated(value, decimals));
  return `${(cut < value ? cut + 10 ** -decimals : cut).toFixed(decimals)}°`;
}

export function percentage(fraction: number): string {
  const [whole, thousandths] = truncated(fraction, 3).split('.');
  return `${Number(whole + thousandths.slice(0, 2))}.${thousandths[2]} %`;
}

/** Formats Z0 − Z, where Z is less than Z0. Even a tiny difference is never displayed as zero. */
export function shortfall(z: number, z0: number): string {
  const gap = z0 - z;
  return `${gap < 1e-5 ? gap.toExponential(1) : gap.toFixed(5)}°`;
}

export function pointsOutOf(score: number, maxScore: number): string {
  return `${score === maxScore && maxScore % 1 !== 0 ? score : truncated(score, 2)} / ${maxScore}`;
}

/** Formats a sum or mean of scores. The tiny addition keeps a floating-point error from turning 15 into 14.99. */
export const totalInWords = (total: number) => truncated(total + 1e-11, 2);

/** A total with its maximum. A `max` of null means that the total is a mean percentage. */
export const totalOutOf = (total: number, max: number | null) =>
  `${totalInWords(total)} ${max === null ? '%' : `/ ${max}`}`;
