// The entry of a picture worker. It is bundled on its own, with the codecs, which the main thread never loads.
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../core/thrown.js';
import type { Answer, Job } from '../jobs.js';
import { MissingCodecError } from './wasm.js';

async function filesOf(job: Job): Promise<Uint8Array[]> {
  if (job.kind === 'resize') return (await import('./resize.js')).resizePicture(job);
  if (job.kind === 'logo') return [await (await import('./logo.js')).drawLogo(job)];
  return [await (await import('./card.js')).drawCard(job)];
}

async function answer(job: Job): Promise<Answer> {
  try {
    return { files: await filesOf(job) };
  } catch (thrown) {
    // No fault of the picture's, so it ends the worker.
    if (thrown instanceof MissingCodecError) throw thrown;
    return { fault: messageOf(thrown) };
  }
}

parentPort?.on('message', (job: Job) => void answer(job).then((result) => parentPort?.postMessage(result)));
