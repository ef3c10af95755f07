/** An expected failure, whose message is complete enough to show. An invalid output is a result, and not an error. */
export class AerobaticsError extends Error {
  override name = 'AerobaticsError';
}

/** An input is unreadable or breaks the task's rules. */
export class InputError extends AerobaticsError {
  override name = 'InputError';
}

/** An error whose message is followed by `example`, the contents of a file that the user could write to fix it. */
export class ErrorWithExample extends InputError {
  constructor(
    message: string,
    readonly example: string,
  ) {
    super(message);
  }
}
