import { createLogger } from 'vite';
import type { Logger, UserConfig } from 'vite';
import { Problem, plainError } from '../core/project/problems.ts';

/** Vite reports a failure for each request that meets it. This tells it once, until `told` is cleared. */
export function loggerFor(
  { logLevel, clearScreen }: UserConfig,
  told: Set<string>,
  onFailure: () => void,
): Logger {
  const logger = createLogger(logLevel, { allowClearScreen: clearScreen });
  const { error: print } = logger;
  logger.error = (message, options) => {
    if (!(options?.error instanceof Problem)) return print(message, options);
    const text = plainError(options.error).message;
    if (!told.has(text)) print(text, options);
    told.add(text);
    onFailure();
  };
  return logger;
}
