"""Prints what Python's re makes of each regex on each of its texts."""

import json
import re
import sys
import warnings

warnings.simplefilter("ignore")


def answers(regex, texts):
    try:
        compiled = re.compile(regex)
        search = compiled.fullmatch if regex.endswith("$") else compiled.search
        return [(found := search(text)) and found.groups() for text in texts]
    except (re.error, SystemError):
        return None


json.dump([answers(regex, texts) for regex, texts in json.load(sys.stdin)], sys.stdout)
