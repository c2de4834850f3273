// The exit statuses that sigline chooses by itself.

/** SIGINT, or Ctrl-C at a prompt. */
export const cancelledStatus = 130;

/** SIGTERM. */
export const terminatedStatus = 143;
