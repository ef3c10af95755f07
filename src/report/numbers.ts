// Figures are cut, not rounded, so that one under its target never reads as the target.

export function truncated(value: number, decimals: number): string {
  // String() gives the shortest digits that read back exactly, so 14.1 does not become 14.09.
  const [whole, fraction = ''] = (value < 1e-6 ? value.toFixed(20) : String(value)).split('.');
  return `${whole}.${fraction.padEnd(decimals, '0').slice(0, decimals)}`;
}

export function degrees(value: number, decimals = 5): string {
  return `${truncated(value, decimals)}°`;
}

/** An upper bound is rounded up, since cutting it would claim more than is proved. */
export function boundInDegrees(value: number, decimals = 5): string {
  const cut = Number(truncated(value, decimals));
  return `${(cut < value ? cut + 10 ** -decimals : cut).toFixed(decimals)}°`;
}

export function percentage(fraction: number): string {
  const [whole, thousandths] = truncated(fraction, 3).split('.');
  return `${Number(whole + thousandths.slice(0, 2))}.${thousandths[2]} %`;
}

/** Z0 − Z, for Z under Z0. It never reads as zero. */
export function shortfall(z: number, z0: number): string {
  const gap = z0 - z;
  return `${gap < 1e-5 ? gap.toExponential(1) : gap.toFixed(5)}°`;
}

export function pointsOutOf(score: number, maxScore: number): string {
  return `${score === maxScore && maxScore % 1 !== 0 ? score : truncated(score, 2)} / ${maxScore}`;
}

/** A sum or mean of scores, which may have fallen a few bits under a whole number. */
export const totalInWords = (total: number) => truncated(total + 1e-11, 2);

/** A total with its maximum. A `max` of null means that the total is a mean percentage. */
export const totalOutOf = (total: number, max: number | null) =>
  `${totalInWords(total)} ${max === null ? '%' : `/ ${max}`}`;
