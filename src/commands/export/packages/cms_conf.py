"""Makes the task output-only. CMS's Polygon loader would otherwise create a batch task with tests 000, 001 etc."""
import os

from cms.db import Attachment, Testcase
from cmscommon.digest import path_digest

POINTS = [FILL_POINTS]
ATTACHES_TABLE = FILL_ATTACHES_TABLE
# The test names are padded to equal length, because CMS assigns the points in alphabetical order of the names.
CODENAMES = [str(index + 1).zfill(max(2, len(str(len(POINTS))))) for index in range(len(POINTS))]
ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def digest(name, ending=""):
    """Returns the digest under which CMS's loader stores a file from the tests folder."""
    return path_digest(os.path.join(ROOT, "tests", "%02d" % int(name) + ending))


general = {
    "submission_format": ["output_%s.txt" % name for name in CODENAMES],
    "attachments": {"input_%s.txt" % name: Attachment("input_%s.txt" % name, digest(name)) for name in CODENAMES},
    # The task's rules round only the total. CMS's mode that takes the best of each subtask would round every subtask.
    "score_mode": "max",
    "score_precision": FILL_DECIMALS,
    "feedback_level": "full",
}

if ATTACHES_TABLE:
    from cms.db.filecacher import FileCacher

    table = FileCacher().put_file_from_path(os.path.join(ROOT, "files", "subtasks.csv"), "The points of each case")
    general["attachments"]["subtasks.csv"] = Attachment("subtasks.csv", table)

datasets = {
    "tests": {
        "task_type": "OutputOnly",
        "task_type_parameters": ["comparator"],
        "time_limit": None,
        "memory_limit": None,
        "score_type": "GroupMin",
        "score_type_parameters": [[points, 1] for points in POINTS],
        "testcases": {name: Testcase(name, True, digest(name), digest(name, ".a")) for name in CODENAMES},
    }
}
