// A max-heap of SAT variables, ordered by recent involvement in conflicts (VSIDS: Moskewicz and others, 2001).
import { NONE } from './literal.js';

/** The activity decay factor, with the same value as in MiniSat. */
const DECAY = 0.95;
const RESCALE_AT = 1e100;

export class ActivityHeap {
  private readonly activity: Float64Array;
  /** A binary heap that starts at index 1, so that 0 in `placeOf` can mean that a variable is not in the heap. */
  private readonly heap: number[] = [NONE];
  private readonly placeOf: Int32Array;
  private gain = 1;

  constructor(variables: number) {
    this.activity = new Float64Array(variables);
    this.placeOf = new Int32Array(variables);
  }

  bump(variable: number): void {
    this.activity[variable] += this.gain;
    if (this.placeOf[variable] > 0) this.siftUp(variable, this.placeOf[variable]);
  }

  /** Makes all earlier bumps count for less, by increasing the size of future bumps. */
  decay(): void {
    this.gain /= DECAY;
    if (this.gain < RESCALE_AT) return;
    this.gain /= RESCALE_AT;
    for (let variable = 0; variable < this.activity.length; variable++) this.activity[variable] /= RESCALE_AT;
  }

  /** Reinserts a variable into the heap, unless it has never been bumped. */
  restore(variable: number): void {
    if (this.activity[variable] === 0 || this.placeOf[variable] > 0) return;
    this.heap.push(variable);
    this.siftUp(variable, this.heap.length - 1);
  }

  /** Removes and returns the most active variable, or returns NONE if the heap is empty. */
  pop(): number {
    const { heap } = this;
    if (heap.length === 1) return NONE;
    const top = heap[1];
    const last = heap[heap.length - 1];
    heap.pop();
    this.placeOf[top] = 0;
    if (last !== top) this.siftDown(last);
    return top;
  }

  private put(variable: number, place: number): void {
    this.heap[place] = variable;
    this.placeOf[variable] = place;
  }

  private siftUp(variable: number, from: number): void {
    const { heap, activity } = this;
    let place = from;
    while (place > 1 && activity[heap[place >> 1]] < activity[variable]) {
      this.put(heap[place >> 1], place);
      place >>= 1;
    }
    this.put(variable, place);
  }

  private siftDown(variable: number): void {
    const { heap, activity } = this;
    let place = 1;
    while (2 * place < heap.length) {
      let child = 2 * place;
      if (child + 1 < heap.length && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[variable]) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(variable, place);
  }
}
