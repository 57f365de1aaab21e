// The entry of each thread that `triband sweep` starts.
import { parentPort, workerData } from 'node:worker_threads';
import { runJob } from '../experiments/trial';
import type { Job, Study } from '../experiments/types';

parentPort?.on('message', (jobs: Job[]) =>
  parentPort?.postMessage(jobs.map((job) => runJob(workerData as Study, job))),
);
