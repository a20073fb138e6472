// Retries GitHub API requests after rate limits and server errors.
import { setTimeout as sleep } from 'node:timers/promises';
import { getErrorMessage } from '../base/error.js';

const MAX_ATTEMPTS = 4;
/** The limit on all waits together. A comment is not worth delaying the job for longer. */
const MAX_SECONDS_WAITED = 90;
/** The wait that GitHub recommends when a rate limit response gives no time. */
const DEFAULT_RATE_LIMIT_SECONDS = 60;

interface HttpFailure {
  status?: number;
  /** GraphQL reports failures here, with status 200. */
  errors?: { type?: string }[];
  headers?: Record<string, string | number | undefined>;
  response?: { headers?: Record<string, string | number | undefined> };
}

function toHttpFailure(error: unknown): HttpFailure {
  return typeof error === 'object' && error !== null ? error : {};
}

export function getHttpStatus(error: unknown): number | undefined {
  return toHttpFailure(error).status;
}

/** A rate limit has status 429 or 403. A missing permission is also 403, so the headers and message decide. */
export function isRateLimit(error: unknown): boolean {
  const { status, response, errors } = toHttpFailure(error);
  if (Array.isArray(errors) && errors.some(({ type }) => type?.startsWith('RATE_LIMIT'))) return true;
  const headers = response?.headers ?? {};
  const mentionsRateLimit =
    'retry-after' in headers ||
    String(headers['x-ratelimit-remaining']) === '0' ||
    /rate limit/i.test(getErrorMessage(error));
  return status === 429 || (status === 403 && mentionsRateLimit);
}

/** Returns the seconds to wait before the next attempt, or `undefined` if retrying would not help. */
function computeRetryDelay(error: unknown, attempt: number): number | undefined {
  const { status = 0, response, headers = response?.headers ?? {} } = toHttpFailure(error);
  if (!isRateLimit(error) && status < 500) return undefined;
  if (/^\d+$/.test(String(headers['retry-after']))) return Number(headers['retry-after']);
  if (status >= 500) return 2 ** (attempt - 1) / 2;
  const reset = String(headers['x-ratelimit-remaining']) === '0' ? Number(headers['x-ratelimit-reset']) : NaN;
  return Number.isNaN(reset) ? DEFAULT_RATE_LIMIT_SECONDS : Math.max(reset - Date.now() / 1000, 0) + 1;
}

export async function runWithRetries<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1, waited = 0; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      const seconds = computeRetryDelay(error, attempt);
      if (seconds === undefined || attempt === MAX_ATTEMPTS || waited + seconds > MAX_SECONDS_WAITED) throw error;
      waited += seconds;
      await sleep(seconds * 1000);
    }
  }
}
