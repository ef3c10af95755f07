import { listed } from '../common/text.js';
import { always, noteMaker, quiet, type Note } from '../format/note.js';

type Copies = { copies: readonly string[] };

function keptAs({ copies }: Copies, contents = 'the replaced contents'): string {
  return copies.length > 0 ? `; ${contents} are kept as ${listed(copies)}` : '';
}

/** The notes about the files in a folder of best routes. */
export const bestNote = noteMaker({
  beaten: quiet<Copies>((note) => `stored a better route in ${note.names}${keptAs(note)}`),
  replaced: always<Copies>((note) => `${note.names} held no route for this input, and was replaced${keptAs(note)}`),
  rewritten: always<Copies>((note) => `rewrote ${note.names} in canonical form${keptAs(note)}`),
  'put back': always<Copies>((note) => `restored the better, earlier route in ${note.names}${keptAs(note)}`),
  recovered: always<Copies>(
    (note) =>
      `an earlier run did not finish, so the better, earlier route was restored in ${note.names}${keptAs(note)}`,
  ),
  'set aside': always<Copies>(
    (note) =>
      `an earlier run did not finish, and it is unknown whether ${note.names} is as good as it was${keptAs(note, 'its earlier contents')}`,
  ),
  'left alone': always<Copies>(
    (note) =>
      `${note.names} got worse or disappeared during the run, perhaps because of another program${keptAs(note, 'its earlier contents')}`,
  ),
  'in a journal': always<Pick<Note, 'command'>>(
    ({ names }) => `an unfinished run has backed up a better route in ${names}; the next run or solve will restore it`,
    { advice: 'To use it now:' },
  ),
});
