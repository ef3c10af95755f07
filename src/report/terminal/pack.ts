import type { SourcedCase } from '../../grade/ranking.js';
import { NOT_APPLICABLE } from '../wording.js';
import { COLUMNS } from './set.js';
import type { Column } from './table.js';

export const PACKED_COLUMNS: readonly Column<SourcedCase>[] = [
  COLUMNS.name,
  COLUMNS.z,
  COLUMNS.status,
  COLUMNS.score,
  { title: 'From', kind: 'name', cell: ({ source }) => source ?? NOT_APPLICABLE },
];
