"""Read by CMS's Polygon loader, which on its own would make a batch task with the test cases 000 to 005."""
import os

from cms.db import Attachment, Testcase
from cmscommon.digest import path_digest

POINTS = [FILL_POINTS]
CODENAMES = ["%02d" % (index + 1) for index in range(len(POINTS))]
ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def digest(name):
    """The loader stores each file in tests/ under this digest."""
    return path_digest(os.path.join(ROOT, "tests", name))


general = {
    "submission_format": ["output_%s.txt" % name for name in CODENAMES],
    "attachments": {"input_%s.txt" % name: Attachment("input_%s.txt" % name, digest(name)) for name in CODENAMES},
    # The rules round once, after adding up. CMS's best-of-each-subtask mode would round each subtask.
    "score_mode": "max",
    "score_precision": 0,
    "feedback_level": "full",
}

datasets = {
    "tests": {
        "task_type": "OutputOnly",
        "task_type_parameters": ["comparator"],
        "time_limit": None,
        "memory_limit": None,
        "score_type": "GroupMin",
        "score_type_parameters": [[points, 1] for points in POINTS],
        "testcases": {name: Testcase(name, True, digest(name), digest(name + ".a")) for name in CODENAMES},
    }
}
