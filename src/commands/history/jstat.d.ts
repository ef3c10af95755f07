// Types for the jStat functions that this project uses. The package has no types of its own.
declare module 'jstat' {
  const jStat: {
    mean(values: readonly number[]): number;
    variance(values: readonly number[], isSample: true): number;
    studentt: { inv(probability: number, degreesOfFreedom: number): number };
  };
  export default jStat;
}
