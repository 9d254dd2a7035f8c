// The files of a run, in memory that all its threads share, so that none waits to be given work.
import type { Slot } from "../../store/results.js";

export interface Task {
  /** Its place among the files as they were given. */
  index: number;
  path: string;
  size: number;
  /** Where to keep the result for a later run. */
  slot?: Slot;
}

export interface Queue {
  tasks: Task[];
  /** One number: how many tasks have been taken. */
  taken: Int32Array;
  /** For each thread, the place in `tasks` of the one that it took last. Thread 0 is the main one. */
  held: Int32Array;
}

/** The largest files come first, so that the threads end together. */
export function createQueue(given: readonly Task[], threads: number): Queue {
  const shared = (length: number): Int32Array =>
    new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
  const tasks = given.toSorted((a, b) => b.size - a.size);
  return { tasks, taken: shared(1), held: shared(threads).fill(-1) };
}

export function takeNext(queue: Queue, thread: number): Task | undefined {
  const place = Atomics.add(queue.taken, 0, 1);
  Atomics.store(queue.held, thread, place);
  return queue.tasks[place];
}

export function heldBy(queue: Queue, thread: number): Task | undefined {
  return queue.tasks[Atomics.load(queue.held, thread)];
}
