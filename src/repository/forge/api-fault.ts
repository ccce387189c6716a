import { messageOf } from '../../core/thrown.js';

/** Why a request to the API failed. */
export class ApiFault extends Error {
  /** Undefined if nothing answered. */
  readonly status: number | undefined;
  /** GitHub gives a rate limit the status of a missing permission, so only this tells them apart. */
  readonly isRateLimit: boolean;
  /** How long the server asked us to wait. */
  readonly waitMilliseconds: number | undefined;

  constructor(status?: number, isRateLimit = false, waitMilliseconds?: number) {
    super(`The API gave ${status ?? 'no answer'}.`);
    this.status = status;
    this.isRateLimit = isRateLimit;
    this.waitMilliseconds = waitMilliseconds;
  }

  /** Whether the same request may succeed in a moment. */
  get mayPass(): boolean {
    return this.isRateLimit ? this.waitMilliseconds !== undefined : this.status === undefined || this.status >= 500;
  }
}

interface Rejection {
  response?: { status: number; headers: Record<string, string | undefined> };
}

/** Reads whatever a request was rejected with. */
export function faultOf(thrown: unknown): ApiFault {
  if (thrown instanceof ApiFault) return thrown;
  const response = (thrown as Rejection | undefined)?.response;
  if (!response) return new ApiFault();
  const { status, headers } = response;
  const wait = /^\d+$/.test(headers['retry-after'] ?? '') ? Number(headers['retry-after']) * 1000 : undefined;
  const saysLimit =
    wait !== undefined || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(messageOf(thrown));
  return new ApiFault(status, status === 429 || (status === 403 && saysLimit), wait);
}
