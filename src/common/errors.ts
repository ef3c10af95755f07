/** The job cannot be done, for a reason that the message gives in full. Never a contestant's zero. */
export class AerobaticsError extends Error {
  override name = 'AerobaticsError';
}

/** An input is unreadable or breaks the task's rules. */
export class InputError extends AerobaticsError {
  override name = 'InputError';
}

/** The message leads up to the lines of a file that the user could write. */
export class ErrorWithExample extends InputError {
  constructor(
    message: string,
    readonly example: string,
  ) {
    super(message);
  }
}
