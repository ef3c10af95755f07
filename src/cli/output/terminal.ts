// Prints a command's output. Results go to standard output, and everything else goes to standard error.
import { Chalk, type ChalkInstance } from 'chalk';
import { printable } from '../../common/text.js';
import { wordNotes } from '../../report/notes.js';
import { wrap } from '../../report/terminal/layout.js';
import type { Note } from '../../format/note.js';
import type { Io, OutputStream } from '../io.js';

function paintFor({ isTTY }: OutputStream): ChalkInstance {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isOn = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : !NO_COLOR && TERM !== 'dumb' && isTTY;
  return new Chalk({ level: isOn ? 1 : 0 });
}

export class Terminal {
  /** Colours text that is meant for standard output. */
  readonly paint: ChalkInstance;

  constructor(
    readonly io: Io,
    private readonly isVerbose = false,
  ) {
    this.paint = paintFor(io.stdout);
  }

  readonly print = (text: string | Uint8Array): void => {
    this.io.stdout.write(text);
  };

  /** Prints a report to standard error, for when standard output is used for something else. */
  readonly printAside = (render: (paint: ChalkInstance) => string): void => {
    this.io.stderr.write(render(paintFor(this.io.stderr)));
  };

  readonly inform = (message: string): void => {
    this.tell(printable(message));
  };

  readonly printError = (message: string): void => {
    this.tell(`${paintFor(this.io.stderr).red('error:')} ${printable(message)}`);
  };

  /** Prints a warning that is already text. Use `printNotes` for Note values. */
  readonly warn = (text: string, command?: string): void => {
    this.tell(`${paintFor(this.io.stderr).yellow('warning:')} ${printable(text)}`, command);
  };

  /** Prints the warnings, and with --verbose the other notes too. */
  printNotes(notes: readonly Note[]): void {
    for (const { text, command, isWarning } of wordNotes(notes)) {
      if (isWarning) this.warn(text, command);
      else if (this.isVerbose) this.tell(`note: ${printable(text)}`, command);
    }
  }

  /** On a terminal a message is wrapped between words. In a log it stays on one line. */
  private tell(message: string, command = ''): void {
    const { stderr } = this.io;
    const parts = [stderr.isTTY ? wrap(message, 2, stderr.columns || undefined) : message, printable(command)];
    stderr.write(`${parts.filter(Boolean).join(stderr.isTTY ? '\n  ' : ' ')}\n`);
  }
}
