// What a worker thread runs.
import { parentPort, workerData } from "node:worker_threads";
import { attempt, type Job } from "./job.js";
import { takeNext } from "./work-queue.js";
import type { Assignment, Report } from "./workers.js";

const { name, options, queue, thread } = workerData as Assignment & { thread: number };
// The bundler turns this import into a table of the files in `jobs/`.
const { job } = (await import(`../jobs/${name}.ts`)) as { job: Job<unknown, unknown> };

for (let task; (task = takeNext(queue, thread));) {
  const outcome = await attempt(job, task, options);
  parentPort?.postMessage({ index: task.index, outcome } satisfies Report<unknown>);
}
