export interface Log {
  info(message: string): void;
  debug(message: string): void;
}

/**
 * @context always
 * @param verbose Show each request. @short v
 * @param quiet Print only results and errors. @short q
 * @exclusive verbose quiet
 */
export function logger(verbose = false, quiet = false): Log {
  return {
    info(message) {
      if (!quiet) console.error(message);
    },
    debug(message) {
      if (verbose) console.error(message);
    },
  };
}
