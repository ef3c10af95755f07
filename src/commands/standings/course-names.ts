// The names that course systems give to what a student uploads. Each holds an id, which proves whose a file is.

export interface CourseName {
  /** The same for all of one student's uploads. Empty if the name only looks like one of a course system. */
  student: string;
  /** The same for the files that were handed in together. */
  handIn: string;
  /** What the student called the file; empty for a page or folder of the system's own. */
  upload: string;
}

/** Kim Minji_1207_assignsubmission_file_output_01.txt, or a folder Kim Minji_1207_assignsubmission_onlinetext. */
const MOODLE = /^(?<student>.+?)_assignsubmission_[a-z]+_?(?<upload>.*)$/;
/** Homework 3_kim_attempt_2021-03-20-14-01-11_output_01.txt. A receipt has no upload's name. */
const BLACKBOARD = /^(?<handIn>(?<student>.+?)_attempt_\d{4}(?:-\d\d){5})(?:_(?<upload>.+)|\.txt)$/;
/** lee_LATE_4408_99008_output_01.txt: the student's id, and then the file's. Blind marking has anon_x7Kq2 for both. */
const CANVAS =
  /^(?:(?:LATE_)?(?<anonymous>anon_[a-z\d]{5})|(?<person>[^_]+)(?:_LATE)?_(?<id>\d{3,}))_(?:\d+_(?<upload>.+)|(?:text|link)\.html)$/i;

/**
 * Returns a function that reads one name. It needs all the `names` of the download, to tell whether that comes from
 * Canvas.
 */
export function courseNameReader(names: readonly string[]): (name: string) => CourseName | null {
  const canvasNames = names.map((name) => CANVAS.exec(name)?.groups).filter((parts) => parts !== undefined);
  const canvasIds = canvasNames.map(({ id, anonymous }) => id ?? anonymous);
  // A download needs two different ids. Otherwise hw3_2026_1001_ann.zip and hw3_2026_1002_bob.zip would be taken for
  // one student's files.
  const isCanvasDownload = new Set(canvasIds).size > 1;
  return (name) => {
    const named = (MOODLE.exec(name) ?? BLACKBOARD.exec(name))?.groups;
    if (named) return { student: named.student, handIn: named.handIn ?? named.student, upload: named.upload ?? '' };
    const canvas = CANVAS.exec(name)?.groups;
    if (!canvas) return null;
    const student = canvas.anonymous ?? `${canvas.person}_${canvas.id}`;
    return { student: isCanvasDownload ? student : '', handIn: student, upload: canvas.upload ?? '' };
  };
}
