// The main thread's side of the workers.
import { Worker } from "node:worker_threads";
import type { Outcome } from "./job.js";
import { causeOf } from "../output/status.js";
import { heldBy, type Queue } from "./work-queue.js";

export interface Assignment {
  /** The job's name. */
  name: string;
  options: unknown;
  queue: Queue;
}

export interface Report<Result> {
  index: number;
  outcome: Outcome<Result>;
}

/** The bundle has it as an entry of its own, beside this code. */
const WORKER_SCRIPT = new URL("worker.js", import.meta.url);

type Recorder<Result> = (index: number, outcome: Outcome<Result>) => void;

/** Runs a worker for each thread of the queue but the main one, until all have ended. */
export async function runWorkers<Result>(
  assignment: Assignment,
  record: Recorder<Result>,
): Promise<void> {
  const threads = [...assignment.queue.held.keys()].slice(1);
  await Promise.all(threads.map((thread) => runWorker(assignment, thread, record)));
}

/** A worker that dies costs the file that it held. The other threads do the rest. */
function runWorker<Result>(
  assignment: Assignment,
  thread: number,
  record: Recorder<Result>,
): Promise<void> {
  let failure = "the thread that was reading it stopped";
  let reported = -1;
  return new Promise((resolve) => {
    new Worker(WORKER_SCRIPT, { workerData: { ...assignment, thread } })
      .on("message", ({ index, outcome }: Report<Result>) => {
        reported = index;
        record(index, outcome);
      })
      .on("error", (error: NodeJS.ErrnoException) => {
        failure = error.code === "ERR_WORKER_OUT_OF_MEMORY" ? "out of memory" : causeOf(error);
      })
      .on("exit", () => {
        const task = heldBy(assignment.queue, thread);
        if (task && task.index !== reported) record(task.index, { notes: [], failure });
        resolve();
      });
  });
}
