import { listed } from '../../common/text.js';
import { always, noteMaker } from '../../format/note.js';
import { boundInDegrees } from '../../report/numbers.js';

type Hopeless = { z0: number; bound: number; areOthersInDoubt: boolean };

const FOR_Z0 = 'use --reachable to keep only cases on which the solver reaches Z0';

function hopelessZ0({ files, z0, bound, areOthersInDoubt }: Hopeless & { files: readonly string[] }): string {
  const why = files.length > 1 ? '' : ` = ${z0}: no route does better than ${boundInDegrees(bound, 2)}`;
  return `${listed(files)} cannot reach Z0${why}${areOthersInDoubt ? ', and other cases may not reach it either' : ''}; ${FOR_Z0}`;
}

export const genNote = noteMaker({
  leftovers: always(
    ({ names }) =>
      `the folder still contains ${names} from an earlier run; remove unwanted inputs, since commands use every input in a folder`,
  ),
  'hopeless Z0': always<Hopeless>(hopelessZ0),
  'doubtful Z0': always(() => `Z0 may be out of reach; ${FOR_Z0}`),
});
