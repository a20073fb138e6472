import { readFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { getSystemErrorCode } from '../base/error.js';
import { formatNumber } from '../base/wording.js';

export interface Channel {
  write(text: string): void;
  color: boolean;
}

/** The parts of the process that a command may use. Tests pass their own implementation. */
export interface Terminal {
  cwd: string;
  out: Channel;
  err: Channel;
  /** True if standard error is a terminal that can redraw a line, and this is not CI. */
  isInteractive: boolean;
  readInput(): Uint8Array;
}

function handleWriteError(name: 'stdout' | 'stderr', error: Error): void {
  // A reader such as `head` may close the pipe early, which is not an error.
  if (getSystemErrorCode(error) === 'EPIPE') return;
  if (name === 'stdout')
    process.stderr.write(`error: Could not write to standard output (${getSystemErrorCode(error)}).\n`);
  process.exit(2);
}

function createChannel(name: 'stdout' | 'stderr'): Channel {
  const { NO_COLOR, TERM } = process.env;
  const stream = process[name].on('error', (error: Error) => handleWriteError(name, error));
  return {
    write: (text) => void stream.write(text),
    color: isatty(name === 'stdout' ? 1 : 2) && !NO_COLOR && TERM !== 'dumb',
  };
}

export function createProcessTerminal(): Terminal {
  return {
    cwd: process.cwd(),
    out: createChannel('stdout'),
    err: createChannel('stderr'),
    isInteractive: isatty(2) && !process.env['CI'] && process.env['TERM'] !== 'dumb',
    readInput: () => readFileSync(0),
  };
}

const PROGRESS_DELAY_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001b[K';

/** Runs `work`. On an interactive terminal, shows a progress line once it has taken `PROGRESS_DELAY_MS`. */
export async function runWithProgress<Result>(
  { isInteractive, err }: Terminal,
  label: string,
  work: (onProgress: ((done: number, total: number) => void) | undefined) => Result | Promise<Result>,
): Promise<Result> {
  let nextDrawTime = Date.now() + PROGRESS_DELAY_MS;
  let isShown = false;
  const draw = (done: number, total: number): void => {
    if (Date.now() < nextDrawTime) return;
    nextDrawTime = Date.now() + REDRAW_MS;
    isShown = true;
    err.write(`${CLEAR_LINE}${label} ${formatNumber(done)} of ${formatNumber(total)}`);
  };
  try {
    return await work(isInteractive ? draw : undefined);
  } finally {
    if (isShown) err.write(CLEAR_LINE);
  }
}
