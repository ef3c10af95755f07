import { always, noteMaker } from '../../format/note.js';

const splitPath = (folder: string) => `a shell would split the path of the temporary folder ${folder}`;

/** The notes that only `run` has. */
export const runNote = noteMaker({
  'graded file': always<{ isInDoubt: boolean }>(({ names, isInDoubt }) => {
    const why = isInDoubt
      ? 'perhaps by another job; the sure way is to write to "{OUTPUT}"'
      : 'since it printed no better route';
    return `graded ${names}, written while the program ran, ${why}`;
  }),
  'name taken': always<{ savedAs: string }, 'runs'>(
    ({ names, savedAs }) => `an earlier run has the name ${names}, so this run is saved as ${savedAs}`,
    { lists: 'runs' },
  ),
  'moved scratch': always<{ folder: string }>(
    ({ names, folder }) => `${splitPath(names)}, so the program's files are in ${folder}`,
  ),
  'split path': always(({ names }) => `${splitPath(names)}; in a shell's line, put each placeholder in quotes`),
  'no seed': always(() => 'the program gets no seed; to give it one, add "{SEED}" to its arguments'),
  miscased: always(
    ({ names }) => `${names} is passed on as it is; to have it filled in, write "${names.toUpperCase()}"`,
    { lists: 'words', standsAlone: true },
  ),
  'late options': always(({ names }) => `${names} went to your program; options of run must stand before the program`, {
    lists: 'options',
  }),
  'unenforced limit': always(({ names }) => `${names} is not enforced: that works only on Linux`, { lists: 'options' }),
});
