import { listed } from '../common/text.js';
import { always, noteMaker, quiet, type Note } from '../format/note.js';

type Copies = { copies: readonly string[] };

function keptAs({ copies }: Copies): string {
  return copies.length > 0 ? `; what was there is kept as ${listed(copies)}` : '';
}

/** The notes about the files in a folder of best routes. */
export const bestNote = noteMaker({
  beaten: quiet<Copies>((note) => `stored a better route in ${note.names}${keptAs(note)}`),
  replaced: always<Copies>((note) => `${note.names} held no route for this input${keptAs(note)}`),
  rewritten: always<Copies>((note) => `rewrote ${note.names} in canonical form${keptAs(note)}`),
  'put back': always<Copies>((note) => `put the better route back into ${note.names}${keptAs(note)}`),
  recovered: always<Copies>(
    (note) => `an earlier run did not finish, so put the better route back into ${note.names}${keptAs(note)}`,
  ),
  'set aside': always<Copies>(
    (note) =>
      `an earlier run did not finish, and it is unknown whether ${note.names} is as good as it was${keptAs(note)}`,
  ),
  'left alone': always<Copies>(
    (note) => `${note.names} got worse or went away, perhaps through another program${keptAs(note)}`,
  ),
  'in a journal': always<Pick<Note, 'command'>>(
    ({ names }) => `a run that has not finished keeps a better route in ${names}; run or solve puts it back`,
    { advice: 'To use it now:' },
  ),
});
